#!/usr/bin/env bash
# Plants faults in the RTL, and counts how many the default stimulus of `cordic compare` catches.
# For each of the rest, the prover must find a request that `compare` fails on, or show that no
# output changes; docs/verification.md says how.
# Usage: scripts/mutate.sh [NAME=VALUE...] [COUNT [SEED]], by default 200 and 1. Files go to build/mutate.
source "$(dirname "${BASH_SOURCE[0]}")/lib/common.sh"
source "$root/scripts/lib/faults.sh"

# passes FAULT [STIMULUS...]: whether `compare` finds no mismatch with this fault switched on.
passes() {
    local status=0
    printf '%x\n' "$1" >fault.hex
    cordic_with_parameters compare --engine rtl --rtl netlist "${@:2}" >compare.log 2>&1 || status=$?
    ((status <= 1)) || die "compare broke down on fault $1; see $PWD/compare.log"
    return $status
}

# harmless FAULT: whether the prover shows that it changes no output. Prints a verdict.
harmless() {
    local status=0
    rm -f counterexample*
    if [[ $(sed -n "$1p" faults.ys) == *" -port CLK "* ]]; then
        echo "NOT PROVED: it sits on a clock pin"
        return 1
    fi
    "$CORDIC_PROVER" "${parameters[*]}" "$1" || status=$?
    ((status == 3)) || return $status
    # In the timing: by induction over the registers that match, from cleared ones.
    (ulimit -c 0 -t 120; yosys-abc -q "read miter.blif; strash; scleanup; lcorr; scorr; pdr" || true) >abc.log 2>&1
    case $(<abc.log) in
        *'Property proved'*) echo "PASS: no sequence of inputs shows it" && return ;;
        *'was asserted in frame'*) echo "FAIL: a sequence of inputs shows it" ;;
        *) echo "NOT PROVED: ABC gave up" ;;
    esac
    return 1
}

# describe FAULT: prints what it does, to which bit of which cell.
describe() {
    sed -E -n "$1{s/.* -mode //; s/ -(module|wire|wirebit|src) [^ ]*//g; s/ -(cell|port|portbit)//g
        s/[$]flatten.g_\w+.u_\w+.//; s/\\\\//g; p}" faults.ys
}

need yosys
plant_faults mutate 200 "$@"
passes 0 || die "the netlist fails with no fault switched on; see $PWD/compare.log"
echo "With no fault, the netlist passes on $(sed -n 's/^samples *//p' compare.log) samples."

caught=() survivors=() proved=0 found=0
for ((fault = 1; fault <= count; fault++)); do
    # Most faults show in the first samples.
    if passes $fault --limit 2000 && passes $fault; then survivors+=("$fault"); else caught+=("$fault"); fi
done
echo "Caught ${#caught[@]} of $count faults.${survivors[*]:+ Not caught: ${survivors[*]}}"

if ((${#survivors[@]} > 0)); then
    # What follows leans on the bounds, which need no argument's every value tried.
    need_prover
    write_gates mutant.il -zero
    CORDIC_ARGUMENT_BITS=0 "$CORDIC_PROVER" "${parameters[*]}" 0 >sound.log || (($? == 3)) ||
        die "the prover fails with no fault switched on; see $PWD/sound.log"
    for fault in "${caught[@]:0:3}"; do
        ! harmless "$fault" >"fault$fault.log" || die "the prover is unsound: it clears fault $fault, which was caught"
    done
fi
for fault in "${survivors[@]}"; do
    harmless "$fault" >"fault$fault.log" && proved=$((proved + 1))
    if [[ -f counterexample.csv ]]; then
        mv counterexample.csv "fault$fault.csv"
        passes "$fault" "fault$fault.csv" || found=$((found + 1))
    fi
    printf '%4d  %s\n      %s\n' "$fault" "$(describe "$fault")" "$(grep -m 1 '^[A-Z ]*: ' "fault$fault.log")"
done

summary="of $count faults, ${#caught[@]} caught by the stimulus, $found only by the prover's request, $proved proved harmless"
unexplained=$((${#survivors[@]} - found - proved))
if ((unexplained > 0)); then
    echo "FAIL: $summary, $unexplained unexplained; see $PWD/fault*"
    exit 1
fi
echo "PASS: $summary"
