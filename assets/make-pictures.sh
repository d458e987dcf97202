#!/usr/bin/env bash
# Renews the screenshots and the animation in this folder, from the real window.
# It needs a build (mvn package -DskipTests), Xvfb, xdotool and ImageMagick.
set -euo pipefail
cd "$(dirname "$0")"
[ -n "${ON_OWN_DISPLAY:-}" ] || ON_OWN_DISPLAY=yes exec xvfb-run -a -s '-screen 0 1440x900x24' bash "$(basename "$0")"

program=(java -jar ../target/keyrate-explorer.jar)
work=$(mktemp -d)
window=
trap 'kill $window 2>/dev/null; rm -rf "$work"' EXIT

# Opens the window at a size and in a theme, on a tab, with some more keys of a scenario. A fifth argument is a file to open instead.
open() {
  [ -z "$window" ] || { kill "$window"; wait "$window" || true; }
  rm -rf "$work/keyrate-explorer"
  mkdir "$work/keyrate-explorer"
  echo "{\"format\": 1, \"width\": ${1%x*}, \"height\": ${1#*x}, \"theme\": \"$2\", \"tour_offered\": true}" >"$work/keyrate-explorer/preferences.json"
  echo "{\"format\": 1, \"n\": 1e5, \"view\": {\"tab\": \"$3\"}, $4}" >"$work/shown.keyrate"
  XDG_CONFIG_HOME=$work "${program[@]}" "${5:-$work/shown.keyrate}" &
  window=$!
  xdotool mousemove 700 2 search --sync --onlyvisible --name 'Keyrate Explorer' windowmove 0 0 windowfocus
  sleep 6
}

shoot() {
  import -window root -crop "$2+0+0" +repage "$work/shot.png"
  convert "$work/shot.png" +dither -colors 255 "$1.png"
}

open 1440x900 light run '"qber": 0.08, "intercept": 0.2'
shoot run 1440x900
open 1280x720 light run '"tangents": 12' ../src/test/resources/as-saved/rounds-qiskit.csv
shoot rounds 1280x720
# The keys go on to the third step, make a prediction, and ask for the move.
open 1280x720 light tangents '"tangents": 12' ../src/main/resources/keyrate/lesson/curve.lesson
xdotool mousemove 1230 700 click 1 sleep 1 click 1 sleep 1 key Tab space sleep 1 key space mousemove 700 2 sleep 2
shoot attacks 1280x720
open 1280x720 dark landscape '"tangents": 100'
shoot landscape 1280x720
open 1280x720 light overview '"tangents": 12'
key=0
for tab in overview run tangents landscape budget link plan compare; do
  xdotool key "ctrl+$((++key))"
  case $tab in run | landscape) continue ;; esac
  sleep 5
  shoot "$tab" 1280x720
done

"${program[@]}" figure renyi --delta-alpha 0.1 --size page --scale 1.6 --no-settings --out renyi.png
"${program[@]}" figure distance --size page --scale 1.6 --out distance.png

# The pointer's places suit this size of window: the button that enlarges the plot, and then the tangent's dot.
open 1000x620 light tangents '"points": [0.15], "gamma": 0.065, "delta_alpha": 0.0084'
xdotool key ctrl+b sleep 2 mousemove 509 188 click 1 sleep 2 mousemove 744 400 mousedown 1
for x in $(seq 744 -27 258); do
  xdotool mousemove "$x" 400 sleep 0.4
  import -window root -crop 1000x545+0+32 +repage "$work/frame$(printf %04d $((2000 - x))).png"
done
xdotool mouseup 1
convert -delay 18 "$work"/frame*.png -duplicate 10,-1 -resize 680 +dither -colors 32 -layers Optimize tangent.gif
