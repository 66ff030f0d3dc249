#!/usr/bin/env bash
# Runs the tests of the models and the command under the address and undefined-behaviour sanitizers, in build/sanitize.
# Usage: scripts/sanitize.sh
source "$(dirname "${BASH_SOURCE[0]}")/lib/common.sh"

take_no_arguments "$@"
need_build_tools procps python3-pytest python3-numpy
out=$build_dir/sanitize
build "$out" all -DCORDIC_SANITIZE=ON -DCMAKE_BUILD_TYPE=Debug
ctest --test-dir "$out/testbench/tests" -E '^(tools|docs)[.]' --parallel "$(nproc)" --progress --output-on-failure --no-tests=error
