#!/usr/bin/env bash
# Proves that from any state at power-up, after one reset and whatever comes on the input ports, each
# result that leaves the core is the golden model's for its own request. See docs/verification.md.
# Usage: scripts/equivalence.sh [NAME=VALUE...], such as OPS=rotate FRAC_BITS=12 SERIAL=1.
# Exits 0 for a proof, 1 for a counterexample, and 2 for neither. Files go to build/equivalence.
# CORDIC_RTL_DIR names another copy of rtl/, CORDIC_CONFLICTS how soon the solver gives up, and
# CORDIC_ARGUMENT_BITS the widest argument whose every value is tried, by default 26.
source "$(dirname "${BASH_SOURCE[0]}")/lib/common.sh"
source "$root/scripts/lib/read_design.sh"
source "$root/scripts/lib/prover.sh"
source "$root/testbench/proof/formal/handshake.sh"

read_parameters "$@"
need_prover
mkdir -p "$build_dir/equivalence"
cd "$build_dir/equivalence"
rm -rf counterexample* left.txt prove

read_core
write_gates cordic.il

status=0
"$CORDIC_PROVER" "${parameters[*]}" || status=$?
case $status in
    0 | 3) ;;
    1)
        echo "Its clocks are in $PWD/counterexample.csv, and counterexample_tb.v replays them."
        exit 1
        ;;
    2) exit 2 ;;
    *) not_proved "the prover broke down, with status $status" ;;
esac

# Every request gets its result in its turn. That nothing else leaves is for the handshake's proof.
# That assumes nothing, so its covers, which take longest, would add nothing here.
handshake=0
(enter_empty prove && cp ../cordic.il . && CORDIC_SKIP_COVERS=1 prove_handshake) >handshake.log 2>&1 || handshake=$?
if ((handshake == 1)) && grep '^FAIL: .*failure.vcd$' handshake.log; then
    exit 1
fi
((handshake == 0)) || not_proved "the handshake: $(tail -n 1 handshake.log | sed -E 's/^(FAIL|NOT PROVED): //')"
echo "handshake nothing else leaves, and no sample is held up but by a stall"

if ((status == 3)); then
    left=$(<left.txt)
    command=$(cordic="echo" cordic_with_parameters compare --exhaustive --rtl "${CORDIC_RTL_DIR@Q}")
    not_proved "all is proved but $left, left to enumeration. Run: cordic $command"
fi
echo "PASS: proved"
