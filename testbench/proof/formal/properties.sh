# shellcheck shell=bash disable=SC2154  # common.sh sets $root
# Has ABC decide a design's assertions and covers, for the proofs of the handshake and of the bus.
# Source it after read_design.sh. Its files go to the working folder.

# write_problems TOP READ TIE [NAME COMMANDS]...: READ is the Yosys commands that read a design, and
# TIE those that tie its probes to nets. What is left open becomes an input, so that a run of
# model.il can be replayed. NAME.aig gets an output for each assertion that COMMANDS leave, and
# NAME.txt lists them. covers.aig has one for each cover.
write_problems() {
    local script="$2; hierarchy -check -top $1; proc; flatten; $3
        opt -keepdc; wreduce -keepdc; opt_clean; check -assert; dffunmap
        setundef -anyseq; delete t:\$anyseq; setundef -undriven -expose; write_rtlil model.il
        aigmap; techmap t:* t:\$_* %d; setundef -anyseq; aigmap; design -save gates"
    set -- "${@:4}" covers 'chformal -assert -remove; techmap -map cover_as_assert.v; aigmap'
    while (($# > 0)); do
        script+="; design -load gates; $2; chformal -cover -remove
            select -assert-any t:\$assert; tee -q -o $1.txt select -list t:\$assert
            write_aiger -zinit -map $1.map $1.aig"
        shift 2
    done
    cp "$root"/testbench/proof/formal/*.{sv,v} .
    yosys -q -p "$script"
}

# solves NAME COMMANDS ANSWER: whether ABC gives that answer on NAME.aig.
solves() {
    yosys-abc -q "read $1.aig; $2" >"$1.log" || true
    grep -qE "$3" "$1.log"
}

# report_failure NAME [CLOCKS]: for a proof that has failed. Names the assertions that the shortest
# run from power-up breaks.
report_failure() {
    if ! solves "$1" "orpos; bmc3 -F ${2:-0} -T 1800; write_cex -a failure.aiw" 'was asserted in frame'; then
        grep -q "^No output asserted in ${2:-} frames" "$1.log" || die "the solver gave no answer; see $PWD/$1.log"
        fail "no short run breaks a property, so a lemma may be out of date; see the logs in $PWD"
    fi
    yosys -p "read_rtlil model.il; chformal -remove c:*lemma_*
        sim -clock ${clock_port:-clk} -r failure.aiw -map $1.map -vcd failure.vcd" >failure.log
    fail "$(grep -oP 'Assert \S*\.\K\w+(?= .*failed)' failure.log | sort -u | xargs) broken in $PWD/failure.vcd"
}

# reach_covers CLOCKS: shows that the interesting states can be reached, and gives the verdict.
reach_covers() {
    [[ -z ${CORDIC_SKIP_COVERS:-} ]] || return 0
    local output=0 cover
    solves covers "bmc3 -a -x -F $1 -T 1800" '^(All|Some|No) ' || die "the solver gave no answer; see $PWD/covers.log"
    while read -r cover; do
        grep -qE "^Output +$((output++)) was asserted" covers.log || fail "${cover#*/} is out of reach; see $PWD/covers.log"
    done <covers.txt
    echo "PASS: proved, and $output covers reached."
}
