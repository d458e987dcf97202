#!/bin/sh
# Repacks the given .deb with its copyright file and changelog in /usr/share/doc, where jpackage cannot put them.
set -eu
umask 022
deb=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
root=$work/root
docs=$root/usr/share/doc/keyrate-explorer

dpkg-deb --raw-extract "$deb" "$root"
mkdir -p "$docs"
mv "$root/opt/keyrate-explorer/share/doc/copyright" "$docs"
rmdir "$root/opt/keyrate-explorer/share/doc" "$root/opt/keyrate-explorer/share"

version=$(dpkg-deb --field "$deb" Version)
maintainer=$(dpkg-deb --field "$deb" Maintainer)
gzip -9n >"$docs/changelog.Debian.gz" <<END
keyrate-explorer ($version) unstable; urgency=medium

  * This package holds Keyrate Explorer ${version%-*} and its own Java.

 -- $maintainer  $(date -uR)
END

# Ubuntu's default, zstd, is more than older releases of Debian can unpack.
dpkg-deb --root-owner-group -Zxz --build "$root" "$deb"
