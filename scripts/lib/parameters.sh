# shellcheck shell=bash disable=SC2154  # common.sh sets those variables
# The core's parameters, from a script's arguments to the command and Yosys. common.sh sources it.

# The names, to which a script that builds a bus wrapper adds CHECK_WORDS; NAME=NUMBER for each that
# is not derived; and the number for each NAME=WORD.
parameter_names=() parameter_defaults=()
declare -gA parameter_words
read_parameter_list() {
    local fields word
    while read -ra fields; do
        if [[ ${fields[0]} == *=* ]]; then
            for word in "${fields[@]}"; do parameter_words[${parameter_names[-1]}=${word%=*}]=${word#*=}; done
        elif [[ ${fields[0]} != '#' ]]; then
            parameter_names+=("${fields[0]}")
            [[ ${fields[1]} == - ]] || parameter_defaults+=("${fields[0]}=${fields[1]}")
        fi
    done <"$root/scripts/lib/parameters.txt"
}
read_parameter_list

# read_parameters NAME=VALUE...: takes the Verilog parameters as a script's arguments give them.
# OPS may be names (sincos,polar), and ANGLE_UNIT and FABRIC words. Sets $parameters to NAME=NUMBER
# pairs, where a later value replaces an earlier one.
read_parameters() {
    local -A given=()
    local argument name value
    for argument in "$@"; do
        name=${argument%%=*} value=${argument#*=}
        [[ $name =~ ^[A-Z_]+$ && " ${parameter_names[*]} " == *" $name "* ]] ||
            die "'$argument' is not NAME=VALUE for one of ${parameter_names[*]}"
        value=$(words_to_number "$name" "$value")
        [[ $value =~ ^[0-9]{1,9}$ ]] || die "'$value' is not a value for $name"
        given[$name]=$((10#$value))
    done
    parameters=()
    for name in "${parameter_names[@]}"; do
        [[ -z ${given[$name]:-} ]] || parameters+=("$name=${given[$name]}")
    done
}

# cordic_with_parameters COMMAND ARGUMENT...: runs $cordic on the core that $parameters describes,
# with the Verilog's defaults for the rest, whatever core is built into it.
cordic_with_parameters() (
    options=()
    read_parameters "${parameter_defaults[@]}" "${parameters[@]}"
    for pair in "${parameters[@],,}"; do
        pair=${pair/angle_unit/unit}
        [[ $pair == check_words=* ]] || options+=("--${pair//_/-}")
    done
    exec "$cordic" "$@" "${options[@]}"
)

# words_to_number NAME TEXT: prints the number for a word, or for a list of operations; or else the text.
words_to_number() {
    local word words=("$2") number=0
    [[ $1 != OPS ]] || IFS=, read -ra words <<<"$2"
    for word in "${words[@]}"; do
        word=${parameter_words[$1=$word]:-}
        [[ -n $word ]] || { echo "$2" && return; }
        number=$((number | word))
    done
    echo "$number"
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
