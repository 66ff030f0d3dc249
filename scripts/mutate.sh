#!/usr/bin/env bash
# Plants faults in the RTL, and counts how many the default stimulus of `cordic compare` catches.
# For each of the rest, the prover must find a request that `compare` fails on, or show that no
# output changes; docs/verification.md says how.
# Usage: scripts/mutate.sh [NAME=VALUE...] [COUNT [SEED]], by default 200 and 1. Files go to build/mutate.
source "$(dirname "${BASH_SOURCE[0]}")/lib/common.sh"
source "$root/scripts/lib/simulate.sh"
source "$root/scripts/lib/prover.sh"
source "$root/scripts/lib/faults.sh"

need yosys
start_faults mutate 200 "$@"
passes 0 || die "the netlist fails with no fault switched on; see $PWD/compare.log"
echo "With no fault, the netlist passes on $(sed -n 's/^samples *//p' compare.log) samples."

caught=() survivors=() proved=0 found=0
for ((fault = 1; fault <= count; fault++)); do
    if survives $fault; then survivors+=("$fault"); else caught+=("$fault"); fi
done
echo "Caught ${#caught[@]} of $count faults.${survivors[*]:+ Not caught: ${survivors[*]}}"

if ((${#survivors[@]} > 0)); then
    prove_sound mutant.il >sound.log || die "the prover fails with no fault switched on; see $PWD/sound.log"
    for fault in "${caught[@]:0:3}"; do
        ! harmless "$fault" || die "the prover is unsound: it clears fault $fault, which was caught"
    done
fi
for fault in "${survivors[@]}"; do
    harmless "$fault" && proved=$((proved + 1))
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
