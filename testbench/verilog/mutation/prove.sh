# shellcheck shell=bash
# Proves with ABC that a fault changes no output. scripts/mutate.sh sources it, in the folder that
# has core.il, faults.ys and datapath.txt. docs/mutation.md explains the method.

# model_of FAULT: `sample` for a fault in the arithmetic, `clocked` for one in the control, and
# `none` for one on a clock pin, which ABC would not see.
model_of() {
    local cell port
    read -r cell port < <(sed -n "$1s/.* -cell \([^ ]*\) -port \([^ ]*\).*/\1 \2/p" faults.ys)
    if [[ $port == CLK ]]; then
        echo none
    elif [[ $port != EN ]] && grep -qxF "mutant/$cell" datapath.txt; then
        echo sample
    else
        echo clocked
    fi
}

# write_miter MODEL FAULT...: writes MODEL.aig, in which any one of the faults can be switched on.
write_miter() {
    local model=$1 fault registers='dffunmap' one_sample=0
    shift
    [[ $model == clocked ]] || registers='techmap -map register_as_wire.v' one_sample=1
    for fault in "$@"; do sed -n "${fault}p" faults.ys; done >"$model.ys"
    yosys -q -p "read_rtlil core.il; script $model.ys; $registers
        read_verilog -sv miter.sv; chparam -set ONE_SAMPLE $one_sample miter
        hierarchy -top miter; proc; flatten; opt_expr -keepdc; opt_clean -purge
        aigmap; techmap t:\$_* %n; aigmap; setundef -zero -init
        write_aiger -zinit -symbols $model.aig" || die "Yosys cannot build the miter"
}

# tie PORT WIDTH VALUE: prints the ABC commands that make an input constant.
tie() {
    local bit
    for ((bit = 0; bit < $2; bit++)); do echo -n "cof $1[$bit] $(($3 >> bit & 1)); "; done
}

# abc SECONDS COMMANDS: leaves what ABC says in abc.log. Its time is CPU time, and running out of it
# proves nothing.
abc() {
    (ulimit -c 0 -t "$1"; yosys-abc -q "$2" || true) >abc.log 2>&1
}

# prove_clocked FAULT: for every sequence of inputs, by induction over matching registers.
prove_clocked() {
    abc 20 "read clocked.aig; logic; $(tie fault 16 "$1") cof swept 0; strash; scleanup; lcorr; pdr"
    grep -q '^Property proved' abc.log
}

# prove_sample FAULT: for every sample, one operation at a time.
prove_sample() {
    local part read
    rm -f fault.aig
    abc 60 "read sample.aig; logic; $(tie fault 16 "$1") strash; write_aiger -s fault.aig"
    for part in {0..7}:0 5:1 6:1; do
        read="read fault.aig; logic; $(tie kind 3 "${part%:*}") cof swept ${part#*:}; strash"
        abc 60 "$read; dsat -C 10000"
        if grep -q '^UNDECIDED' abc.log; then abc 60 "$read; ifraig -C 30; dsat -C 100000"; fi
        grep -q '^UNSATISFIABLE' abc.log || return 1
    done
    passes_every_arc "$1"
}
