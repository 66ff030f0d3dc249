# shellcheck shell=bash disable=SC2154  # common.sh sets $root
# How scripts/synth.sh runs Yosys, or the one that $CORDIC_YOSYS names. Source
# common.sh first.

yosys=${CORDIC_YOSYS:-yosys}
[[ $yosys != */* ]] || yosys=$(realpath -ms "$yosys")
job=""

need_yosys() {
    [[ -n ${CORDIC_YOSYS:-} ]] || need yosys
    command -v "$yosys" >/dev/null || die "there is no $yosys"
}

# read_job NAME [NAME=VALUE...]: sets $job and its $parameters, from testbench/jobs.txt.
read_job() {
    local pairs
    while read -r job pairs; do
        [[ $job == "$1" ]] || continue
        read -ra pairs <<<"$pairs"
        read_parameters "${pairs[@]}" "${@:2}" TAG_BITS=1
        return
    done < <(grep -v '^#' "$root/testbench/jobs.txt")
    die "there is no job '$1'; they are: $(grep -o '^\w\+' "$root/testbench/jobs.txt" | xargs)"
}

# Prints the Yosys commands that read the core with $parameters inside job.v.
yosys_read_job() (
    list=$(printf '.%s),' "${parameters[@]/=/(}")
    declare "${parameter_defaults[@]}" "${parameters[@]}"
    for ((op = 0; 1 << op < OPS; op++)); do :; done
    ((1 << op == OPS && SERIAL == 0)) || die "a job is a pipeline with one operation"
    echo "read_verilog -defer -I. -DCORDIC_PARAMETERS=${list%,} ${rtl_files[*]} job.v;" \
        "chparam -set OP $op -set VALUE_BITS $((INT_BITS + FRAC_BITS)) -set ANGLE_BITS $ANGLE_BITS job"
)

# enter_copy_of_rtl DIR: works in a fresh copy, since Yosys's commands take no spaces in a path.
enter_copy_of_rtl() {
    local rtl=${CORDIC_RTL_DIR:-$root/rtl}
    [[ -f $rtl/cordic.v ]] || die "there is no cordic.v in $rtl"
    rm -rf "$1"
    mkdir -p "$1"
    cp -r "$rtl"/. "$root/scripts/lib/job.v" "$1"
    cd "$1" || exit
}

# synthesise NAME COMMAND [COMMANDS]: runs the command on the job, or else on the core with
# $parameters, and then the other commands. Leaves NAME.log and NAME.stat.
synthesise() {
    local read top=cordic
    read=$(yosys_read_core)
    [[ -z $job ]] || { top=job && read=$(yosys_read_job); } || exit
    # Yosys cannot hand ABC a temporary folder with a space in its path.
    TMPDIR=. "$yosys" -q -l "$1.log" -p "$read; $2 -top $top; ${3:+$3;} tee -q -o $1.stat stat" ||
        die "Yosys refuses the core; see $PWD/$1.log"
}

# cells NAME PATTERN: prints how many cells of that run have a type that matches. Newer releases of
# Yosys put the count first.
cells() {
    awk -v type="^($2)\$" '$1 ~ type { sum += $2 } $2 ~ type { sum += $1 } END { print sum + 0 }' "$1.stat"
}
