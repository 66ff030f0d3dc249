#!/usr/bin/env bash
# Runs the checks that are too long for CI. docs/verification.md says what each one shows.
# Usage: scripts/evidence.sh [PART...]; by default all of them.
source "$(dirname "${BASH_SOURCE[0]}")/lib/common.sh"
source "$root/scripts/lib/yosys.sh"
source "$root/scripts/lib/prover.sh"

take_parts "equivalence exhaustive random walther serial formats parameters choose handshake icarus netlist mutate \
captures coverage sanitize fuzz q16 embedded" "$@"

# check "NAME=VALUE..." STIMULUS...: both designs against the golden model, and that against exact arithmetic.
check() {
    local pairs
    read -ra pairs <<<"$1"
    read_parameters "${pairs[@]}"
    need_command
    cordic_with_parameters compare --jobs "$(nproc)" "${@:2}"
    cordic_with_parameters accuracy --jobs "$(nproc)" "${@:2}"
}

# on_each_core SCRIPT [ARGUMENT...]: with seven operations and with sixteen, for both fabrics and serial.
on_each_core() {
    local ops kind
    for ops in default walther; do
        for kind in FABRIC=0 FABRIC=1 SERIAL=1; do "$root/scripts/$1.sh" OPS=$ops $kind "${@:2}"; done
    done
}

for part in "${parts[@]}"; do
    echo "==== $part"
    case $part in
        equivalence)
            for set in "" SERIAL=1 FABRIC=1 OPS=walther "OPS=linear INT_BITS=16" "OPS=linear INT_BITS=16 SERIAL=1" \
                STEPS_PER_CLOCK=2 STEPS_PER_CLOCK=128; do
                read -ra pairs <<<"$set"
                "$root/scripts/equivalence.sh" "${pairs[@]}"
            done
            for name in oscillator polar mixer; do
                for fabric in 0 1; do
                    read_job $name FABRIC=$fabric
                    "$root/scripts/equivalence.sh" "${parameters[@]}"
                done
            done
            need_command
            need_prover
            need python3-pytest iverilog
            export CORDIC_PROVER
            CORDIC=$cordic CORDIC_EXHAUSTIVE=1 pytest-3 "$root/testbench/tests/tools/test_equivalence.py"
            ;;
        exhaustive) check "" --exhaustive ;;
        random) for op in rotate atan2 polar; do check "" --op "$op" --random 100000000; done ;;
        walther)
            check OPS=walther --random 2000000
            cordic_with_parameters compare --jobs "$(nproc)" --exhaustive --engine rtl
            # A core with one operation simulates several times faster.
            for op in sinhcosh exp ln sqrt atanh tanh tan; do check "OPS=$op" --exhaustive; done
            for op in multiply divide; do check "OPS=$op" --op "$op" --random 100000000; done
            ;;
        serial)
            need_command
            read_parameters SERIAL=1 OPS=walther
            cordic_with_parameters compare --jobs "$(nproc)" --random 10000000 --idle 0.2 --stall 0.3 --reset 0.001
            read_parameters SERIAL=1 OPS=sincos
            cordic_with_parameters compare --jobs "$(nproc)" --exhaustive --engine rtl
            ;;
        formats)
            q15="INT_BITS=1 FRAC_BITS=15 ANGLE_BITS=16 ANGLE_UNIT=turns"
            q7="INT_BITS=1 FRAC_BITS=7 ANGLE_BITS=8 ANGLE_UNIT=turns STAGES=10"
            for kind in FABRIC=0 FABRIC=1 SERIAL=1; do check "OPS=walther $q15 $kind" --exhaustive; done
            check "OPS=walther $q7" --exhaustive
            for op in atan2 polar multiply divide rotate; do check "OPS=walther $q7" --op $op --exhaustive; done
            ;;
        q16)
            need_build_tools
            build "$build_dir" cordic_processor_tests -DCORDIC_BUILD_TESTS=ON
            CORDIC_EXHAUSTIVE=1 "$build_dir/cordic_processor_tests" --gtest_filter='Q16.*'
            ;;
        choose)
            need_build_tools python3-pytest
            build "$build_dir" all -DCORDIC_BUILD_TESTS=ON
            CORDIC_EXHAUSTIVE=1 "$build_dir/testbench/tests/cordic_tests" --gtest_filter='Reach.*'
            CORDIC=$build_dir/cordic CORDIC_EXHAUSTIVE=1 pytest-3 "$root"/testbench/tests/cli/test_{choose,search}.py
            ;;
        handshake) on_each_core prove ;;
        icarus) on_each_core icarus ;;
        netlist) on_each_core netlist --random 500 ;;
        mutate)
            "$root/scripts/mutate.sh" OPS=walther
            "$root/scripts/mutate.sh" OPS=walther SERIAL=1 50
            ;;
        *) "$root/scripts/$part.sh" ;;
    esac
done
echo "PASS: ${parts[*]}"
