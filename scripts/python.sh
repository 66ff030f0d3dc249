#!/usr/bin/env bash
# Installs the Python package and its tools in build/venv, and then uses them.
# Usage: scripts/python.sh test [PYTEST_OPTION...] | lint | bench | run FILE [ARGUMENT...]
# PYTHON names the interpreter for a new build/venv.
source "$(dirname "${BASH_SOURCE[0]}")/lib/common.sh"

[[ $* =~ ^(test( .*)?|lint|bench|run .+)$ ]] || die "it takes test, lint, bench or run FILE, not '$*'"
need g++ make cmake python3 python3-dev python3-venv
build_dir=$(realpath -m "$build_dir")
venv=$build_dir/venv
out=$build_dir/python
package=$root/model/python
export PYTHONPYCACHEPREFIX=$out/pycache

python() { "$venv/bin/python" -m "$@"; }

[[ -x $venv/bin/pip ]] || "${PYTHON:-python3}" -m venv "$venv"
if ! cmp -s "$package/requirements.txt" "$venv/requirements.txt"; then
    echo "Installing Python's tools in $venv" >&2
    python pip install --quiet --no-compile -r "$package/requirements.txt"
    cp "$package/requirements.txt" "$venv"
fi
# The build folder is kept, so that only what has changed is compiled again.
echo "Building the Python package in $out" >&2
CMAKE_BUILD_PARALLEL_LEVEL=$(nproc) python pip install --quiet --no-build-isolation --no-deps "$package" \
    --config-settings={build-dir="$out",cmake.define.{CMAKE_EXPORT_COMPILE_COMMANDS,CORDIC_DEVELOPING}=ON}

case $1 in
    test)
        need iverilog
        need_command
        # The RTL that the command builds goes to the cache of the other tests.
        CORDIC=$cordic XDG_CACHE_HOME=$build_dir/cache CXXFLAGS=-O0 \
            python pytest --quiet -p no:cacheprovider "$package/tests" "${@:2}"
        ;;
    lint)
        need_clang_tidy
        sources=("$package"/{src,tests,benchmark} "$root/docs/examples/python")
        cd "$root"
        python ruff check --config "$package/pyproject.toml" --no-cache "${sources[@]}" scripts testbench
        python ruff format --config "$package/pyproject.toml" --no-cache --diff "${sources[@]}" scripts testbench
        python mypy --config-file "$package/pyproject.toml" --cache-dir "$out/mypy" "${sources[@]}"
        "$clang_tidy" --quiet -p "$out" "$package"/*/*.cpp
        ;;
    bench)
        cmake --build "$out" --target golden_rate >/dev/null
        "$venv/bin/python" "$package/benchmark/rate.py" "$out/golden_rate"
        ;;
    run) "$venv/bin/python" "${@:2}" ;;
esac
