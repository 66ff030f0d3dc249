# shellcheck shell=bash
# Takes a netlist from Yosys to the prover, for scripts/equivalence.sh and scripts/mutate.sh.
# Source it after common.sh and read_parameters. Its files go to the working folder.
# shellcheck disable=SC2154  # common.sh sets $parameters and $build_dir

# The words at which the proof cuts, be they registers or wires. Yosys must keep their names.
cut_words='w:*.x_q w:*.y_q w:*.z_q w:*.t_q w:*.clockwise_q w:*.mirrored_q'

# Builds the program, unless CORDIC_PROVER names one.
need_prover() {
    need yosys
    if [[ -z ${CORDIC_PROVER:-} ]]; then
        need_build_tools libz3-dev libcadical-dev
        build "$build_dir" cordic_equivalence -DCORDIC_BUILD_TESTS=ON
        CORDIC_PROVER=$(realpath "$build_dir/testbench/proof/equivalence/cordic_equivalence")
    fi
}

# write_gates FLAT.il [-zero]: writes core.aag. An x becomes a free input, or with -zero a 0.
# aigmap goes first, as it is faster than techmap on the cells that it knows.
write_gates() {
    yosys -q -p "read_rtlil $1; expose $cut_words; setattr -unset keep w:*
        opt_clean; dffunmap; aigmap; techmap t:* t:\$_* %d; setundef -undriven ${2:--anyseq}
        aigmap; write_aiger -ascii -symbols core.aag" || die "Yosys cannot turn the core into gates"
}
