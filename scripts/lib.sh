# shellcheck shell=bash
# What the scripts share. Source it; it sets $root and $build_dir and stops at the first error.
set -euo pipefail

root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)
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
    "${as_root[@]}" apt-get update -qq >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# need_build_tools [PACKAGE...]
# shellcheck disable=SC2120  # more packages are optional
need_build_tools() {
    need g++ make cmake libsystemc-dev verilator libcli11-dev libfmt-dev \
        nlohmann-json3-dev libgtest-dev libgmock-dev librapidcheck-dev libbenchmark-dev "$@"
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

# cordic_with_parameters COMMAND ARGUMENT...: runs $cordic on the core that $parameters describes,
# with the Verilog's defaults for the rest, whatever core is built into it.
cordic_with_parameters() {
    local -A value=([STAGES]=16 [FRAC_BITS]=16 [OPS]=all [ANGLE_UNIT]=0 [TAG_BITS]=8 [SERIAL]=0)
    local pair units=(degrees turns radians)
    for pair in "${parameters[@]}"; do
        value[${pair%=*}]=${pair#*=}
    done
    "$cordic" "$@" --stages "${value[STAGES]}" --frac-bits "${value[FRAC_BITS]}" --ops "${value[OPS]}" \
        --unit "${units[value[ANGLE_UNIT]]:-${value[ANGLE_UNIT]}}" --tag-bits "${value[TAG_BITS]}" \
        "--serial=${value[SERIAL]}" ${value[GUARD_BITS]:+--guard-bits "${value[GUARD_BITS]}"}
}

# read_parameters NAME=VALUE...: takes the Verilog parameters as a script's arguments give them.
# OPS may be names (sincos,polar) and ANGLE_UNIT a word. Sets $parameters to NAME=NUMBER pairs.
read_parameters() {
    local argument name value
    parameters=()
    for argument in "$@"; do
        name=${argument%%=*} value=${argument#*=}
        case $name in
            OPS) value=$(names_to_mask "$value") ;;
            ANGLE_UNIT) case $value in degrees) value=0 ;; turns) value=1 ;; radians) value=2 ;; esac ;;
            STAGES | FRAC_BITS | GUARD_BITS | TAG_BITS | SERIAL) ;;
            *) die "'$argument' is not NAME=VALUE for STAGES, FRAC_BITS, GUARD_BITS, OPS, ANGLE_UNIT, TAG_BITS or SERIAL" ;;
        esac
        [[ $value =~ ^[0-9]{1,9}$ ]] || die "'$value' is not a value for $name"
        parameters+=("$name=$((10#$value))")
    done
}

# Prints the OPS mask for a list of names, or the text unchanged if it is not such a list.
names_to_mask() {
    local -A bit
    local name names group code=0 mask=0
    while read -r name group; do
        bit[$name]=${group:-$((1 << code++))}
    done < <(sed -nE 's/^ +Operation\{\{"(\w+)".*/\1/p; s/^ +OpGroup\{"(\w+)", (\w+).*/\1 \2/p' \
        "$root/model/include/cordic/operation.hpp")
    IFS=, read -ra names <<<"$1"
    for name in "${names[@]}"; do
        if [[ -z $name || -z ${bit[$name]:-} ]]; then
            echo "$1"
            return
        fi
        mask=$((mask | ${bit[$name]}))
    done
    echo "$mask"
}

# Prints the Yosys commands that read the core with $parameters. Run Yosys in rtl/.
yosys_read_core() {
    local pair settings=""
    for pair in "${parameters[@]}"; do
        settings+=" -set ${pair%=*} ${pair#*=}"
    done
    echo "read_verilog -defer -I. ${rtl_files[*]}${settings:+; chparam$settings cordic}"
}

# Prints the parameter sets that the project checks, one a line, as read_parameters takes them.
parameter_sets() {
    grep -v '^#' "$root/testbench/parameter_sets.txt"
}
