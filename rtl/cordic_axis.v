// The core between two AXI4-Stream ports, with every field in a 32-bit word of its own, so that
// a DMA engine turns one array of structs into another. It adds no register. See docs/processor.md.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none

module cordic_axis #(
    parameter integer STAGES     = 16,
    parameter integer FRAC_BITS  = 16,  // 8 to 22, so that an angle fits a word
    parameter integer GUARD_BITS =
        STAGES <= FRAC_BITS ? 5 : STAGES >= FRAC_BITS + 9 ? 14 : STAGES - FRAC_BITS + 5,
    parameter integer OPS        = 127,
    parameter integer ANGLE_UNIT = 0,
    parameter integer SERIAL     = 0
) (
    input  wire         aclk,
    input  wire         aresetn,  // synchronous

    input  wire         s_axis_tvalid,
    output wire         s_axis_tready,
    // verilator lint_off UNUSEDSIGNAL
    input  wire [127:0] s_axis_tdata,  // {operation, z, y, x}; bits beyond a format are ignored
    // verilator lint_on UNUSEDSIGNAL
    input  wire         s_axis_tlast,

    output wire         m_axis_tvalid,
    input  wire         m_axis_tready,
    output wire [127:0] m_axis_tdata,  // {flags, z, y, x}
    output wire         m_axis_tlast
);

    generate
        if (FRAC_BITS < 8 || FRAC_BITS > 22) begin : g_bad_frac_bits
            FRAC_BITS_must_be_8_to_22 u_error ();
        end else begin : g_core
            localparam integer VALUE_SIGN = FRAC_BITS + 7;
            localparam integer ANGLE_SIGN = FRAC_BITS + 9;
            localparam [4:0]   RESERVED   = 5'd31;

            wire [VALUE_SIGN:0] x, y;
            wire [ANGLE_SIGN:0] z;
            wire                invalid, overflow;

            cordic #(
                .STAGES(STAGES), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS), .OPS(OPS),
                .ANGLE_UNIT(ANGLE_UNIT), .TAG_BITS(1), .SERIAL(SERIAL)
            ) u_core (
                .clk(aclk), .rst(!aresetn),
                .in_valid(s_axis_tvalid), .in_ready(s_axis_tready),
                .in_op(|s_axis_tdata[127:101] ? RESERVED : s_axis_tdata[100:96]),
                .in_x(s_axis_tdata[0+:VALUE_SIGN+1]),
                .in_y(s_axis_tdata[32+:VALUE_SIGN+1]),
                .in_z(s_axis_tdata[64+:ANGLE_SIGN+1]),
                .in_tag(s_axis_tlast),
                .out_valid(m_axis_tvalid), .out_ready(m_axis_tready),
                .out_x(x), .out_y(y), .out_z(z),
                .out_invalid(invalid), .out_overflow(overflow), .out_tag(m_axis_tlast)
            );

            assign m_axis_tdata = {
                30'd0, overflow, invalid,
                {(32 - ANGLE_SIGN){z[ANGLE_SIGN]}}, z[ANGLE_SIGN-1:0],
                {(32 - VALUE_SIGN){y[VALUE_SIGN]}}, y[VALUE_SIGN-1:0],
                {(32 - VALUE_SIGN){x[VALUE_SIGN]}}, x[VALUE_SIGN-1:0]
            };
        end
    endgenerate

endmodule

`default_nettype wire
