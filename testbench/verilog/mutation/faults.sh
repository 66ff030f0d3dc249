# shellcheck shell=bash
# Runs and names the faults of faults.ys, by line number. scripts/mutate.sh sources it.

# passes FAULT [STIMULUS...]: whether `compare` finds no mismatch with this fault switched on.
passes() {
    local status=0
    printf '%x\n' "$1" >fault.hex
    build/cordic compare --engine rtl "${@:2}" >compare.log 2>&1 || status=$?
    ((status <= 1)) || die "compare broke down on fault $1; see $PWD/compare.log"
    return $status
}

# passes_every_arc FAULT: the same, on asin and acos of every code from -1 to 1.
passes_every_arc() {
    local sweep=(--raw --sweep -65536:65536:1)
    passes "$1" --op asin "${sweep[@]}" && passes "$1" --op acos "${sweep[@]}"
}

# passes_long_run FAULT: what backs an argument in arguments.txt.
passes_long_run() {
    passes_every_arc "$1" && passes "$1" --random 5000000 --seed 2 --stall 0.1
}

# key_of FAULT: prints a checksum of the fault and the whole netlist, so that no argument outlives either.
key_of() {
    sed -n "$1s/.* -mode //p" faults.ys | cat - core.il | sha256sum | cut -c 1-12
}

# describe FAULT: prints what it does, to which bit of which cell.
describe() {
    sed -E -n "$1{s/.* -mode //; s/ -(module|wire|wirebit|src) [^ ]*//g; s/ -(cell|port|portbit)//g
        s/[$]flatten.g_core.u_pipeline.//; s/\\\\//g; p}" faults.ys
}
