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

# run_prover [FAULT]
run_prover() {
    rm -f counterexample.csv counterexample_tb.v
    "$CORDIC_PROVER" "${parameters[*]}" "$@"
}

# prove_sound MUTANT.il: proves the bounds which prove_harmless assumes, on a netlist with planted
# faults while its input `fault` is 0. No bound needs an argument's every value tried.
prove_sound() {
    need_prover
    write_gates "$1" -zero
    CORDIC_ARGUMENT_BITS=0 run_prover 0 || (($? == 3))
}

# prove_harmless NUMBER MUTATE_COMMAND: that this fault changes no output. Prints a verdict, and
# returns as the program does.
prove_harmless() {
    local status=0
    if [[ $2 == *" -port CLK "* ]]; then
        echo "NOT PROVED: it sits on a clock pin"
        return 2
    fi
    run_prover "$1" || status=$?
    ((status == 3)) || return $status
    # In the timing: by induction over the registers that match, from cleared ones.
    (ulimit -c 0 -t 120; yosys-abc -q "read miter.blif; strash; scleanup; lcorr; scorr; pdr" || true) >abc.log 2>&1
    if grep -q '^Property proved' abc.log; then
        echo "PASS: no sequence of inputs shows it"
    elif grep -q 'was asserted in frame' abc.log; then
        echo "FAIL: a sequence of inputs shows it"
        return 1
    else
        echo "NOT PROVED: ABC gave up"
        return 2
    fi
}
