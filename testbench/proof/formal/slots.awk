# Finds the registers that hold a sample's valid bit and tag in each clock, by following in_valid
# and in_tag from flip-flop to flip-flop in a BLIF netlist. Prints the Yosys commands that tie them
# to the probe ports of cordic_handshake.sv. A wrong probe can only make the proof fail.

/^\.subckt .*DFF/ {
    for (i = 3; i <= NF; i++) pin[substr($i, 1, 1)] = substr($i, 3)
    after[pin["D"]] = pin["Q"]
}

function probe(port, net) { print "connect -nounset -set " port " u_core." net }

END {
    slots = 0
    for (net = "in_valid"; net in after; slots++) probe("slot_valid[" slots "]", net = after[net])
    probe("slot_valid[" slots "]", buffer ".spare_valid_q")
    probe("slot_valid[" slots + 1 "]", "out_valid")

    for (bit = 0; bit < tag_bits; bit++) {
        net = tag_bits == 1 ? "in_tag" : "in_tag[" bit "]"
        for (slot = 0; slot <= slots; slot++) probe("slot_tag[" slot * tag_bits + bit "]", net = after[net])
        probe("slot_tag[" slot * tag_bits + bit "]", "out_tag[" bit "]")
    }
    probe("finished_word", buffer ".in_data")
    probe("spare_word", buffer ".spare_q")
}
