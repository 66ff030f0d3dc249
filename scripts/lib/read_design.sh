# shellcheck shell=bash disable=SC2154  # common.sh sets $root
# How every proof reads the Verilog, so that all speak of one circuit, and Yosys settles nothing that
# the hardware leaves open. Source it after common.sh. Its files go to the working folder.

CORDIC_RTL_DIR=$(realpath -e "${CORDIC_RTL_DIR:-$root/rtl}") || die "CORDIC_RTL_DIR names no folder"
export CORDIC_RTL_DIR

ambiguous_warnings='SELRANGE|BLKSEQ|COMBDLY|ASSIGNDLY|STMTDLY|CASEX|CASEWITHX|ALWNEVER'

fail() {
    echo "FAIL: $*"
    exit 1
}

not_proved() {
    echo "NOT PROVED: $*"
    exit 2
}

# enter_empty FOLDER
enter_empty() {
    rm -rf "$1"
    mkdir -p "$1"
    cd "$1" || exit
}

# first FILE: prints the first name in a list from Yosys, without its module.
first() { sed -n '1s|^[^/]*/||p' "$1"; }

# refuse_ambiguity TOP [FILE...]: the proofs speak of the circuit that synthesis makes. This refuses what
# a simulator may read as another, as far as the text, Yosys's read.log and Verilator's lint can tell.
refuse_ambiguity() {
    local files=("${rtl_files[@]}" "${@:2}") found
    ambiguous() { not_proved "a simulator and synthesis may read this differently: $*"; }
    in_sources() { (cd "$CORDIC_RTL_DIR" && grep -s "$@" -- "${files[@]}" ./*.vh); }

    found=$(in_sources -niE '(synthesis|synopsys|pragma)\s+translate_off|(full|parallel)_case') && ambiguous "${found%%$'\n'*}"
    for found in $(in_sources -hoP '`(ifn?def|elsif)\s+\K\w+'); do
        in_sources -qE "\`define\s+$found\b" || ambiguous "a branch on the macro $found, which a tool may define"
    done
    found=$(grep -m 1 -oP 'Assuming pure combinatorial block at \K[^:]+:\d+' read.log) &&
        ambiguous "$found: synthesis ignores a sensitivity list; write always @*"

    # No comment in the source may switch a warning off.
    need verilator
    (cd "$CORDIC_RTL_DIR" && verilator -E -I. "${files[@]}") | sed 's|/\*verilator lint_[^*]*\*/||g' >lint.v ||
        not_proved "Verilator cannot read the sources"
    verilator --lint-only -Wall -Wno-fatal --no-timing --default-language 1364-2005 \
        --top-module "$1" "${parameters[@]/#/-G}" lint.v 2>lint.log || not_proved "Verilator's lint refuses $1; see $PWD/lint.log"
    found=$(grep -m 1 -E "^%Warning-($ambiguous_warnings):|Bit extraction of array" lint.log) && ambiguous "${found#*: }"
    return 0
}

# read_design TOP CLOCK COMMANDS: writes TOP.il, flat, from what the Yosys commands read in rtl/.
# In it no register has a value at power-up, and each x and each net without a driver is a free input.
# It refuses what a proof by clocks cannot speak of.
read_design() {
    local top=$1 clock=$2 found
    (cd "$CORDIC_RTL_DIR" && yosys -q -l "$OLDPWD/read.log" -p "$3; hierarchy -check -top $top; proc -noopt -norom
        write_rtlil /dev/stdout") >read.il || not_proved "Yosys refuses $top"

    # With a buffer for each assignment, a constant counts as a driver too.
    yosys -p 'read_rtlil read.il; insbuf; check' >drivers.log || not_proved "Yosys fails; see $PWD/drivers.log"
    if found=$(grep -m 1 'conflicting drivers' drivers.log); then
        found=${found##*\\}
        not_proved "the net ${found%:} has two drivers; see $PWD/drivers.log"
    fi

    cp "$root/testbench/proof/out_of_range.v" .
    yosys -q -p "read_rtlil read.il; flatten; rename -top $top; setattr -unset keep w:*
        memory_collect; memory_map; setattr -unset init w:*; techmap -map out_of_range.v t:\$shiftx
        setundef -undriven -anyseq; opt_expr -keepdc; write_rtlil $top.il
        opt_clean -purge; check -assert
        tee -q -o registers.txt select -list t:\$*ff* t:\$*latch* t:\$sr %% t:\$dff r:CLK_POLARITY=1'1 %i %d %co1:+[Q] t:* %d
        tee -q -o clocks.txt select -list t:\$dff w:$clock %co1:+[CLK] %d %co1:+[Q] t:* %d
        tee -q -o divisions.txt select -list t:\$div* t:\$mod* t:\$pow
        tee -q -o paths.txt select -list i:* %co*:-\$dff o:* %i" || not_proved "Yosys refuses $top"
    [[ ! -s registers.txt ]] || not_proved "$(first registers.txt) is no plain register on a rising edge"
    [[ ! -s clocks.txt ]] || not_proved "the register $(first clocks.txt) has another clock than $clock"
    [[ ! -s divisions.txt ]] || not_proved "$(first divisions.txt) may be undefined, as a division by 0 is"
    [[ ! -s paths.txt ]] || fail "a combinational path runs from an input to $(xargs <paths.txt)"
}

# Writes cordic.il, for $parameters.
read_core() {
    read_design cordic clk "$(yosys_read_core)"
    refuse_ambiguity cordic
}
