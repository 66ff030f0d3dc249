# shellcheck shell=bash
# Where the core keeps a sample in each clock. The proof's lemmas need these registers, and Yosys
# has no hierarchical references. After renaming one in rtl/, rename it here.

# probes STAGES FINISH_CLOCKS TAG_BITS: prints the Yosys commands that tie cordic_handshake's probe
# ports to the flattened core. A wrong probe makes the proof fail.
probes() {
    local stages=$1 finish_clocks=$2 tag_bits=$3 slot=0 i
    local core=u_core.g_core.u_pipeline

    # next_slot VALID WORD LOWEST_TAG_BIT
    next_slot() {
        echo "connect -nounset -set slot_valid[$slot] $core.$1"
        echo "connect -nounset -set slot_tag[$(((slot + 1) * tag_bits - 1)):$((slot * tag_bits))]" \
            "$core.$2[$(($3 + tag_bits - 1)):$3]"
        slot=$((slot + 1))
    }

    echo "delete -port w:slot_valid w:slot_tag w:finished_word w:spare_word"
    for i in 1 2; do
        next_slot "u_prepare.u_valid.g_tap[$i].word" "u_prepare.u_tag.g_tap[$i].word" 0
    done
    for ((i = 0; i < stages; i++)); do
        next_slot "g_stage[$i].u_stage.valid_q" "g_stage[$i].u_stage.side_q" 0
    done
    for ((i = 1; i <= finish_clocks; i++)); do
        next_slot "u_finish.u_valid.g_tap[$i].word" "u_finish.u_notes.g_tap[$i].word" 0
    done
    next_slot u_output_buffer.spare_valid_q u_output_buffer.spare_q 0
    next_slot u_output_buffer.out_valid u_output_buffer.out_data 0
    echo "connect -nounset -set finished_word $core.u_output_buffer.in_data"
    echo "connect -nounset -set spare_word $core.u_output_buffer.spare_q"
}
