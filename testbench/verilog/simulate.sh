# shellcheck shell=bash
# What scripts/icarus.sh and scripts/netlist.sh share: the golden model's vectors, and cordic_tb
# under Icarus. Source it after scripts/lib.sh.
# shellcheck disable=SC2154  # lib.sh sets those variables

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

# write_vectors FILE: the expected results for $parameters and $stimulus. What $parameters leaves
# open is as the command was built, and is then added to it.
write_vectors() {
    local pair name value written flags=() serial=() units=(degrees turns radians)
    for pair in "${parameters[@]}"; do
        name=${pair%=*} value=${pair#*=}
        name=${name,,}
        case $name in
            angle_unit) flags+=(--unit "${units[value]:-$value}") ;;
            serial) serial=("$pair") ;;  # changes no result, so the file does not give it
            *) flags+=("--${name/_/-}" "$value") ;;
        esac
    done
    if [[ -z ${CORDIC:-} ]]; then
        need_build_tools
        build "$build_dir" cordic_command
    fi
    "${CORDIC:-"$build_dir/cordic"}" vectors "${flags[@]}" "${stimulus[@]}" -o "$1"
    read -ra written < <(sed -n '2{s|^// ||p;q}' "$1")
    read_parameters "${written[@]}" "${serial[@]}"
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
