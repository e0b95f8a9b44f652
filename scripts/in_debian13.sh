#!/usr/bin/env bash
# Runs a command on this checkout inside a Debian 13 tree, whose QGIS is 3.40. Needs root.
# The tree (about 2.5 GB) is built on first use and kept in CROWDSENSE_DEBIAN13.
set -euo pipefail

checkout="$(cd "$(dirname "$0")/.." && pwd)"
tree="${CROWDSENSE_DEBIAN13:-/var/cache/crowdsense/debian13}"
data="${CROWDSENSE_DATA:-$checkout/../shared/data}"

if [ ! -e "$tree/.complete" ]; then
    "$checkout/scripts/setup.sh" packages debootstrap debian-archive-keyring
    mkdir -p "$tree"
    echo "Building a Debian 13 tree in $tree"
    debootstrap --variant=minbase --include=make,ca-certificates trixie "$tree" >/dev/null
    touch "$tree/.complete"
fi

# The tree reaches package servers the way this machine does.
for file in /etc/resolv.conf /etc/hosts /etc/pip.conf /etc/ssl/certs/ca-certificates.crt; do
    [ ! -e "$file" ] || cp -L "$file" "$tree$file"
done
mkdir -p "$tree/checkout" "$tree/data"

# The mounts live in a namespace of their own, so none outlasts the command.
exec unshare --mount bash -euc '
    tree=$1 checkout=$2 data=$3
    shift 3
    mount --rbind /proc "$tree/proc"
    mount --rbind /dev "$tree/dev"
    mount --bind "$checkout" "$tree/checkout"
    [ ! -d "$data" ] || mount --bind -o ro "$data" "$tree/data"
    exec chroot "$tree" env --chdir=/checkout -u TMPDIR -u MAKEFLAGS HOME=/root LANG=C.UTF-8 \
        PATH=/usr/sbin:/usr/bin CROWDSENSE_DATA=/data VENV=/opt/venv "$@"
' - "$tree" "$checkout" "$data" "$@"
