#!/usr/bin/env bash
# Runs the checks that are too long for CI. docs/verification.md says what each one shows.
# Usage: scripts/evidence.sh [PART...]; by default all of them.
source "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

known=(exhaustive random parameters icarus netlist mutate coverage sanitize fuzz q16 embedded)
for part in "$@"; do
    [[ " ${known[*]} " == *" $part "* ]] || die "there is no part '$part'; they are: ${known[*]}"
done
(($# > 0)) || set -- "${known[@]}"

# check STIMULUS...: the default designs against the golden model, and that against exact arithmetic.
check() {
    need_build_tools
    build_command_with STAGES=16
    "$build_dir/parameters/cordic" compare --jobs "$(nproc)" "$@"
    "$build_dir/parameters/cordic" accuracy --jobs "$(nproc)" "$@"
}

for part in "$@"; do
    echo "==== $part"
    case $part in
        exhaustive) check --exhaustive ;;
        random) for op in rotate atan2 polar; do check --op "$op" --random 100000000; done ;;
        q16)
            need_build_tools
            build "$build_dir" cordic_processor_tests -DCORDIC_BUILD_TESTS=ON
            CORDIC_EXHAUSTIVE=1 "$build_dir/cordic_processor_tests" --gtest_filter='Q16.*'
            ;;
        netlist) "$root/scripts/netlist.sh" --random 2000 ;;
        *) "$root/scripts/$part.sh" ;;
    esac
done
echo "PASS: $*"
