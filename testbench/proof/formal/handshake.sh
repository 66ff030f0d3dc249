# shellcheck shell=bash disable=SC2154  # common.sh sets $root
# Proves cordic_handshake.sv of the core in cordic.il, for scripts/prove.sh and scripts/equivalence.sh.
source "$root/testbench/proof/formal/properties.sh"

# width WIRE: prints its bits.
width() {
    name="\\$1" awk '$1 == "wire" && $NF == ENVIRON["name"] { print $2 == "width" ? $3 : 1 }' cordic.il
}

# read_handshake CORE.il SETTINGS: prints the Yosys commands that put the properties round the core.
read_handshake() {
    echo "read_rtlil $1; read_verilog -formal -sv -defer cordic_handshake.sv; chparam $2" \
        "-set VALUE_BITS $(width in_x) -set ANGLE_BITS $(width in_z) -set TAG_BITS $(width in_tag) cordic_handshake"
}

# By induction over one clock, with the lemmas. The arithmetic is cut away: the proof holds whatever
# results it gives.
prove_pipeline() {
    local buffer=g_core.u_pipeline.u_output_buffer latency
    yosys -q -p "read_rtlil cordic.il; setattr -set keep 1 w:$buffer.spare*
        cutpoint w:*.u_pipeline.done_* w:*.done_valid w:*.done_tag %u %d
        opt_clean; simplemap t:\$dff t:\$mux; opt -keepdc; write_rtlil control.il
        delete t:* t:*DFF* %d; write_blif -icells control.blif" || die "Yosys cannot cut the pipeline"
    awk -v tag_bits="$(width in_tag)" -v buffer=$buffer -f "$root/testbench/proof/formal/slots.awk" control.blif >probes.ys
    latency=$(($(grep -c slot_valid probes.ys) - 1))
    write_problems cordic_handshake "$(read_handshake control.il "-set LATENCY $latency")" \
        'delete -port w:slot_valid w:slot_tag w:finished_word w:spare_word; script probes.ys' \
        proof '' ports 'chformal -remove c:*lemma_*' ||
        die "in_valid and in_tag do not pass through a row of registers; see $PWD/probes.ys"

    if ! { solves proof 'bmc3 -F 3' '^No output asserted in 3 frames' &&
        solves proof 'scleanup; orpos; ind -F 2 -T 1800' '^Networks are equivalent'; }; then
        echo "The induction fails. Looking for a run from reset that breaks a property."
        report_failure ports $((latency + 8))
    fi
    echo "Proved by induction: $(wc -l <ports.txt) properties, latency $latency."
    reach_covers $((latency + 8))
}

# With pdr, which finds its own lemmas, as the control is small. It is slow to learn how two counters
# go together, but they have few states for `reach` to go through.
prove_serial() {
    local counting='c:*drains c:*latency_fixed %u'
    write_problems cordic_handshake "$(read_handshake cordic.il '-set SERIAL 1 -set LATENCY 1')" '' \
        proof "chformal -remove $counting" counts "chformal -remove $counting %n" || die "Yosys refuses the properties"
    solves proof 'scleanup; pdr -T 1800' '^Property proved' || report_failure proof
    solves counts 'scleanup; orpos; reach -F 1000 -T 60' '^The miter is proved unreachable' ||
        solves counts 'scleanup; pdr -T 1800' '^Property proved' || report_failure counts
    echo "Proved: $(cat proof.txt counts.txt | wc -l) properties of the serial core."
    reach_covers 300
}

prove_handshake() {
    if grep -q u_serial cordic.il; then prove_serial; else prove_pipeline; fi
}
