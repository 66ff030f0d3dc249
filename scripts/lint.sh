#!/usr/bin/env bash
# Runs every linter, and compiles in build/ with warnings as errors.
# Usage: scripts/lint.sh
source "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

take_no_arguments "$@"
need_build_tools clang-format clang-tidy shellcheck libsimavr-dev libz3-dev libcadical-dev
build "$build_dir" all -DCORDIC_BUILD_TESTS=ON -DCORDIC_WERROR=ON
build_dir=$(realpath "$build_dir")
cd "$root"

sources() {
    find model testbench scripts docs -type f -name "$1" -print0
}

echo "clang-format"
{ sources '*.[ch]pp' && sources '*.[ch]'; } | xargs -0 clang-format --dry-run --Werror

echo "shellcheck"
sources '*.s[hb]*' | xargs -0 shellcheck .ci/run

echo "verilator"
testbench/verilog/lint.sh
while read -ra pairs; do
    read_parameters "${pairs[@]}"
    (cd rtl && verilator --lint-only -Wall +1364-2005ext+v -I. --top-module cordic \
        "${parameters[@]/#/-G}" -f cordic.f) || die "the RTL has warnings with ${pairs[*]}"
done < <(parameter_sets)

echo "clang-tidy"
{ sources '*.cpp' && sources '*.c'; } | xargs -0 -n 1 -P "$(nproc)" clang-tidy --quiet -p "$build_dir" 2>&1 |
    { grep -v ' warnings\? generated\.$' || true; }
echo "The linters found nothing."
