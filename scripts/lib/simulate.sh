# shellcheck shell=bash
# What scripts/icarus.sh and scripts/netlist.sh share: the golden model's vectors, and cordic_tb
# under Icarus. Source it after common.sh.
# shellcheck disable=SC2154  # common.sh sets those variables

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

# start_simulation NAME ARGUMENT...: writes the expected results for those arguments to $out, which is
# build/NAME. The stimulus may hold parameters too, so the file has the last word.
start_simulation() {
    local written
    read_arguments "${@:2}"
    need iverilog
    need_command
    out=$(realpath -m "$build_dir/$1")
    mkdir -p "$out"
    cordic_with_parameters vectors "${stimulus[@]}" -o "$out/vectors.hex"
    read -ra written < <(sed -n '2{s|^// ||p;q}' "$out/vectors.hex")
    read_parameters "${parameters[@]}" "${written[@]}"
}

# simulate IVERILOG_ARGUMENT...: runs cordic_tb on those results, and fails unless it says PASS.
# Verilog-2005 cannot set an exit status.
simulate() {
    iverilog -g2005 -s cordic_tb -o "$out/cordic_tb" "${parameters[@]/#/-Pcordic_tb.}" \
        -Pcordic_tb.MAX_SAMPLES="$(wc -l <"$out/vectors.hex")" \
        "$@" "$root/testbench/verilog/cordic_tb.v"
    (cd "$out" && vvp -n cordic_tb) | tee "$out/run.log"
    grep -q '^PASS' "$out/run.log"
}
