#!/usr/bin/env bash
# Runs the RTL's planted faults in Icarus, and has `cordic compare` judge each run's dump. A run must
# pass if its log of the ports is that of the sound core, and must not if it differs.
# Usage: scripts/captures.sh [OPS=...] [SERIAL=1] [COUNT [SEED]], by default 100 and 1. Files go to build/captures.
source "$(dirname "${BASH_SOURCE[0]}")/lib/common.sh"
source "$root/scripts/lib/faults.sh"

need yosys iverilog
plant_faults captures 100 "$@"
iverilog -g2012 -s capture_tb -o capture_tb "${parameters[@]/#/-Pcapture_tb.}" \
    netlist/mutant.v "$root/testbench/verilog/capture_tb.v" 2>iverilog.log || die "$(<iverilog.log)"

failed=0
for ((fault = 0; fault <= count; fault++)); do
    printf '%x\n' $fault >fault.hex
    vvp -n capture_tb >vvp.log
    # The log after the first reset, without the results that are not on offer.
    sed -E '1,5d; s/^(.,.,.,0,.(,[^,]*){5}).*/\1/' capture.csv >"ports$fault.csv"
    verdict=0 differs=0
    cordic_with_parameters compare --engine model capture.vcd >"fault$fault.log" 2>&1 || verdict=1
    cmp -s ports0.csv "ports$fault.csv" || differs=1
    ((verdict == differs)) || die "the verdict on fault $fault is wrong; see $PWD/{fault$fault.log,ports$fault.csv}"
    failed=$((failed + verdict))
done
((failed > 0)) || die "no fault reached the ports, so this shows nothing; plant more"
echo "PASS: of $count faults, $failed changed the ports and none of those passed; the rest passed"
