#!/usr/bin/env bash
# Plants faults in the RTL, and counts how many the default stimulus of `cordic compare` catches.
# Fails unless each of the rest is shown to change no output; docs/mutation.md says how.
# Usage: scripts/mutate.sh [COUNT [SEED]], by default 200 and 1. Files go to build/mutate.
source "$(dirname "${BASH_SOURCE[0]}")/lib.sh"
source "$root/testbench/verilog/mutation/faults.sh"
source "$root/testbench/verilog/mutation/prove.sh"

count=${1:-200} seed=${2:-1}
[[ $# -le 2 && $count =~ ^[1-9][0-9]{0,3}$ && $seed =~ ^[1-9][0-9]{0,8}$ ]] ||
    die "usage: mutate.sh [COUNT [SEED]], with COUNT from 1 to 9999 and SEED from 1"
need_build_tools yosys
mkdir -p "$build_dir/mutate"
cd "$build_dir/mutate"
rm -rf source netlist
mkdir netlist
cp -r "$root/rtl" source
cp "$root"/testbench/verilog/mutation/{miter.sv,register_as_wire.v} .
cp "$root/testbench/verilog/mutation/cordic.sv" netlist
printf '%s\n' mutant.v cordic.sv >netlist/cordic.f

# One netlist holds all the faults, and its input `fault` switches one on: line N of faults.ys is
# fault N. The datapath is what feeds the results of finish, but not its valid bit.
# Verilator 5.006 gets the netlist wrong unless its words are split and the DFG optimiser is off.
parameters=()
(cd source && yosys -q -p "$(yosys_read_core); hierarchy -check -top cordic; proc; flatten
    rename -top mutant; setattr -unset keep w:*; setattr -set keep 1 w:*.u_pipeline.done_*
    opt -nosdff; wreduce; opt -nosdff -purge; setundef -zero; write_rtlil ../core.il
    select -write ../datapath.txt w:*.u_pipeline.done_* %ci*:-[EN,CLK] w:*.done_valid %ci* %d
    mutate -list $count -seed $seed -ctrl fault 16 1 -o ../faults.ys; script ../faults.ys
    techmap t:\$pmux; splitnets -driver; opt_clean -purge; splitnets -driver
    rename -hide w:* x:* %d; opt_clean -purge; write_verilog -noattr ../netlist/mutant.v") || die "Yosys refuses the core"
count=$(wc -l <faults.ys)
build "$PWD/build" cordic_command -DCORDIC_BUILD_TESTS=OFF -DCORDIC_RTL_DIR="$PWD/netlist" \
    -DCORDIC_VERILATOR_FLAGS=-fno-dfg

passes 0 || die "the netlist fails with no fault switched on; see $PWD/compare.log"
echo "With no fault, the netlist passes on $(sed -n 's/^samples *//p' compare.log) samples."

declare -A survivors=() witness=() tally=([caught]=0 [proved]=0 [argued]=0 [UNEXPLAINED]=0)
for ((fault = 1; fault <= count; fault++)); do
    if passes $fault; then
        survivors[$(model_of $fault)]+=" $fault"
    else
        : "${witness[$(model_of $fault)]:=$fault}" $((tally[caught] += 1))
    fi
done
echo "Caught ${tally[caught]} of $count faults."

for model in sample clocked none; do
    read -ra faults <<<"${survivors[$model]:-}"
    if [[ $model != none && ${#faults[@]} -gt 0 ]]; then
        write_miter $model "${faults[@]}" ${witness[$model]:+"${witness[$model]}"}
        if [[ -v witness[$model] ]] && "prove_$model" "${witness[$model]}"; then
            die "the proof is unsound: it clears fault ${witness[$model]}, which was caught"
        fi
    fi
    for fault in "${faults[@]}"; do
        key=$(key_of "$fault") verdict=UNEXPLAINED
        if grep -q "^$key " "$root/testbench/verilog/mutation/arguments.txt"; then
            if passes_long_run "$fault"; then verdict=argued; fi
        elif [[ $model != none ]] && "prove_$model" "$fault"; then
            verdict=proved
        fi
        tally[$verdict]=$((tally[$verdict] + 1))
        printf '%-11s %4d  %s  %s\n' $verdict "$fault" "$key" "$(describe "$fault")"
    done
done

summary="of $count faults, ${tally[caught]} caught, ${tally[proved]} proved harmless, ${tally[argued]} argued harmless"
if ((tally[UNEXPLAINED] > 0)); then
    echo "FAIL: $summary, ${tally[UNEXPLAINED]} unexplained"
    exit 1
fi
echo "PASS: $summary"
