# shellcheck shell=bash
# What the tests of the checks share: each breaks something, and expects a check to notice.
source "$(dirname "${BASH_SOURCE[0]}")/../../../scripts/lib/common.sh"
mkdir -p "$build_dir"

# plant MODULE NAME EXPRESSION...: points CORDIC_RTL_DIR at a copy of rtl/ with a fault; see plant.sh.
plant() {
    export CORDIC_RTL_DIR=$build_dir/rtl
    rm -rf "$CORDIC_RTL_DIR"
    cp -r "$root/rtl" "$CORDIC_RTL_DIR"
    "$root/testbench/tests/tools/plant.sh" "$CORDIC_RTL_DIR/$1.v" "${@:2}"
}

# expect_failure PATTERN COMMAND...: the command must fail, and say why in those words.
expect_failure() {
    local output
    if output=$("${@:2}" 2>&1); then
        die "'${*:2}' passed, but should fail with '$1'"
    fi
    grep -E -m 1 -- "$1" <<<"$output" || die "'${*:2}' failed, but not with '$1':"$'\n'"$output"
}
