#!/usr/bin/env bash
# Installs what is missing, builds everything and runs the tests.
# Usage: scripts/test.sh [CMAKE_OPTION...]
source "$(dirname "${BASH_SOURCE[0]}")/lib/common.sh"

take_cmake_options "$@"
need_build_tools git ghdl iverilog yosys python3 python3-pytest python3-numpy procps \
    gcc-avr avr-libc simavr libsimavr-dev libz3-dev libcadical-dev
build "$build_dir" all -DCORDIC_BUILD_TESTS=ON "$@"

# The Python package's tests use one core, so they run beside the others. The pipe carries nothing:
# it waits for both, and fails if either does.
trap 'cat "$build_dir/python.log"' EXIT
# shellcheck disable=SC2260
CORDIC=$(realpath "$build_dir/cordic") "$root/scripts/python.sh" test &>"$build_dir/python.log" |
    ctest --test-dir "$build_dir" --parallel "$(nproc)" --progress --output-on-failure --no-tests=error
