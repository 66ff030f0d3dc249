#!/usr/bin/env bash
# Plants a fault in a copy of the RTL or the golden model, and expects scripts/equivalence.sh to find it.
# Usage: fault_test.sh FAULT [NAME=VALUE...]. The rare faults need FRAC_BITS=16 or more.
# For a wrong 0 or 1 in the RTL, `cordic compare` must then fail on the counterexample.
source "$(dirname "${BASH_SOURCE[0]}")/testing.sh"

# rare A B: true for one value in 2^48 of the two words, which as signed codes is this pair.
rare_x=$((0x1badc0)) rare_y=$((0xde5eed - (1 << 24)))
rare() { printf "({%s[23:0], %s[23:0]} == 48'h%06x_%06x)" "$1" "$2" $((rare_x & 0xffffff)) $((rare_y & 0xffffff)); }

# plant_in_golden NAME EXPRESSION: the prover is then built again, in a copy of the project.
plant_in_golden() {
    project=$build_dir/project
    rm -rf "$project"
    mkdir "$project"
    cp -r "$root"/{CMakeLists.txt,README.md,docs,model,rtl,scripts,testbench} "$project"
    "$root/testbench/tests/tools/plant.sh" "$project/model/src/golden/circular.hpp" "$@"
    unset CORDIC_PROVER
    export CORDIC_BUILD_DIR=$project/build
    found=$CORDIC_BUILD_DIR/equivalence
}

project=$root status=1
case $1 in
    top) plant cordic u_pipeline.in_z "@ ^ {$(rare in_x in_y), 20'd0}"; says='prepare: z differs' ;;
    stage) plant cordic_stage x_d "@ ^ {K == 5 && $(rare x y), 9'd0}"; says='stage 5: x differs' ;;
    finish) plant cordic_finish u_value.word "@ ^ {i == 1 && $(rare x y), 9'd0}"; says='finish: out_y differs' ;;
    golden) plant_in_golden y "@ ^ select(request.x == $rare_x && request.y == $rare_y, 64, 0)"
        says='prepare: y differs' ;;
    arc) plant cordic u_pipeline.in_x "@ ^ {in_x == -16'sd165, 3'd0}"; says='acos: an argument fails' ;;
    narrow_y) plant cordic_stage Y_BITS "@ - 1"; says='stage [0-9]+: (y|the direction) differs' ;;
    unreached) plant cordic_stage x_d "@ ^ {K == 1 && x[4:0] == 5'd9, 9'd0}"
        status=2 says='stage 1: x differs; no request was found' ;;
    unknown) plant cordic_finish u_value.word "@ ^ (x[4:0] == 5'd9 ? 'bx : 0)"; says='out_\w+ may depend on an x' ;;
    too_wide) export CORDIC_ARGUMENT_BITS=15; status=2
        says='^NOT PROVED: all is proved but acos, .* cordic compare --exhaustive .*--frac-bits=8' ;;
    gives_up) export CORDIC_CONFLICTS=1; status=2 says='the solver gave up' ;;
    *) die "there is no fault '$1'" ;;
esac

expect_verdict $status "$says" "$project/scripts/equivalence.sh" "${@:2}"

request=$found/counterexample.csv
if [[ $1 == top || $1 == golden ]]; then
    grep -q ",$rare_x,$rare_y," "$request" || die "that is not the request"
fi
if ((status == 1)) && [[ $1 != golden && $1 != unknown ]]; then
    read_parameters "${@:2}"
    need_command
    rm "$found/counterexample_tb.v"  # it has been replayed
    expect_verdict 1 '^FAIL: the RTL' cordic_with_parameters compare "$request" --rtl "$CORDIC_RTL_DIR"
fi
