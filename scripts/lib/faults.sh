# shellcheck shell=bash disable=SC2154  # common.sh and prover.sh set those variables
# Plants, runs and explains the faults of scripts/mutate.sh and captures.sh. Line N of faults.ys is fault N.

# start_faults SCRIPT USUAL_COUNT [NAME=VALUE...] [COUNT [SEED]]: plants them in build/SCRIPT, moves
# there, and sets $count.
start_faults() {
    read_arguments "${@:3}"
    count=${stimulus[0]:-$2}
    local seed=${stimulus[1]:-1}
    [[ ${#stimulus[@]} -le 2 && $count =~ ^[1-9][0-9]{0,3}$ && $seed =~ ^[1-9][0-9]{0,8}$ ]] ||
        die "usage: $1.sh [NAME=VALUE...] [COUNT [SEED]], with COUNT from 1 to 9999 and SEED from 1"
    need_command
    mkdir -p "$build_dir/$1"
    build_dir=$(realpath "$build_dir")
    cd "$build_dir/$1" || exit
    rm -f fault*.log fault*.csv
    plant_faults "$count" "$seed"
    count=$(wc -l <faults.ys)
}

# plant_faults COUNT SEED: writes one netlist with all of them, whose input `fault` switches one on:
# mutant.il for the prover, and the folder netlist/ for `cordic compare --rtl`.
# Verilator 5.006 gets it wrong unless its words are split and the DFG optimiser is off.
plant_faults() {
    rm -rf source netlist
    cp -r "${CORDIC_RTL_DIR:-$root/rtl}" source
    mkdir netlist
    cp "$root/testbench/proof/mutation/cordic.sv" netlist
    printf '%s\n' -fno-dfg '--output-split-cfuncs 500' mutant.v cordic.sv >netlist/cordic.f
    (cd source && yosys -q -p "$(yosys_read_core); hierarchy -check -top cordic; proc; flatten
        rename -top mutant; setattr -unset keep w:*; setattr -set keep 1 $cut_words
        memory; opt -nosdff; wreduce; opt -nosdff -purge; setundef -zero
        mutate -list $1 -seed $2 -ctrl fault 16 1 -o ../faults.ys; script ../faults.ys
        write_rtlil ../mutant.il; setattr -unset keep w:*
        techmap t:\$pmux; splitnets -driver; opt_clean -purge; splitnets -driver
        rename -hide w:* x:* %d; opt_clean -purge; write_verilog -noattr ../netlist/mutant.v") ||
        die "Yosys refuses the core"
}

# passes FAULT [STIMULUS...]: whether `compare` finds no mismatch with this fault switched on.
passes() {
    local status=0
    printf '%x\n' "$1" >fault.hex
    cordic_with_parameters compare --engine rtl --rtl netlist "${@:2}" >compare.log 2>&1 || status=$?
    ((status <= 1)) || die "compare broke down on fault $1; see $PWD/compare.log"
    return $status
}

# survives FAULT: the same for the default stimulus. Most faults show in its first samples.
survives() {
    passes "$1" --limit 2000 && passes "$1"
}

# harmless FAULT: 0 if the prover shows that it changes no output, 1 if it does change one, else 2.
harmless() {
    prove_harmless "$1" "$(sed -n "$1p" faults.ys)" >"fault$1.log"
}

# describe FAULT: prints what it does, to which bit of which cell.
describe() {
    sed -E -n "$1{s/.* -mode //; s/ -(module|wire|wirebit|src) [^ ]*//g; s/ -(cell|port|portbit)//g
        s/[$]flatten.g_\w+.u_\w+.//; s/\\\\//g; p}" faults.ys
}
