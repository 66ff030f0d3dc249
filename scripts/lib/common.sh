# shellcheck shell=bash
# What the scripts share. Source it; it sets $root and $build_dir and stops at the first error.
set -euo pipefail

root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../.." && pwd)
build_dir=${CORDIC_BUILD_DIR:-$root/build}
mapfile -t rtl_files <"${CORDIC_RTL_DIR:-$root/rtl}/cordic.f"  # relative to that folder
export root build_dir rtl_files

die() {
    echo "$(basename "$0"): $*" >&2
    exit 2
}

# need PACKAGE...: installs those of the Debian packages that are missing, unless CORDIC_NO_INSTALL is set.
need() {
    [[ -z ${CORDIC_NO_INSTALL:-} ]] || return 0
    local package missing=() as_root=()
    for package in "$@"; do
        if [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) != installed ]]; then
            missing+=("$package")
        fi
    done
    ((${#missing[@]} > 0)) || return 0
    if ! command -v apt-get >/dev/null; then
        echo "There is no apt here. Make sure that you have what Debian calls: ${missing[*]}" >&2
        return 0
    fi
    if ((EUID != 0)); then
        command -v sudo >/dev/null || die "there is no sudo; as root, run: apt-get install ${missing[*]} (or set CORDIC_NO_INSTALL=1)"
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    # Scripts that run side by side take turns.
    flock "$root/scripts" "${as_root[@]}" apt-get update -qq >&2
    flock "$root/scripts" "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# need_build_tools [PACKAGE...]
# shellcheck disable=SC2120  # more packages are optional
need_build_tools() {
    need g++ make cmake libsystemc-dev verilator libcli11-dev libfmt-dev libkissfft-dev \
        nlohmann-json3-dev libgtest-dev libgmock-dev librapidcheck-dev libbenchmark-dev "$@"
}

# Sets $clang_tidy. Release 22 skips the system's headers, which makes it three times as fast.
need_clang_tidy() {
    need clang-tidy-22 || need clang-tidy
    # shellcheck disable=SC2034  # it is the caller's
    clang_tidy=$(command -v clang-tidy-22 || echo clang-tidy)
}

# take_parts "KNOWN..." ARGUMENT...: sets $parts to the arguments, or to all that are known.
take_parts() {
    local part
    for part in "${@:2}"; do
        [[ " $1 " == *" $part "* ]] || die "there is no part '$part'; they are: $1"
    done
    (($# == 1)) || shift
    # shellcheck disable=SC2034  # it is the caller's
    read -ra parts <<<"$*"
}

# take_cmake_options ARGUMENT...: for a script whose arguments all go to CMake. Refuses others.
take_cmake_options() {
    local argument
    for argument in "$@"; do
        [[ $argument == -[DG]?* ]] || die "'$argument' is not a CMake option such as -DCORDIC_STAGES=20"
    done
}

# take_no_arguments ARGUMENT...
take_no_arguments() {
    (($# == 0)) || die "it takes no arguments; its first lines say what it does"
}

# build DIR TARGET [CMAKE_OPTION...]: configures and builds, showing the log only on failure.
build() {
    local dir=$1 target=$2
    shift 2
    mkdir -p "$dir"
    echo "Building $target in $dir" >&2
    if ! { cmake -S "$root" -B "$dir" "$@" &&
        cmake --build "$dir" --target "$target" --parallel "$(nproc)"; } >"$dir/build.log" 2>&1; then
        tail -n 60 "$dir/build.log" >&2
        die "the build failed; the whole log is $dir/build.log"
    fi
}

# need_command: sets $cordic to $CORDIC if that is given, and else to the command, freshly built.
need_command() {
    cordic=${CORDIC:-$(realpath -m "$build_dir/cordic")}
    [[ -z ${CORDIC:-} ]] || return 0
    need_build_tools
    build "$build_dir" cordic_command
}

source "$root/scripts/lib/parameters.sh"
