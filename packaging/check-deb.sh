#!/usr/bin/env bash
# Builds the .deb from a fresh clone of HEAD, installs it, uses it as a student would, and removes it.
# Needs root or sudo, and git, fakeroot, binutils, desktop-file-utils, xvfb, xauth and xdotool.
set -euo pipefail

fail() { echo "check-deb: $*" >&2; exit 1; }
as_root() { if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi; }
apt_get() { as_root env DEBIAN_FRONTEND=noninteractive apt-get -y -qq --no-install-recommends "$@" >/dev/null; }

# Repeats a command until it succeeds.
await() {
  local what=$1
  shift
  for _ in $(seq 240); do
    if "$@" >/dev/null 2>&1; then return; fi
    sleep 0.25
  done
  fail "gave up waiting for $what"
}

# The installed program, with no Java on its path and nothing else from this environment.
installed() {
  env -i HOME="$work/home" XDG_CONFIG_HOME="$work/home/.config" PATH="$work/bin" LANG=C.UTF-8 NO_AT_BRIDGE=1 "$@"
}

focus() { xdotool search --onlyvisible --name "$1" windowfocus; }

drag_rounds() {
  xdotool mousemove 95 114 mousedown 1 mousemove 120 114 mousemove 160 114 mouseup 1 sleep 2
  grep '^  "n":' "$settings/last.keyrate" | grep -qv ' 100000,'
}

open_export_dialog() {
  xdotool mousemove 1253 138 click 1 sleep 0.5 mousemove_relative -- -5 36 click 1 sleep 2
  focus 'Export Picture'
}

use_the_window() {
  settings=$work/home/.config/keyrate-explorer
  mkdir -p "$settings"
  echo '{"format": 1, "width": 1280, "height": 720, "tour_offered": true}' >"$settings/preferences.json"
  installed DISPLAY="$DISPLAY" XAUTHORITY="$XAUTHORITY" keyrate-explorer 2>window.log &
  await 'the window' focus 'Keyrate Explorer'
  xdotool search --onlyvisible --name 'Keyrate Explorer' windowmove 0 0
  local pid
  pid=$(xdotool search --onlyvisible --name 'Keyrate Explorer' getwindowpid)
  grep -q '/opt/keyrate-explorer/.*libjvm' "/proc/$pid/maps" || fail 'it does not run on its own Java'
  if grep -q '/usr/lib/jvm' "/proc/$pid/maps"; then fail 'it uses files of another Java'; fi

  grep -q '/var/cache/keyrate-explorer/classes.jsa' "/proc/$pid/maps" || fail 'it does not use its class archive'

  await 'the slider to move' drag_rounds
  await 'the export dialog' open_export_dialog
  xdotool sleep 0.5 key Return
  await 'the file dialog' focus 'Export PNG'
  xdotool sleep 0.5 key ctrl+a type "$work/dragged.png"
  xdotool sleep 0.5 key Return
  await 'the exported picture' test -s dragged.png
  await 'the window' focus 'Keyrate Explorer'
  xdotool key ctrl+q
  await 'the window to close' test ! -e "/proc/$pid/exe"
  if grep -E 'Exception|javafx|SLF4J|WARNING: ' window.log; then fail 'the window printed warnings'; fi
}

if [ "${1:-}" = --window ]; then
  work=$PWD
  use_the_window
  exit
fi

[ ! -e /opt/keyrate-explorer ] || fail 'Keyrate Explorer is installed, and this check would remove it'
script=$(realpath "$0")
work=$(mktemp -d)
trap '[ ! -e /opt/keyrate-explorer ] || apt_get purge keyrate-explorer; rm -rf "$work"' EXIT
chmod 755 "$work"
cd "$work"

git clone --quiet "$(dirname "$script")/.." clone
(cd clone && mvn --batch-mode --quiet -Pinstaller package -Dmaven.test.skip)
mv clone/target/installer/* .
rm -rf clone
deb=$(echo ./*.deb)
size=$(stat -c %s "$deb")
[ "$size" -le 50000000 ] || fail "the package has $size bytes, which is over 50 MB"

dpkg-deb -f "$deb" Maintainer | grep -q '<.*@.*>' || fail 'the maintainer has no address'

# The package names its dependencies itself, so they must cover what its binaries load, on the oldest release that it is for.
dpkg-deb -x "$deb" unpacked
binaries=$(find unpacked -type f \( -name '*.so' -o -path '*/bin/*' \))
covered='^(ld-linux.*|lib(c|m|dl|rt|pthread|gcc_s|stdc\+\+|z|freetype|harfbuzz|lcms2)\.so\..*)$'
for needed in $(objdump -p $binaries | awk '/NEEDED/ {print $2}' | sort -u | grep -Ev "$covered"); do
  [ -n "$(find unpacked -name "$needed")" ] || fail "it needs $needed, which its dependencies do not bring"
done
glibc=$(objdump -T $binaries | grep -o 'GLIBC_[0-9.]*' | sort -V | tail -n 1)
[ "$(printf '%s\n' "$glibc" GLIBC_2.35 | sort -V | tail -n 1)" = GLIBC_2.35 ] || fail "this JDK needs $glibc, which Ubuntu 22.04 lacks: build with Temurin"

# Some systems install nothing into /usr/share/doc, so this looks in the package.
docs=unpacked/usr/share/doc/keyrate-explorer
[ -f $docs/copyright ] && [ ! -L $docs/copyright ] || fail 'the package has no copyright file of its own'
grep -q LGPL $docs/copyright || fail 'the copyright file leaves the libraries out'
changelog=$(zcat $docs/changelog.Debian.gz) || fail 'the package has no changelog'
[[ $changelog == "keyrate-explorer ($(dpkg-deb -f "$deb" Version)) "*" -- $(dpkg-deb -f "$deb" Maintainer)  "* ]] || fail "the changelog is not this package's"
rm -rf unpacked

apt_get install "$deb"
notices='README.md LGPL-3.0.txt Mesa.txt pdfbox/LICENSE pdfbox/NOTICE jackson-core/FastDoubleParser-LICENSE commons-math3/LICENSE.txt'
mkdir home bin
ln -s /usr/bin/keyrate-explorer bin/
test -s /usr/share/applications/keyrate-explorer.desktop || fail 'no menu entry'
# A second main category is only a hint, which leaves the status at 0.
remarks=$(desktop-file-validate /usr/share/applications/keyrate-explorer.desktop 2>&1) && [ -z "$remarks" ] || fail "the menu entry is faulty: $remarks"
for type in keyrate lesson; do
  grep -q "x-keyrate-.*\*.$type" /usr/share/mime/globs2 || fail "no file type for .$type"
done
for notice in $notices; do
  test -s "/opt/keyrate-explorer/lib/app/licenses/$notice" || fail "the package lacks $notice"
done
grep -q 'jlink from .* [0-9].*, by ' /opt/keyrate-explorer/lib/app/licenses/RUNTIME.txt || fail 'the runtime is not named'
[ ! -L /usr/share/doc/keyrate-explorer/copyright ] || fail 'the installed copyright file is a link'

xvfb-run --auto-servernum --server-args '-screen 0 1400x900x24' bash "$script" --window
rounds=$(installed keyrate-explorer rate --scenario dragged.png --format csv | tail -n 1 | cut -d, -f4)
[ "$rounds" -gt 1000000 ] || fail "the exported picture has n = $rounds, so it missed the drag"
installed keyrate-explorer reproduce --out figures 2>reproduce.log
[ "$(find figures -type f -size +0 | wc -l)" -eq 19 ] && [ ! -s reproduce.log ] || fail 'reproduce did not run cleanly'

installed keyrate-explorer figure landscape --out landscape.pdf 2>commands.log
grep -q FontFile2 landscape.pdf || fail 'the PDF has no font'
installed keyrate-explorer link --certificate link.json >/dev/null 2>>commands.log
installed keyrate-explorer verify link.json >/dev/null 2>>commands.log
installed keyrate-explorer simulate --n 1e5 --format csv 2>>commands.log | grep ',key,52781,' >/dev/null || fail 'a simulated run gives no key'
for damage in 'dd if=/dev/zero bs=1M seek=1 count=8 conv=notrunc status=none of=' 'truncate -s 4096 '; do
  as_root $damage/var/cache/keyrate-explorer/classes.jsa
  [ "$(installed keyrate-explorer link --format csv 2>>commands.log | wc -l)" -eq 2 ] || fail 'a damaged class archive changes the output'
done
[ ! -s commands.log ] || fail "a command printed: $(cat commands.log)"

apt_get remove keyrate-explorer
left=$(find /opt /usr/bin /usr/share/applications /usr/share/mime /usr/share/doc /var/cache -maxdepth 3 -not -path '/var/cache/apt/*' -iname '*keyrate*')
[ -z "$left" ] || fail "removal left $left"

tar -xzf ./*portable.tar.gz
for notice in $notices; do
  test -s "keyrate-explorer/lib/app/licenses/$notice" || fail "the portable copy lacks $notice"
done
installed keyrate-explorer/bin/keyrate-explorer figure budget --out portable.png
test -s portable.png || fail 'the portable copy drew nothing'
echo "check-deb: passed; the package has $((size / 1000000)) MB"
