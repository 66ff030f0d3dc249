// A CORDIC with up to sixteen circular, hyperbolic and linear operations, pipelined or serial, in
// any mix, behind an AXI4-Stream handshake. No path runs from an input to an output.
// This module checks the parameters; the design is cordic_pipeline or cordic_serial. See docs/core.md.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic #(
    parameter integer STAGES     = 16,   // 8 to 32
    parameter integer FRAC_BITS  = 16,   // 8 to 24
    parameter integer GUARD_BITS =       // 2 to 16
        STAGES <= FRAC_BITS ? 5 : STAGES >= FRAC_BITS + 9 ? 14 : STAGES - FRAC_BITS + 5,
    parameter integer OPS        = 127,  // bit n enables the operation with code n
    parameter integer ANGLE_UNIT = 0,    // 0 degrees, 1 turns, 2 radians
    parameter integer TAG_BITS   = 8,    // 1 to 32
    parameter integer SERIAL     = 0     // 1: one stage takes every step, for one sample at a time
) (
    input  wire                        clk,
    input  wire                        rst,  // synchronous, active high

    input  wire                        in_valid,
    output wire                        in_ready,
    input  wire        [4:0]           in_op,
    input  wire signed [FRAC_BITS+7:0] in_x,
    input  wire signed [FRAC_BITS+7:0] in_y,
    input  wire signed [FRAC_BITS+9:0] in_z,
    input  wire        [TAG_BITS-1:0]  in_tag,

    output wire                        out_valid,
    input  wire                        out_ready,
    output wire signed [FRAC_BITS+7:0] out_x,
    output wire signed [FRAC_BITS+7:0] out_y,
    output wire signed [FRAC_BITS+9:0] out_z,
    output wire                        out_invalid,
    output wire                        out_overflow,
    output wire        [TAG_BITS-1:0]  out_tag
);

    localparam [6:0] BAD = {
        SERIAL < 0     || SERIAL > 1,
        STAGES < 8     || STAGES > 32,
        FRAC_BITS < 8  || FRAC_BITS > 24,
        GUARD_BITS < 2 || GUARD_BITS > 16,
        OPS < 1        || OPS >= 1 << `CORDIC_OP_COUNT,
        ANGLE_UNIT < 0 || ANGLE_UNIT > 2,
        TAG_BITS < 1   || TAG_BITS > 32
    };

    // Verilog-2005 has no $error, but every tool stops at a missing module and prints its name.
    generate
        if (BAD[6]) begin : g_bad_serial     SERIAL_must_be_0_or_1      u_error (); end
        if (BAD[5]) begin : g_bad_stages     STAGES_must_be_8_to_32     u_error (); end
        if (BAD[4]) begin : g_bad_frac_bits  FRAC_BITS_must_be_8_to_24  u_error (); end
        if (BAD[3]) begin : g_bad_guard_bits GUARD_BITS_must_be_2_to_16 u_error (); end
        if (BAD[2]) begin : g_bad_ops        OPS_must_be_1_to_65535     u_error (); end
        if (BAD[1]) begin : g_bad_angle_unit ANGLE_UNIT_must_be_0_to_2  u_error (); end
        if (BAD[0]) begin : g_bad_tag_bits   TAG_BITS_must_be_1_to_32   u_error (); end

        if (BAD == 7'd0 && SERIAL == 0) begin : g_core
            cordic_pipeline #(
                .STAGES(STAGES), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS),
                .OPS(OPS[`CORDIC_OP_COUNT-1:0]), .ANGLE_UNIT(ANGLE_UNIT), .TAG_BITS(TAG_BITS)
            ) u_pipeline (
                .clk(clk), .rst(rst),
                .in_valid(in_valid), .in_ready(in_ready), .in_op(in_op),
                .in_x(in_x), .in_y(in_y), .in_z(in_z), .in_tag(in_tag),
                .out_valid(out_valid), .out_ready(out_ready),
                .out_x(out_x), .out_y(out_y), .out_z(out_z),
                .out_invalid(out_invalid), .out_overflow(out_overflow), .out_tag(out_tag)
            );
        end

        if (BAD == 7'd0 && SERIAL == 1) begin : g_serial
            cordic_serial #(
                .STAGES(STAGES), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS),
                .OPS(OPS[`CORDIC_OP_COUNT-1:0]), .ANGLE_UNIT(ANGLE_UNIT), .TAG_BITS(TAG_BITS)
            ) u_serial (
                .clk(clk), .rst(rst),
                .in_valid(in_valid), .in_ready(in_ready), .in_op(in_op),
                .in_x(in_x), .in_y(in_y), .in_z(in_z), .in_tag(in_tag),
                .out_valid(out_valid), .out_ready(out_ready),
                .out_x(out_x), .out_y(out_y), .out_z(out_z),
                .out_invalid(out_invalid), .out_overflow(out_overflow), .out_tag(out_tag)
            );
        end
    endgenerate

endmodule

`default_nettype wire
