#!/usr/bin/env bash
# Proves the handshake by induction, and that no combinational path runs from an input to an output.
# Usage: scripts/prove.sh [NAME=VALUE...], such as STAGES=8 OPS=sincos. The properties are in
# testbench/verilog/formal; logs and traces go to build/prove. CORDIC_RTL_DIR names another copy of rtl/.
source "$(dirname "${BASH_SOURCE[0]}")/lib.sh"
source "$root/testbench/verilog/formal/probes.sh"

read_parameters "$@"
need yosys z3 python3
out=$build_dir/prove
rm -rf "$out"
mkdir -p "$out"
cp -r "${CORDIC_RTL_DIR:-$root/rtl}"/. "$root/testbench/verilog/formal/cordic_handshake.sv" "$out"
cd "$out"

fail() {
    echo "FAIL: $*"
    exit 1
}

# solve NAME OPTION...: runs yosys-smtbmc, with NAME.log as its log.
solve() {
    timeout 1800 yosys-smtbmc -s z3 --logic QF_BV --unroll --noprogress "${@:2}" >"$1.log"
}

# The cone of the inputs, cut at the flip-flops, must hold no output.
yosys -q -p "$(yosys_read_core); hierarchy -check -top cordic; proc; flatten; rename -top cordic
    write_rtlil core.il; tee -q -o wires.txt select -list w:*; check -assert
    tee -q -o paths.txt select -list i:* %co*:-\$dff o:* %i" || die "Yosys refuses the core"
[[ ! -s paths.txt ]] || fail "a combinational path runs from an input to $(xargs <paths.txt)"
echo "No combinational path runs from an input to an output."

width() { sed -n "s/^ *wire width \([0-9]*\) input .*\\\\$1\$/\1/p" core.il | grep . || echo 1; }
stages=$(grep -c '\.u_stage\.valid_q$' wires.txt)
finish_clocks=$(grep -c '\.u_finish\.u_valid\..*\.word_q$' wires.txt)
latency=$((2 + stages + finish_clocks + 1))

# The arithmetic is cut away: the proof holds whatever results it gives.
cat >model.ys <<END
read_rtlil core.il
setattr -unset keep w:*
cutpoint w:*.u_pipeline.done_* w:*.done_valid w:*.done_tag %u %d
read_verilog -formal -sv -defer cordic_handshake.sv
chparam -set FRAC_BITS $(($(width in_x) - 8)) -set TAG_BITS $(width in_tag) -set LATENCY $latency cordic_handshake
hierarchy -check -top cordic_handshake; proc; flatten
$(probes "$stages" "$finish_clocks" "$(width in_tag)")
opt -keepdc; wreduce -keepdc; opt_clean; check -assert; dffunmap
write_smt2 -wires proof.smt2
chformal -remove c:lemma_*
write_smt2 -wires ports.smt2
END
yosys -q model.ys || die "the probes in testbench/verilog/formal/probes.sh do not fit the core"

if ! { solve base -t 3 proof.smt2 && solve induction -i -t 1 proof.smt2; }; then
    echo "The induction fails. Looking for a run from reset that breaks a property."
    solve search -t $((latency + 8)) --dump-vcd failure.vcd ports.smt2 &&
        fail "no short run does, so a lemma may be out of date; see the logs in $out"
    fail "$(sed -n 's/.*Assert failed in [^ ]* //p' search.log | xargs) broken in $out/failure.vcd"
fi
echo "Proved by induction: $(grep -c '^; yosys-smt2-assert' ports.smt2) properties, latency $latency."

solve cover -c -t $((latency + 8)) ports.smt2 || fail "a cover is out of reach; see $out/cover.log"
echo "PASS: proved, and $(grep -c 'Reached cover' cover.log) covers reached."
