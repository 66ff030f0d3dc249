// The AXI4-Lite rules as properties of cordic_axil, for scripts/prove_bus.sh. Nothing is assumed of
// the master or of the state at power-up, and the properties hold from the first reset on.

`default_nettype none

module cordic_axil_rules (
    input wire        aclk, aresetn,
    input wire        s_axi_awvalid, s_axi_wvalid, s_axi_bready, s_axi_arvalid, s_axi_rready,
    input wire [5:0]  s_axi_awaddr, s_axi_araddr,
    input wire [2:0]  s_axi_awprot, s_axi_arprot,
    input wire [31:0] s_axi_wdata,
    input wire [3:0]  s_axi_wstrb,

    // The script ties these to the wrapper's wires of the same names, and to those of cordic_contract.sv.
    input wire         offer_q, taken, done, working_q, finishes,
    input wire [127:0] request_q
);

    wire        s_axi_awready, s_axi_wready, s_axi_bvalid, s_axi_arready, s_axi_rvalid;
    wire [1:0]  s_axi_bresp, s_axi_rresp;
    wire [31:0] s_axi_rdata;

    cordic_axil u_axil (.*);

    wire aw = s_axi_awvalid && s_axi_awready;
    wire w  = s_axi_wvalid  && s_axi_wready;
    wire b  = s_axi_bvalid  && s_axi_bready;
    wire ar = s_axi_arvalid && s_axi_arready;
    wire r  = s_axi_rvalid  && s_axi_rready;

    // ---- What an observer of the ports knows.

    reg         live_q = 1'b0;  // there has been a reset
    reg         was_reset_q, b_stalled_q, r_stalled_q, was_offered_q;
    reg [1:0]   last_b_q;
    reg [33:0]  last_r_q;
    reg [127:0] last_request_q;

    reg [2:0] aw_open_q, w_open_q, ar_open_q;  // transfers that have no answer yet
    reg [1:0] aw_bad_q, ar_bad_q;              // which of them deserve SLVERR; bit 0 is the oldest
    reg [2:0] b_wait_q, r_wait_q;  // clocks that an answer is due, but for those that the core takes

    wire [2:0] aw_left = aw_open_q - 3'(b), ar_left = ar_open_q - 3'(r);
    wire       b_due   = aw_open_q != 0 && w_open_q != 0 && !s_axi_bvalid;
    wire       r_due   = ar_open_q != 0 && !s_axi_rvalid;
    wire       dawdles = (offer_q && !taken) || (working_q && !finishes);

    always @(posedge aclk) begin
        live_q         <= live_q || !aresetn;
        was_reset_q    <= !aresetn;
        b_stalled_q    <= aresetn && s_axi_bvalid && !s_axi_bready;
        r_stalled_q    <= aresetn && s_axi_rvalid && !s_axi_rready;
        was_offered_q  <= aresetn && offer_q && !taken;
        last_b_q       <= s_axi_bresp;
        last_r_q       <= {s_axi_rresp, s_axi_rdata};
        last_request_q <= request_q;

        aw_open_q <= aresetn ? aw_left + 3'(aw) : 3'd0;
        w_open_q  <= aresetn ? w_open_q - 3'(b) + 3'(w) : 3'd0;
        ar_open_q <= aresetn ? ar_left + 3'(ar) : 3'd0;
        b_wait_q  <= aresetn && b_due ? b_wait_q + 3'(!dawdles) : 3'd0;
        r_wait_q  <= aresetn && r_due ? r_wait_q + 3'(!dawdles) : 3'd0;

        if (b)  aw_bad_q[0] <= aw_bad_q[1];
        if (r)  ar_bad_q[0] <= ar_bad_q[1];
        for (integer i = 0; i < 2; i = i + 1) begin
            if (aw && aw_left[0] == i[0]) aw_bad_q[i] <= s_axi_awaddr >= 6'h10;
            if (ar && ar_left[0] == i[0]) ar_bad_q[i] <= s_axi_araddr >= 6'h30;
        end
    end

    always @* if (live_q) begin
        reset_silences: assert (!was_reset_q || !(s_axi_bvalid || s_axi_rvalid));
        reset_refuses:  assert (!was_reset_q || !(s_axi_awready || s_axi_wready || s_axi_arready));
        b_holds:        assert (!b_stalled_q || (s_axi_bvalid && s_axi_bresp == last_b_q));
        r_holds:        assert (!r_stalled_q || (s_axi_rvalid && {s_axi_rresp, s_axi_rdata} == last_r_q));
        // At most one answer to each request, and after it.
        b_was_asked:    assert (!s_axi_bvalid || (aw_open_q != 0 && w_open_q != 0));
        r_was_asked:    assert (!s_axi_rvalid || ar_open_q != 0);
        // At least one. The counts ignore the master's readies, so no valid waits for one.
        b_comes:        assert (b_wait_q <= 3'd3);
        r_comes:        assert (r_wait_q <= 3'd3);
        // No channel waits for another, so address and data may come in either order.
        ready_if_idle:  assert (was_reset_q || ((aw_open_q != 0 || s_axi_awready) && (w_open_q != 0 || s_axi_wready) &&
                                                (ar_open_q != 0 || s_axi_arready)));
        b_is_right:     assert (!s_axi_bvalid || aw_open_q == 0 || s_axi_bresp == {aw_bad_q[0], 1'b0});
        r_is_right:     assert (!s_axi_rvalid || ar_open_q == 0 || s_axi_rresp == {ar_bad_q[0], 1'b0});
        // The wrapper keeps its own side of the core's contract.
        one_at_a_time:  assert (3'(offer_q) + 3'(working_q) + 3'(done) <= 3'd1);
        offer_holds:    assert (!was_offered_q || (offer_q && request_q == last_request_q));

        address_first:  cover (w && aw_open_q != 0 && w_open_q == 0);
        data_first:     cover (aw && w_open_q != 0 && aw_open_q == 0);
        all_full:       cover (aw_open_q == 3'd2 && w_open_q == 3'd2 && ar_open_q == 3'd2);
        write_waited:   cover (b && b_wait_q >= 3'd2);
        read_waited:    cover (r && r_wait_q == 3'd3 && s_axi_rdata != 0);
        reset_midway:   cover (!aresetn && working_q && r_due && b_due);
    end

endmodule

`default_nettype wire
