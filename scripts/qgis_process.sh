#!/usr/bin/env bash
# qgis_process with this checkout as its plugin, in a profile of its own under build/.
set -euo pipefail

checkout="$(cd "$(dirname "$0")/.." && pwd)"
export QGIS_CUSTOM_CONFIG_PATH="$checkout/build/profile"
export QT_QPA_PLATFORM="${QT_QPA_PLATFORM:-offscreen}"
profile="$QGIS_CUSTOM_CONFIG_PATH/profiles/default"

if [ ! -e "$profile/QGIS/QGIS3.ini" ]; then
    mkdir -p "$profile/python/plugins/crowdsense" "$profile/QGIS"
    # Links to the parts, since a link to the whole checkout would make build/ contain itself.
    for part in __init__.py metadata.txt plugin processing_algs resources i18n; do
        ln -sfn "../../../../../../../$part" "$profile/python/plugins/crowdsense/$part"
    done
    printf '[PythonPlugins]\ncrowdsense=true\n' >"$profile/QGIS/QGIS3.ini"
fi

# QGIS finds its Python through PATH. Debian 12's launcher fails every call (qgis/QGIS#57683); its binary works.
export PATH="/usr/bin:$PATH"
exec "$(command -v qgis_process.bin || command -v qgis_process)" "$@"
