// Folds the angle of a rotation into the reach of the steps, by taking off half turns, and
// tells where it lies from the nearest axis. Combinational.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_prepare_angle #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = 127,
    parameter integer ANGLE_BITS    = 26,
    parameter integer ANGLE_GUARD   = 1,
    parameter integer Z_WIDTH       = 25,
    parameter [63:0]  QUARTER       = 0,  // 90 degrees in angle codes, times 2^QUARTER_SCALE
    parameter integer QUARTER_SCALE = 24,
    parameter [0:0]   AXES_HAVE_CODES = 1'b1  // if not, only 0 is on an axis
) (
    input  wire [ANGLE_BITS-1:0] z,
    output wire [Z_WIDTH-1:0]    folded,
    output wire                  half_turn,  // an odd number of them came off
    output wire                  on_axis,    // z is a whole number of quarter turns
    output wire                  odd_axis,   // the nearest such number is odd
    output wire                  below_axis  // z is less than that
);

    `include "cordic_quarters.vh"

    // The top six bits of the angle choose the half turns to take off. That leaves 98 degrees at
    // most, and eight stages reach 99.4.
    localparam integer FINER = 12;  // more fraction bits, for working out the tables

    wire [Z_WIDTH:0]      fold_table [0:63];  // {the count is odd, the angle to add}
    wire [ANGLE_BITS+1:0] axis_table [0:63];  // {the count is odd, the first code from the nearest axis up}
    wire [10:0]           z_is_quarter;       // the angle formats span 5 quarter turns either way

    genvar i;
    generate
        for (i = 0; i < 64; i = i + 1) begin : g_fold
            localparam signed [63:0] MIDDLE = (64'sd2 * (i ^ 32) - 64'sd63) <<< (ANGLE_BITS - 7 + FINER);
            localparam signed [63:0] HALVES = (MIDDLE + quarters(9, FINER)) / quarters(2, FINER) - 64'sd4;
            localparam signed [63:0] OFFSET = -quarters(64'sd2 * HALVES, ANGLE_GUARD);
            localparam signed [63:0] COUNT  = (MIDDLE + quarters(13, FINER - 1)) / quarters(1, FINER) - 64'sd6;
            localparam signed [63:0] AXIS   = -(-quarters(COUNT, FINER) >>> FINER);
            assign fold_table[i] = {HALVES[0], OFFSET[Z_WIDTH-1:0]};
            assign axis_table[i] = {COUNT[0], AXIS[ANGLE_BITS:0]};
        end
        for (i = 0; i < 11; i = i + 1) begin : g_quarter
            localparam signed [63:0] AXIS   = quarters(i - 64'sd5, 0);
            localparam [0:0]         EXISTS = (AXES_HAVE_CODES || i == 5) && (&AXIS[63:ANGLE_BITS-1] || ~|AXIS[63:ANGLE_BITS-1]);
            assign z_is_quarter[i] = EXISTS && `CORDIC_HAS(`CORDIC_SINCOS | `CORDIC_TAN) ? z == AXIS[ANGLE_BITS-1:0] : 1'b0;
        end
    endgenerate

    wire [Z_WIDTH-1:0]                fold_offset;
    wire [ANGLE_BITS+ANGLE_GUARD-1:0] z_guarded = {z, {ANGLE_GUARD{1'b0}}};
    assign {half_turn, fold_offset} = fold_table[z[ANGLE_BITS-1-:6]];
    assign folded  = z_guarded[Z_WIDTH-1:0] + fold_offset;
    assign on_axis = |z_is_quarter;

    // Only tan asks on which side of an axis it is.
    wire signed [ANGLE_BITS:0] axis;
    assign {odd_axis, axis} = `CORDIC_HAS(`CORDIC_TAN) ? axis_table[z[ANGLE_BITS-1-:6]] : 0;
    assign below_axis       = `CORDIC_HAS(`CORDIC_TAN) ? $signed({z[ANGLE_BITS-1], z}) < axis : 1'b0;

    `CORDIC_UNUSED({z_guarded, axis, axis_table[0]})

endmodule

`default_nettype wire
