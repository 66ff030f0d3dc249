#!/usr/bin/env bash
# Fuzzes the vector reader with libFuzzer under the address and undefined-behaviour sanitizers.
# Usage: scripts/fuzz.sh [SECONDS]. The corpus and any failing input stay in build/fuzz.
source "$(dirname "${BASH_SOURCE[0]}")/lib/common.sh"

seconds=${1:-60}
if [[ $# -gt 1 || ! $seconds =~ ^[1-9][0-9]*$ ]]; then
    die "usage: scripts/fuzz.sh [SECONDS]"
fi

need clang libclang-rt-dev libfmt-dev
out=$build_dir/fuzz
mkdir -p "$out/corpus"
clang++ -std=c++17 -O1 -gline-tables-only -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
    -D_GLIBCXX_ASSERTIONS -I "$root/model/include" -I "$root/testbench" \
    "$root"/model/src/{config,constants,operation,parameters}.cpp "$root"/testbench/{files,tests/fuzz}/*.cpp \
    -lfmt -o "$out/vector_reader_fuzz"
"$out/vector_reader_fuzz" -max_total_time="$seconds" -timeout=10 -artifact_prefix="$out/" \
    -dict="$root/testbench/tests/fuzz/vector_reader.dict" "$out/corpus"
