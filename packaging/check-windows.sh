#!/usr/bin/env bash
# Builds the portable archive with a Windows JDK under Wine, leaves it in target/windows, and uses it as a student would.
# With --tests, the whole test suite runs there too, which takes about twenty minutes more. Further arguments go to that run of Maven.
# Needs micromamba, wine, wine64, unzip, xvfb, xauth and xdotool.
set -euo pipefail

fail() { echo "check-windows: $*" >&2; exit 1; }
note() { echo "check-windows: $* (${SECONDS} s)"; }

if [ -z "${KEYRATE_OWN_DISPLAY:-}" ]; then
  [ $# -eq 0 ] || [ "$1" = --tests ] || fail 'its only option is --tests'
  for tool in micromamba wine unzip xvfb-run xdotool mvn; do
    command -v "$tool" >/dev/null || fail "it needs $tool"
  done
  KEYRATE_OWN_DISPLAY=yes exec xvfb-run --auto-servernum --server-args '-screen 0 1400x900x24' bash "$0" "$@"
fi

project=$(realpath "$(dirname "$0")/..")
work=$(mktemp -d)
export LC_ALL=C.UTF-8 WINEPREFIX=$work/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml='
trap '[ $? -eq 0 ] || tail -n 40 "$work"/{commands,window}.log >&2 || true; wineserver --kill 2>/dev/null || true; rm -rf "$work"' EXIT
cd "$work"

# Repeats a command until it succeeds, for at most so many seconds.
within() {
  local end=$((SECONDS + $1))
  shift
  until "$@" >/dev/null 2>&1; do
    [ $SECONDS -lt $end ] || return 1
    sleep 0.25
  done
}

await() { within 90 "${@:2}" || fail "gave up waiting for $1"; }

# A busy program can miss keys that come before it is ready. So this acts again if a check is still false after a while.
act_until() {
  local what=$1 action=$2
  shift 2
  for attempt in 1 2 3 4; do
    [ $attempt -eq 1 ] || note "trying again $what"
    $action || true
    if within 25 "$@"; then return; fi
  done
  fail "gave up trying $what"
}

# Runs a command, and shows its output only if it fails.
quietly() { "$@" >"$work/last.log" 2>&1 </dev/null || { cat "$work/last.log" >&2; fail "this failed: $*"; }; }

on_linux() { mvn --batch-mode "$@"; }

# Maven's own start script needs cmd.exe, so this starts it as that would. It runs offline, on the repository that Linux has filled.
on_windows() {
  local maven=$work/apache-maven-3.9.9
  wine "$work/jdk/Library/lib/jvm/bin/java.exe" $(cat .mvn/jvm.config) -cp "Z:$(echo "$maven"/boot/*.jar)" \
    "-Dclassworlds.conf=Z:$maven/bin/m2.conf" "-Dmaven.home=Z:$maven" "-Dmaven.multiModuleProjectDirectory=Z:$PWD" \
    org.codehaus.plexus.classworlds.launcher.Launcher --batch-mode --offline "-Dmaven.repo.local=Z:$repository" "$@"
}

set_up() {
  quietly micromamba create --yes --prefix "$work/jdk" --channel conda-forge --platform win-64 openjdk=17.0.18
  quietly winecfg -v win10
  # Debian's Maven lacks a library that Windows needs.
  quietly on_linux -f "$project/pom.xml" dependency:copy -Dartifact=org.apache.maven:apache-maven:3.9.9:zip:bin "-DoutputDirectory=$work"
  unzip -q apache-maven-*.zip
}

# Class files are the same on every system, and compiling under Wine is slow. So Linux compiles, and Windows does the rest.
build() {
  mkdir source
  tar -C "$project" --exclude=./target --exclude=./.git -cf - . | tar -C source -xf -
  cd source
  quietly on_linux -Pinstaller,-checkers -Djavafx.platform=win -Dmaven.antrun.skip -Dmaven.test.skip package --debug
  repository=$(sed -n 's/.*Using local repository at //p' "$work/last.log" | head -n 1)
  # Empty files stand in for WiX. This one is of no use to JDK 17.
  install -D /dev/null "$WINEPREFIX/drive_c/Program Files/WiX Toolset v5.0/bin/wix.exe"
  if on_windows -Pinstaller,-checkers antrun:run@tools >"$work/tools.log" 2>&1 </dev/null || ! grep -q 'needs WiX Toolset 3 .*JDK 24' "$work/tools.log"; then
    fail "the build does not say that WiX 3 is missing: $(cat "$work/tools.log")"
  fi
  # The build must look where WiX installs itself.
  install -D /dev/null "$WINEPREFIX/drive_c/Program Files (x86)/WiX Toolset v3.14/bin/candle.exe"
  quietly on_windows -Pinstaller,-checkers antrun:run@tools
  quietly on_windows -Pinstaller,-checkers -Dportable antrun:run@installer
  rm -rf "$project/target/windows"
  mkdir -p "$project/target/windows"
  cp target/installer/*portable.zip "$project/target/windows"
  cd ..
  mkdir 'Für alle'
  unzip -q source/target/installer/*portable.zip -d 'Für alle'
  local licences='Für alle/Keyrate Explorer/app/licenses'
  grep -q vcruntime "$licences/README.md" && grep -q Liberation "$licences/pdfbox/LICENSE" || fail 'the archive lacks its licences'
}

windows() { wine "$work/Für alle/Keyrate Explorer/keyrate-explorer.exe" "$@" </dev/null; }
linux() { java -jar "$work/source/target/keyrate-explorer.jar" "$@"; }

# Text must be equal. Java's exp and log may differ in the last bit between systems, which a search magnifies, so numbers need only agree to 1e-6.
agree() {
  paste -d '\n' <(tr -d '\r' <"$1") "$2" | awk -F, '
    function number(text) { return text ~ /^-?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?$/ }
    NR % 2 { cells = split($0, ours, ","); next }
    cells != NF { exit 1 }
    { for (i = 1; i <= NF; i++) if (ours[i] "" != $i "" && !(number(ours[i]) && number($i) && (ours[i] - $i) ^ 2 <= 1e-12 * $i ^ 2)) exit 1 }
    END { if (NR < 4) exit 1 }' || fail "$1 differs from Linux's: $(diff "$1" "$2" | head -n 6)"
}

compare_commands() {
  mkdir windows linux
  for system in windows linux; do
    $system reproduce --out $system >/dev/null 2>>commands.log
    $system link --format csv --intensity-tolerance 0.05 --vacuum-leak 1e-4 --certificate $system/link.json >$system/link.csv 2>>commands.log
    $system simulate --n 1e5 --format csv >$system/simulate.csv 2>>commands.log
  done
  [ ! -s commands.log ] || fail "a command printed: $(cat commands.log)"
  [ "$(find windows -name 'fig*.png' -size +0 | wc -l)" -eq 9 ] || fail 'reproduce did not draw nine figures'
  for table in linux/*.csv; do agree "windows/${table#linux/}" "$table"; done
  cmp -s windows/simulate.csv linux/simulate.csv || fail 'one seed gives two different runs'
  quietly linux verify windows/link.json
}

focus() { xdotool search --onlyvisible --name "$1" windowfocus; }
is_closed() { ! xdotool search --onlyvisible --name "$1"; }
has_ended() { ! kill -0 "$1"; }

# Moves to a place in the main window.
point() { xdotool search --onlyvisible --name 'Keyrate Explorer' mousemove --window %1 "$@"; }

open_window() {
  wine "$work/Für alle/Keyrate Explorer/Keyrate Explorer.exe" "$@" </dev/null >>window.log 2>&1 &
  window=$!
  await 'the window' focus 'Keyrate Explorer'
}

choose_exit() { focus 'Keyrate Explorer' && xdotool key Escape sleep 0.5 key alt+f sleep 1 key x; }
choose_save() { focus 'Keyrate Explorer' && xdotool sleep 0.5 key ctrl+s; }
accept_export() { focus 'Export Picture' && xdotool sleep 1 key Return; }
type_name() { focus "$dialog" && xdotool sleep 1 key Home shift+End type "C:\\$name" && xdotool sleep 0.5 key Return; }

close_window() {
  act_until 'to close the window' choose_exit is_closed 'Keyrate Explorer'
  await 'the program to end' has_ended "$window"
  wait "$window" || fail "the window ended with status $?"
}

rounds_in() { linux rate --scenario "$1" --format csv | tail -n 1 | cut -d, -f4; }

drag_rounds() {
  point 95 114 mousedown 1 mousemove_relative 25 0 mousemove_relative 40 0 mouseup 1 sleep 3
  [ "$(rounds_in "$settings/last.keyrate")" -gt 1000000 ]
}

# With no window manager, Wine closes a menu that is clicked, so the keys pick its item.
choose_export() { xdotool key Escape && point 1245 138 sleep 0.5 click 1 && xdotool sleep 2 key Down sleep 0.5 key Return; }

save_as() {
  local dialog=$1 name=$2
  act_until "to save $name" type_name test -s "$WINEPREFIX/drive_c/$name"
}

use_the_window() {
  settings=$(echo "$WINEPREFIX"/drive_c/users/*/AppData/Roaming)/'Keyrate Explorer'
  mkdir -p "$settings"
  echo '{"format": 1, "width": 1280, "height": 720, "tour_offered": true}' >"$settings/preferences.json"
  open_window
  await 'the slider to move' drag_rounds
  act_until 'to open the export dialog' choose_export focus 'Export Picture'
  act_until 'to export' accept_export focus 'Export PNG'
  save_as 'Export PNG' dragged.png
  act_until 'to save' choose_save focus 'Save Scenario'
  save_as 'Save Scenario' saved.keyrate
  close_window

  local rounds
  rounds=$(rounds_in "$WINEPREFIX/drive_c/dragged.png")
  [ "$rounds" -gt 1000000 ] || fail "the exported picture has n = $rounds, so it missed the drag"
  rm "$settings/last.keyrate"
  open_window 'C:\saved.keyrate'
  await 'the saved scenario to open' focus '^saved.keyrate'
  close_window
  [ "$(rounds_in "$settings/last.keyrate")" -eq "$rounds" ] || fail 'the scenario came back with another n'
  if grep -E 'Exception|javafx|SLF4J|WARNING: ' window.log; then fail 'the window printed warnings'; fi
}

run_tests() {
  cd source
  # One test on Linux compiles them all, and fetches what running them needs.
  quietly on_linux -P-checkers -Djavafx.platform=win test -Dtest=HostTest
  on_windows -P-checkers surefire:test "$@" </dev/null
}

set_up
note 'Wine, the JDK and Maven are ready'
build
note 'the portable archive is built'
compare_commands
note "its results are Linux's"
use_the_window
note 'its window works'
if [ $# -gt 0 ]; then run_tests "${@:2}"; fi
note 'passed'
