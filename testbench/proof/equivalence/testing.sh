# shellcheck shell=bash
# What the tests of scripts/equivalence.sh share.
source "$(dirname "${BASH_SOURCE[0]}")/../../../scripts/lib/common.sh"

found=$build_dir/equivalence
mkdir -p "$build_dir"

# plant MODULE NAME EXPRESSION: points CORDIC_RTL_DIR at a copy of rtl/ with a fault; see plant.sh.
plant() {
    export CORDIC_RTL_DIR=$build_dir/rtl
    rm -rf "$CORDIC_RTL_DIR"
    cp -r "$root/rtl" "$CORDIC_RTL_DIR"
    "$root/testbench/tests/tools/plant.sh" "$CORDIC_RTL_DIR/$1.v" "${@:2}"
}

# replays RTL [OPTION]: prints what the counterexample's bench says of that folder, under Icarus.
replays() {
    (cd "$1" && iverilog "${@:2}" -I. -s counterexample_tb -o "$found/bench" "$found/counterexample_tb.v" -f cordic.f)
    (cd "$found" && vvp -n bench)
}

# expect_verdict STATUS PATTERN SCRIPT [NAME=VALUE...]: the script must end so, and say why in those
# words. A counterexample to a copy of the RTL must show on that copy, and not on the original.
expect_verdict() {
    local output status=0
    output=$("${@:3}") || status=$?
    echo "$output"
    ((status == $1)) || die "it exits $status, not $1"
    grep -qE "$2" <<<"$output" || die "it does not say '$2'"
    if [[ -f $found/counterexample_tb.v && -n ${CORDIC_RTL_DIR:-} ]]; then
        grep '^FAIL' <<<"$(replays "$CORDIC_RTL_DIR" -DPOWER_UP)" || die "the counterexample does not show under Icarus"
        grep -q 'does not show' <<<"$(replays "$root/rtl")" || die "the counterexample fails on sound RTL"
    fi
}
