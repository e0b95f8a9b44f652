#!/usr/bin/env bash
# Installs what is missing on Debian 12 or 13.
#   setup.sh qgis        QGIS and the libraries that the plugin runs on
#   setup.sh tools VENV  those, and the development tools in a virtual environment
#   setup.sh packages …  other Debian packages
set -euo pipefail

install() {
    local missing=() root=()
    for package in "$@"; do
        dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    [ "$(id -u)" -eq 0 ] || root=(sudo)
    echo "Installing ${missing[*]}"
    # One unreachable third-party source must not stop the install from Debian's own.
    "${root[@]}" apt-get update -qq || true
    "${root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
        "${missing[@]}" >/dev/null
}

runtime=(qgis python3-qgis python3-gdal python3-numpy python3-shapely python3-pyproj python3-jinja2
    python3-dateutil tzdata)

case "${1:-}" in
qgis)
    install "${runtime[@]}"
    ;;
tools)
    install "${runtime[@]}" python3-venv python3-scipy xvfb xauth fonts-dejavu-core git ca-certificates time
    wanted="$(dirname "$0")/requirements.txt"
    if ! cmp -s "$wanted" "$2/requirements.txt"; then
        # QGIS's bindings belong to the system's Python, which may not be the first on PATH.
        /usr/bin/python3 -m venv --system-site-packages "$2"
        "$2/bin/python" -m pip install --quiet -r "$wanted"
        cp "$wanted" "$2/requirements.txt"
    fi
    ;;
packages)
    install "${@:2}"
    ;;
*)
    echo "usage: setup.sh qgis | tools VENV | packages NAME..." >&2
    exit 2
    ;;
esac
