#!/usr/bin/env bash
# Makes the manual's pictures again: a screenshot of GTKWave, the error plot and the mixer's.
# Usage: scripts/pictures.sh [FOLDER]; by default docs/pictures.
source "$(dirname "${BASH_SOURCE[0]}")/lib/common.sh"

out=$(realpath -m "${1:-$root/docs/pictures}")
need_build_tools gtkwave xvfb xauth xdotool imagemagick fonts-dejavu-core
build "$build_dir" cordic_command
cordic=$(realpath "$build_dir/cordic")
mkdir -p "$out" "$build_dir/pictures"
cd "$build_dir/pictures"

"$cordic" accuracy --plot "$out/error.svg" | tail -n 1

"$root/scripts/python.sh" run "$root/docs/examples/python/mixer.py" "$out/mixer.png"

"$cordic" wave --no-open
# shellcheck disable=SC2016  # the inner shell expands these
xvfb-run --auto-servernum --server-args='-screen 0 1366x768x24' bash -ec '
    gtkwave --rcvar "splash_disable 1" cordic.vcd cordic.gtkw &
    trap "kill $!" EXIT
    timeout 60 xdotool search --sync --onlyvisible --name "GTKWave - " >/dev/null
    sleep 3
    import -window root -trim -strip +dither -colors 64 "$1"' _ "$out/gtkwave.png"
echo "Wrote the pictures in $out"
