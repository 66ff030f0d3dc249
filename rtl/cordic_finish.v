// Turns the state after the last stage into the results and the flags.
// Takes CLOCKS clocks. No path runs from an input to an output.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_finish #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = 127,
    parameter integer CLOCKS         = 5,
    parameter integer FRAC_BITS      = 16,
    parameter integer GUARD_BITS     = 5,
    parameter integer ANGLE_GUARD    = 1,
    parameter integer TAG_BITS       = 8,
    parameter integer WIDTH          = 31,
    parameter integer Z_WIDTH        = 25,
    parameter [63:0]  QUARTER        = 0,
    parameter integer QUARTER_SCALE  = 24,
    parameter integer GAIN_COUNT     = 1,
    parameter [127:0] GAIN_FACTORS   = 2
) (
    input  wire                         clk,
    input  wire                         rst,
    input  wire                         advance,

    input  wire                         valid,
    input  wire [WIDTH-1:0]             x,
    input  wire [WIDTH-1:0]             y,
    input  wire [Z_WIDTH-1:0]           z,
    input  wire [TAG_BITS-1:0]          tag,
    input  wire [`CORDIC_OP_COUNT-1:0]  op,
    input  wire [`CORDIC_NOTE_BITS-1:0] notes,

    output wire                         out_valid,
    output wire [FRAC_BITS+7:0]         out_x,
    output wire [FRAC_BITS+7:0]         out_y,
    output wire [FRAC_BITS+9:0]         out_z,
    output wire                         out_invalid,
    output wire                         out_overflow,
    output wire [TAG_BITS-1:0]          out_tag
);

    localparam integer VALUE_WIDTH = FRAC_BITS + GUARD_BITS + 10;
    localparam integer ANGLE_BITS  = FRAC_BITS + 10;

    wire [2:0] nibbles   = notes[`CORDIC_NOTE_NIBBLES];
    wire [1:0] quadrant  = notes[`CORDIC_NOTE_QUADRANT];
    wire       on_axis   = notes[`CORDIC_NOTE_ON_AXIS];
    wire       z_on_axis = notes[`CORDIC_NOTE_Z_ON_AXIS];
    wire       outside   = notes[`CORDIC_NOTE_OUTSIDE];

    wire x_overflow, y_overflow;
    assign out_overflow = x_overflow || y_overflow;

    cordic_finish_value #(
        .OPS(OPS & (`CORDIC_ROTATION | `CORDIC_POLAR)),
        .CLOCKS(CLOCKS), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS),
        .GAIN_COUNT(GAIN_COUNT), .GAIN_FACTORS(GAIN_FACTORS)
    ) u_x (
        .clk(clk), .advance(advance), .op(op), .nibbles(nibbles), .on_axis(z_on_axis),
        .word(x[VALUE_WIDTH-1:0]), .value_q(out_x), .overflow_q(x_overflow)
    );

    cordic_finish_value #(
        .OPS(OPS & `CORDIC_ROTATION),
        .CLOCKS(CLOCKS), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS),
        .GAIN_COUNT(GAIN_COUNT), .GAIN_FACTORS(GAIN_FACTORS)
    ) u_y (
        .clk(clk), .advance(advance), .op(op), .nibbles(3'd0), .on_axis(z_on_axis),
        .word(y[VALUE_WIDTH-1:0]), .value_q(out_y), .overflow_q(y_overflow)
    );

    wire [ANGLE_BITS-1:0] angle;

    cordic_finish_angle #(
        .OPS(OPS & ~`CORDIC_ROTATION), .ANGLE_BITS(ANGLE_BITS), .WIDTH(Z_WIDTH - ANGLE_GUARD - 1),
        .QUARTER(QUARTER), .QUARTER_SCALE(QUARTER_SCALE)
    ) u_z (
        .clk(clk), .advance(advance), .op(op), .quadrant(quadrant), .on_axis(on_axis),
        .measured(z[Z_WIDTH-2:ANGLE_GUARD]), .angle_q(angle)
    );

    // CLOCKS is 1 only if no operation has an angle result, and the angle is then a constant 0.
    cordic_delay #(.WIDTH(ANGLE_BITS), .CLOCKS(CLOCKS > 2 ? CLOCKS - 2 : 0)) u_angle (
        .clk(clk), .rst(1'b0), .advance(advance), .word_in(angle), .word_out(out_z)
    );

    // Carried this way up, the flag shares its registers with the delayed op if OPS has just one.
    wire accepted;
    assign out_invalid = !accepted;

    cordic_delay #(.WIDTH(TAG_BITS + 1), .CLOCKS(CLOCKS)) u_notes (
        .clk(clk), .rst(1'b0), .advance(advance),
        .word_in({|op && !outside, tag}), .word_out({accepted, out_tag})
    );

    cordic_delay #(.WIDTH(1), .CLOCKS(CLOCKS)) u_valid (
        .clk(clk), .rst(rst), .advance(advance), .word_in(valid), .word_out(out_valid)
    );

    wire unused_guard_and_arc_bits = &{x, y, z};

endmodule

`default_nettype wire
