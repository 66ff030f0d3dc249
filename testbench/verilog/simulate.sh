# shellcheck shell=bash
# What scripts/icarus.sh and scripts/netlist.sh share: the golden model's vectors, and cordic_tb
# under Icarus. Source it after scripts/lib.sh.

# read_arguments [NAME=VALUE...] [STIMULUS...]: sets $parameters, and $stimulus to the rest.
read_arguments() {
    local pairs=()
    while [[ ${1:-} =~ ^[A-Za-z_]+= ]]; do
        pairs+=("$1")
        shift
    done
    read_parameters "${pairs[@]}"
    stimulus=("$@")
}

# write_vectors FILE: the expected results for $parameters and $stimulus.
write_vectors() {
    local pair value flags=() units=(degrees turns radians)
    local op names ops=(sincos rotate atan2 atan polar asin acos)
    for pair in "${parameters[@]}"; do
        value=${pair#*=}
        case ${pair%=*} in
            STAGES) flags+=(--stages "$value") ;;
            FRAC_BITS) flags+=(--frac-bits "$value") ;;
            GUARD_BITS) flags+=(--guard-bits "$value") ;;
            TAG_BITS) flags+=(--tag-bits "$value") ;;
            ANGLE_UNIT) flags+=(--unit "${units[value]:-$value}") ;;
            OPS)
                names=""
                for op in "${!ops[@]}"; do ((value >> op & 1)) && names+=,${ops[op]}; done
                flags+=(--ops "${names#,}")
                ;;
        esac
    done
    if [[ -z ${CORDIC:-} ]]; then
        need_build_tools
        build "$build_dir" cordic_command
    fi
    "${CORDIC:-"$build_dir/cordic"}" vectors "${flags[@]}" "${stimulus[@]}" -o "$1"
}

# simulate FOLDER IVERILOG_ARGUMENT...: runs cordic_tb on FOLDER/vectors.hex, and fails unless it
# says PASS. Verilog-2005 cannot set an exit status.
simulate() {
    local folder=$1
    shift
    iverilog -s cordic_tb -o "$folder/cordic_tb" "${parameters[@]/#/-Pcordic_tb.}" \
        -Pcordic_tb.MAX_SAMPLES="$(wc -l <"$folder/vectors.hex")" \
        "$@" "$root/testbench/verilog/cordic_tb.v"
    (cd "$folder" && vvp -n cordic_tb) | tee "$folder/run.log"
    grep -q '^PASS' "$folder/run.log"
}
