#!/usr/bin/env bash
# Measures what the default stimulus of `cordic compare` reaches: the corner bins, and Verilator's
# line and toggle coverage of the sixteen-operation pipeline.
# Usage: scripts/coverage.sh. Files go to build/coverage.
source "$(dirname "${BASH_SOURCE[0]}")/lib/common.sh"

(($# == 0)) || die "it takes no arguments"
need_build_tools
build "$build_dir/coverage" cordic_command -DCORDIC_BUILD_TESTS=OFF -DCORDIC_COVERAGE=ON -DCORDIC_OPS=walther \
    -DCORDIC_VERILATOR_FLAGS="--output-split-cfuncs 100"  # or the compiler takes many minutes
cd "$build_dir/coverage"
rm -f coverage.dat
./cordic compare --engine rtl --bins
awk -f "$root/scripts/lib/coverage.awk" coverage.dat
