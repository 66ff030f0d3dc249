// The core's handshake as properties, for scripts/prove.sh. Nothing is assumed: the inputs and the
// state at power-up are arbitrary, and the properties hold from the first reset on.
// They follow one sample, chosen freely, so what holds for it holds for every sample.

`default_nettype none

module cordic_handshake #(
    // The script reads these from the core.
    parameter integer VALUE_BITS = 24,
    parameter integer ANGLE_BITS = 26,
    parameter integer TAG_BITS   = 8,
    parameter integer SERIAL     = 0,
    parameter integer LATENCY    = 27,  // of a pipeline; 1 for the serial core, which holds one sample

    localparam integer WORD_BITS = 2 * VALUE_BITS + ANGLE_BITS + 2 + TAG_BITS,  // of all the result ports
    localparam integer SPARE     = LATENCY - 1,  // the slots before this one are the pipeline's
    localparam integer OUT       = LATENCY,
    localparam integer N         = $clog2(LATENCY + 3),  // bits of a count of samples
    localparam integer T         = SERIAL != 0 ? 7 : N   // and of clocks
) (
    input wire                  clk,
    input wire                  rst,
    input wire                  in_valid,
    input wire [4:0]            in_op,
    input wire [VALUE_BITS-1:0] in_x,
    input wire [VALUE_BITS-1:0] in_y,
    input wire [ANGLE_BITS-1:0] in_z,
    input wire [TAG_BITS-1:0]   in_tag,
    input wire                  out_ready,
    input wire                  choose,  // follow the sample that enters now

    // handshake.sh ties these to a pipeline's registers. A slot is a place that can hold a sample.
    input wire [OUT:0]                slot_valid,
    input wire [(OUT+1)*TAG_BITS-1:0] slot_tag,
    input wire [WORD_BITS-1:0]        finished_word,
    input wire [WORD_BITS-1:0]        spare_word
);

    wire                  in_ready, out_valid, out_invalid, out_overflow;
    wire [VALUE_BITS-1:0] out_x, out_y;
    wire [ANGLE_BITS-1:0] out_z;
    wire [TAG_BITS-1:0]   out_tag;

    cordic u_core (.*);  // the script sets its parameters

    wire [WORD_BITS-1:0] out_word = {out_x, out_y, out_z, out_invalid, out_overflow, out_tag};

    wire enters  = in_valid && in_ready;
    wire leaves  = out_valid && out_ready;
    wire stalled = out_valid && !out_ready;

    // ---- What an observer of the ports knows.

    reg                 live_q = 1'b0;  // there has been a reset
    reg                 was_reset_q, was_stalled_q;
    reg [WORD_BITS-1:0] last_word_q;
    reg [N-1:0]         inside_q;       // samples that have entered and not left

    reg                 following_q;
    reg [TAG_BITS-1:0]  tag_q;
    reg [N-1:0]         ahead_q;        // samples that must leave before it
    reg [T-1:0]         run_q;          // clocks since it entered, or since the last stall
    reg                 delayed_q;      // it has met a stall

    wire due = following_q && ahead_q == '0;

    always @(posedge clk) begin
        live_q        <= live_q || rst;
        was_reset_q   <= rst;
        was_stalled_q <= stalled && !rst;
        last_word_q   <= out_word;
        inside_q      <= rst ? '0 : inside_q + N'(enters) - N'(leaves);

        following_q <= !rst && (following_q ? !(due && leaves) : enters && choose);
        tag_q       <= following_q ? tag_q : in_tag;
        ahead_q     <= (following_q ? ahead_q : inside_q) - N'(leaves);
        run_q       <= following_q && !stalled ? run_q + T'(1) : '0;
        delayed_q   <= stalled || (following_q && delayed_q);
    end

    always @* if (live_q) begin
        nothing_extra:  assert (!out_valid || inside_q != '0);
        tags_in_order:  assert (!(due && out_valid) || out_tag == tag_q);
        stall_holds:    assert (!was_stalled_q || (out_valid && out_word == last_word_q));
        reset_empties:  assert (!was_reset_q || !(out_valid || in_ready));
        ready_returns:  assert (in_ready || was_reset_q || (SERIAL != 0 ? inside_q != '0 : was_stalled_q));
        // A stall needs out_valid, so this also says that out_valid never waits for out_ready.
        drains:         assert (!following_q || run_q <= T'(SERIAL != 0 ? 2**T - 2 : LATENCY));

        leaves_on_time: cover (due && leaves && !delayed_q);
        leaves_late:    cover (due && leaves && delayed_q);
    end

    if (SERIAL != 0) begin : g_serial
        // The first result that is followed sets the latency of its operation, for all time.
        reg         timed_q = 1'b0;
        reg [4:0]   op_q, timed_op_q;
        reg [T-1:0] timed_run_q;

        wire unused      = &{slot_valid, slot_tag, finished_word, spare_word};
        wire arrives     = live_q && following_q && out_valid && !delayed_q;
        wire timed_again = arrives && timed_q && op_q == timed_op_q;

        always @(posedge clk) begin
            if (!following_q) op_q <= in_op;
            if (arrives && !timed_q) {timed_q, timed_op_q, timed_run_q} <= {1'b1, op_q, run_q};
        end

        always @* if (live_q) begin
            one_at_a_time:   assert (!in_ready || inside_q == '0);
            latency_fixed:   assert (!timed_again || run_q == timed_run_q);

            timed_twice:     cover (timed_again);
            reset_when_full: cover (rst && stalled);
        end
    end else begin : g_pipeline
        // Where the followed sample is, and the result that the pipeline gave it.
        wire [OUT:0] here, tag_wrong, miscounted, too_slow, off_schedule;

        for (genvar i = 0; i <= OUT; i = i + 1) begin : g_slot
            localparam [N-1:0] CLOCKS = N'(i == OUT ? SPARE : i);  // from slot 0 to this one

            // The samples in this slot and beyond, and those beyond alone. A sum over the slots would
            // give the same counts, but registers keep each lemma local, and the solver far faster.
            wire [N-1:0] from_here, ahead;
            if (i == 0) begin : g_first
                assign from_here = inside_q;
            end else begin : g_later
                assign from_here = g_slot[i-1].ahead;
            end
            if (i < SPARE) begin : g_moving
                reg [N-1:0] count_q;
                always @(posedge clk) count_q <= rst ? '0 : (in_ready ? from_here : count_q) - N'(leaves);
                assign ahead = count_q;
            end else begin : g_buffer
                assign ahead = N'(i == SPARE && out_valid);
            end

            assign miscounted[i]   = from_here != ahead + N'(slot_valid[i]) || ahead > N'(OUT - i);
            assign here[i]         = following_q && slot_valid[i] && ahead == ahead_q;
            assign tag_wrong[i]    = slot_tag[i*TAG_BITS+:TAG_BITS] != tag_q;
            assign too_slow[i]     = run_q > CLOCKS + N'(1);
            assign off_schedule[i] = run_q != CLOCKS;
        end

        reg [WORD_BITS-1:0] result_q;
        wire                finishing = SPARE == 0 ? !following_q : here[SPARE > 0 ? SPARE-1 : 0];
        always @(posedge clk) if (finishing) result_q <= finished_word;

        always @* if (live_q) begin
            result_intact:   assert (!(due && out_valid) || out_word == result_q);
            latency_fixed:   assert (!following_q || delayed_q ||
                                     (due && out_valid) == (run_q == N'(LATENCY - 1)));

            // These tie the observer to the registers, so that one step of induction is enough.
            lemma_count:     assert (~|miscounted);
            lemma_spare:     assert (!slot_valid[SPARE] || (out_valid && was_stalled_q));
            lemma_ready:     assert (in_ready == !(slot_valid[SPARE] || was_reset_q));
            lemma_reset:     assert (!was_reset_q || slot_valid == '0);
            lemma_inside:    assert (!following_q || ahead_q < inside_q);
            lemma_run:       assert (!(following_q && was_stalled_q) || (delayed_q && run_q == '0));
            lemma_tag:       assert (~|(here & tag_wrong));
            lemma_result:    assert (!here[SPARE] || spare_word == result_q);
            lemma_progress:  assert (~|(here & too_slow));
            lemma_schedule:  assert (delayed_q || ~|(here & off_schedule));

            waits_in_spare:  cover (here[SPARE] && stalled);
            in_and_out:      cover (enters && leaves);
            reset_when_full: cover (rst && inside_q == N'(LATENCY + 1));
        end
    end

endmodule

`default_nettype wire
