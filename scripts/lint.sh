#!/usr/bin/env bash
# Runs the linters. The part `tidy` first compiles in build/ with warnings as errors.
# Usage: scripts/lint.sh [tidy|python|verilog|shell|format...]; by default all of them.
source "$(dirname "${BASH_SOURCE[0]}")/lib/common.sh"

take_parts "tidy python verilog shell format" "$@"
build_dir=$(realpath -m "$build_dir")
export CORDIC_BUILD_DIR=$build_dir

sources() {
    find model testbench scripts docs -type f -name "$1" "${@:2}" -print0
}

lint_format() {
    need clang-format
    { sources '*.[ch]pp' && sources '*.[ch]'; } | xargs -0 clang-format --dry-run --Werror
}

lint_shell() {
    need shellcheck
    sources '*.s[hb]*' | xargs -0 shellcheck .ci/run
}

lint_verilog() {
    local lint=(verilator --lint-only -Wall -I. +1364-2005ext+v -f cordic.f --top-module) top
    need verilator
    cd rtl
    while read -ra pairs; do
        read_parameters "${pairs[@]}"
        echo cordic "${parameters[@]/#/-G}"
    done < <(parameter_sets) |
        xargs -L 1 -P "$(nproc)" bash -c '"$@" || { echo "The warnings are of: $*" >&2 && exit 1; }' _ "${lint[@]}"

    for top in cordic_axis cordic_axil; do
        "${lint[@]}" $top -f cordic_bus.f
        "${lint[@]}" $top -f cordic_bus.f -GFRAC_BITS=22 -GSERIAL=1
        "${lint[@]}" $top -f cordic_bus.f -GCHECK_WORDS=1 -GINT_BITS=16
        "${lint[@]}" $top -f cordic_bus.f -GCHECK_WORDS=1 -GINT_BITS=1 -GFRAC_BITS=15 -GANGLE_BITS=16 -GANGLE_UNIT=1
    done
    "${lint[@]}" job '-DCORDIC_PARAMETERS=.TAG_BITS(1)' ../scripts/lib/job.v
    "${lint[@]}" cordic_tb --timing ../testbench/verilog/cordic_tb.v
    "${lint[@]}" capture_tb --timing ../testbench/verilog/capture_tb.v
    "${lint[@]}" reset_tb --timing -f cordic_bus.f ../testbench/tests/processor/reset_tb.v
    "${lint[@]}" oscillator_tb --timing ../docs/examples/oscillator/*.v
    "${lint[@]}" scoreboard_tb --timing ../model/dpi/*.sv ../docs/examples/scoreboard/*.sv
    "${lint[@]}" cordic_handshake ../testbench/proof/formal/cordic_handshake.sv
    "${lint[@]}" cordic_handshake ../testbench/proof/formal/cordic_handshake.sv -GSERIAL=1 -GLATENCY=1
    verilator --lint-only -Wall -f cordic_bus.f ../testbench/proof/formal/cordic_{contract,axil_rules}.sv
}

lint_tidy() {
    need_build_tools libsimavr-dev libz3-dev libcadical-dev
    need_clang_tidy
    build "$build_dir" all -DCORDIC_BUILD_TESTS=ON -DCORDIC_WERROR=ON
    # The Python binding has a build of its own, where the part `python` lints it.
    { sources '*.cpp' ! -path 'model/python/*' && sources '*.c'; } |
        xargs -0 -n 1 -P "$(nproc)" "$clang_tidy" --quiet -p "$build_dir" 2>&1 |
        { grep -v ' warnings\? generated\.$' || true; }
}

lint_python() { scripts/python.sh lint; }

cd "$root"
if ((${#parts[@]} == 1)); then
    "lint_${parts[0]}"
    echo "${parts[0]}: nothing found"
else
    # Most parts use one core, so they run side by side.
    printf '%s\n' "${parts[@]}" | xargs -n 1 -P "$(nproc)" scripts/lint.sh || exit 1
    echo "The linters found nothing."
fi
