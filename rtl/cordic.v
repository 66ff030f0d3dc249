// A CORDIC with up to sixteen circular, hyperbolic and linear operations, pipelined or serial, in
// any mix, behind an AXI4-Stream handshake. No path runs from an input to an output.
// This module checks the parameters; the design is cordic_pipeline or cordic_serial. See docs/core.md.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"
`include "cordic_parameters.vh"

module cordic #(
    parameter integer STAGES      = 16,   // 8 to 32
    parameter integer FRAC_BITS   = 16,   // 6 to 31
    parameter integer GUARD_BITS  = `CORDIC_DEFAULT_GUARD_BITS(STAGES, FRAC_BITS),  // 2 to 24
    parameter integer OPS         = 127,  // bit n builds the operation with code n: 1 << 4 is polar
    parameter integer ANGLE_UNIT  = 0,    // 0 degrees, 1 turns, 2 radians
    parameter integer TAG_BITS    = 8,    // 1 to 32
    parameter integer SERIAL      = 0,    // 1: one stage takes every step, for one sample at a time
    parameter integer INT_BITS    = 8,    // 1 to 16, the sign included
    parameter integer ANGLE_BITS  = `CORDIC_DEFAULT_ANGLE_BITS(FRAC_BITS),  // 8 to 34
    parameter integer REMOVE_GAIN = 1,    // 0: rotate and polar leave the vector 1.647 times as long
    parameter integer FABRIC      = 0,    // the same bits, shaped for 0: an iCE40, 1: six-input LUTs
    parameter integer STEPS_PER_CLOCK = 1  // 1 to 128: the same bits, in fewer and longer clocks
) (
    input  wire                                 clk,
    input  wire                                 rst,  // synchronous, active high

    input  wire                                 in_valid,
    output wire                                 in_ready,
    input  wire        [4:0]                    in_op,
    input  wire signed [INT_BITS+FRAC_BITS-1:0] in_x,
    input  wire signed [INT_BITS+FRAC_BITS-1:0] in_y,
    input  wire signed [ANGLE_BITS-1:0]         in_z,
    input  wire        [TAG_BITS-1:0]           in_tag,

    output wire                                 out_valid,
    input  wire                                 out_ready,
    output wire signed [INT_BITS+FRAC_BITS-1:0] out_x,
    output wire signed [INT_BITS+FRAC_BITS-1:0] out_y,
    output wire signed [ANGLE_BITS-1:0]         out_z,
    output wire                                 out_invalid,
    output wire                                 out_overflow,
    output wire        [TAG_BITS-1:0]           out_tag
);

    localparam integer VALUE_BITS = INT_BITS + FRAC_BITS;

    localparam [14:0] BAD = {
        STAGES < 8 || STAGES > 32,
        FRAC_BITS < 6 || FRAC_BITS > 31,
        INT_BITS < 1 || INT_BITS > 16,
        VALUE_BITS < 8 || VALUE_BITS > 32,
        GUARD_BITS < 2 || GUARD_BITS > 24,
        FRAC_BITS + GUARD_BITS > 40,
        OPS < 1 || OPS >= 1 << `CORDIC_OP_COUNT,
        ANGLE_UNIT < 0 || ANGLE_UNIT > 2,
        ANGLE_BITS < 8 || ANGLE_BITS > 34,
        ANGLE_BITS < 12 && ANGLE_UNIT == 0,
        TAG_BITS < 1 || TAG_BITS > 32,
        SERIAL < 0 || SERIAL > 1,
        REMOVE_GAIN < 0 || REMOVE_GAIN > 1,
        FABRIC < 0 || FABRIC > 1,
        STEPS_PER_CLOCK < 1 || STEPS_PER_CLOCK > 128
    };

    // Verilog-2005 has no $error, but every tool stops at a missing module and prints its name.
    // Only the first rule that is broken speaks, since later ones may follow from it.
    generate
        if      (BAD[14]) begin : g_bad_stages      STAGES_must_be_8_to_32 u_error (); end
        else if (BAD[13]) begin : g_bad_frac_bits   FRAC_BITS_must_be_6_to_31 u_error (); end
        else if (BAD[12]) begin : g_bad_int_bits    INT_BITS_must_be_1_to_16 u_error (); end
        else if (BAD[11]) begin : g_bad_value_bits  INT_BITS_plus_FRAC_BITS_must_be_8_to_32 u_error (); end
        else if (BAD[10]) begin : g_bad_guard_bits  GUARD_BITS_must_be_2_to_24 u_error (); end
        else if (BAD[9])  begin : g_bad_point       FRAC_BITS_plus_GUARD_BITS_must_be_at_most_40 u_error (); end
        else if (BAD[8])  begin : g_bad_ops         OPS_must_be_1_to_65535 u_error (); end
        else if (BAD[7])  begin : g_bad_angle_unit  ANGLE_UNIT_must_be_0_to_2 u_error (); end
        else if (BAD[6])  begin : g_bad_angle_bits  ANGLE_BITS_must_be_8_to_34 u_error (); end
        else if (BAD[5])  begin : g_bad_degrees     ANGLE_BITS_in_degrees_must_be_12_to_34 u_error (); end
        else if (BAD[4])  begin : g_bad_tag_bits    TAG_BITS_must_be_1_to_32 u_error (); end
        else if (BAD[3])  begin : g_bad_serial      SERIAL_must_be_0_or_1 u_error (); end
        else if (BAD[2])  begin : g_bad_remove_gain REMOVE_GAIN_must_be_0_or_1 u_error (); end
        else if (BAD[1])  begin : g_bad_fabric      FABRIC_must_be_0_or_1 u_error (); end
        else if (BAD[0])  begin : g_bad_steps       STEPS_PER_CLOCK_must_be_1_to_128 u_error (); end

        if (BAD == 0 && SERIAL == 0) begin : g_core
            cordic_pipeline #(
                .STAGES(STAGES), .OPS(OPS[`CORDIC_OP_COUNT-1:0]), .TAG_BITS(TAG_BITS),
                .VALUE_BITS(VALUE_BITS), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS),
                .ANGLE_BITS(ANGLE_BITS), .ANGLE_UNIT(ANGLE_UNIT), .REMOVE_GAIN(REMOVE_GAIN == 1),
                .MIRRORED(FABRIC == 0), .STEPS_PER_CLOCK(STEPS_PER_CLOCK)
            ) u_pipeline (
                .clk(clk), .rst(rst),
                .in_valid(in_valid), .in_ready(in_ready), .in_op(in_op),
                .in_x(in_x), .in_y(in_y), .in_z(in_z), .in_tag(in_tag),
                .out_valid(out_valid), .out_ready(out_ready),
                .out_x(out_x), .out_y(out_y), .out_z(out_z),
                .out_invalid(out_invalid), .out_overflow(out_overflow), .out_tag(out_tag)
            );
        end

        if (BAD == 0 && SERIAL == 1) begin : g_serial
            cordic_serial #(
                .STAGES(STAGES), .OPS(OPS[`CORDIC_OP_COUNT-1:0]), .TAG_BITS(TAG_BITS),
                .VALUE_BITS(VALUE_BITS), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS),
                .ANGLE_BITS(ANGLE_BITS), .ANGLE_UNIT(ANGLE_UNIT), .REMOVE_GAIN(REMOVE_GAIN == 1)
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
