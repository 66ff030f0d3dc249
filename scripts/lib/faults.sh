# shellcheck shell=bash disable=SC2154  # common.sh and prover.sh set those variables
# Plants the faults of scripts/mutate.sh and captures.sh, in one netlist whose word `fault` switches one on.
source "$root/scripts/lib/simulate.sh"
source "$root/scripts/lib/prover.sh"

# plant_faults SCRIPT USUAL_COUNT [NAME=VALUE...] [COUNT [SEED]]: moves to build/SCRIPT, and sets $count.
# Line N of faults.ys is fault N. mutant.il is for the prover, and has `fault` as an input. The folder
# netlist/ stands in for rtl/, and reads it from fault.hex; 0 is no fault.
plant_faults() {
    read_arguments "${@:3}"
    count=${stimulus[0]:-$2}
    local seed=${stimulus[1]:-1}
    [[ ${#stimulus[@]} -le 2 && $count =~ ^[1-9][0-9]{0,3}$ && $seed =~ ^[1-9][0-9]{0,8}$ ]] ||
        die "usage: $1.sh [NAME=VALUE...] [COUNT [SEED]], with COUNT from 1 to 9999 and SEED from 1"
    need_command
    mkdir -p "$build_dir/$1"
    build_dir=$(realpath "$build_dir")
    cd "$build_dir/$1" || exit
    rm -rf fault*.log fault*.csv source netlist
    cp -r "${CORDIC_RTL_DIR:-$root/rtl}" source
    mkdir netlist

    # Verilator 5.006 gets the netlist wrong unless its words are split and the DFG optimiser is off.
    printf '%s\n' -fno-dfg '--output-split-cfuncs 500' mutant.v >netlist/cordic.f
    (cd source && yosys -q -p "$(yosys_read_core); hierarchy -check -top cordic; proc; flatten
        rename -top mutant; setattr -unset keep w:*; setattr -set keep 1 $cut_words
        memory; opt -nosdff; wreduce; opt -nosdff -purge; setundef -zero
        mutate -list $count -seed $seed -ctrl fault 16 1 -o ../faults.ys; script ../faults.ys
        write_rtlil ../mutant.il; setattr -unset keep w:*
        techmap t:\$pmux; splitnets -driver; opt_clean -purge; splitnets -driver
        rename -hide w:* x:* %d; opt_clean -purge; delete -port w:fault
        rename -top cordic; write_verilog -noattr ../mutant.v") ||
        die "Yosys refuses the core"
    count=$(wc -l <faults.ys)
    cat >netlist/mutant.v <<END
$(grep -v '^endmodule' mutant.v)
$(printf '  parameter integer %s = 0;  // built into the netlist\n' "${parameter_names[@]}")
  reg [15:0] chosen [0:0];
  initial \$readmemh("fault.hex", chosen);
  assign fault = chosen[0];
endmodule
END
}
