// One stage of the pipeline: a cordic_step whose shifts are wires, and its registers.
// Takes 1 clock. No path runs from an input to an output.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_stage #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = 127,
    parameter integer SHIFT      = 0,
    parameter integer SIDE_WIDTH = 1,
    parameter integer HYPERBOLIC_SHIFT = 2,
    parameter [63:0]  HYPERBOLIC_ANGLE = 0,  // atanh(2^-HYPERBOLIC_SHIFT)
    // As cordic_step explains them.
    parameter [0:0]   LAST       = 1'b0,
    parameter integer WIDTH      = 31,
    parameter integer Z_WIDTH    = 25,
    parameter integer T_WIDTH    = 31,
    parameter integer T_LOW      = 0,
    parameter integer XY_BITS    = WIDTH,
    parameter integer Y_BITS     = WIDTH,
    parameter integer Z_BITS     = Z_WIDTH,
    parameter [`CORDIC_Z_STEPS*Z_WIDTH-1:0] Z_STEPS = 0
) (
    input  wire                         clk,
    input  wire                         rst,
    input  wire                         advance,

    input  wire                         valid,
    input  wire [`CORDIC_MODE_BITS-1:0] mode,
    input  wire                         mirrored,
    input  wire [WIDTH-1:0]             x,
    input  wire [WIDTH-1:0]             y,
    input  wire [Z_WIDTH-1:0]           z,
    input  wire [T_WIDTH-1:0]           t,
    input  wire [SIDE_WIDTH-1:0]        side,  // only passes through

    output reg                          valid_q,
    output reg  [`CORDIC_MODE_BITS-1:0] mode_q,
    output reg                          mirrored_q,
    output reg  [WIDTH-1:0]             x_q,
    output reg  [WIDTH-1:0]             y_q,
    output reg  [Z_WIDTH-1:0]           z_q,
    output reg  [T_WIDTH-1:0]           t_q,
    output reg  [SIDE_WIDTH-1:0]        side_q
);

    // ---- The terms on a circle.

    wire [WIDTH:0] circle_x = $signed({x, 1'b0})     >>> SHIFT;
    wire [WIDTH:0] circle_y = $signed({y, mirrored}) >>> SHIFT;

    // ---- An arc has three more.

    wire [WIDTH:0]   x_trim = $signed({x, 1'b0}) >>> (2 * SHIFT + 2);
    wire [WIDTH:0]   y_trim = $signed({y, 1'b0}) >>> (2 * SHIFT + 2);
    wire [T_WIDTH:0] t_term = $signed({t, 1'b0}) >>> (2 * SHIFT + 4);

    // ---- A hyperbola has another shift and another angle, and x gains the term of y.

    localparam [`CORDIC_Z_STEPS*Z_WIDTH-1:0] HYPERBOLA_Z =
        {Z_STEPS[`CORDIC_Z_STEPS*Z_WIDTH-1:Z_WIDTH], -HYPERBOLIC_ANGLE[Z_WIDTH-1:0]};

    wire [WIDTH:0] hyperbola_x =  $signed({x, 1'b0}) >>> HYPERBOLIC_SHIFT;
    wire [WIDTH:0] hyperbola_y = ~$signed({y, 1'b0}) >>> HYPERBOLIC_SHIFT;

    // ---- The step. A sample that it holds has no terms at all.

    wire hold       = `CORDIC_HAS(`CORDIC_LINEAR) && mode[`CORDIC_MODE_HOLD];
    wire hyperbolic = `CORDIC_HAS(`CORDIC_HYPERBOLIC) && mode[`CORDIC_MODE_HYPERBOLIC]
                   || `CORDIC_ONLY(`CORDIC_HYPERBOLIC | `CORDIC_LINEAR);

    wire [WIDTH:0]                     x_term, y_term;
    wire [`CORDIC_Z_STEPS*Z_WIDTH-1:0] z_steps;
    assign {x_term, y_term, z_steps} = hold       ? 0
                                     : hyperbolic ? {hyperbola_x, hyperbola_y, HYPERBOLA_Z}
                                     :              {circle_x, circle_y, Z_STEPS};

    wire               mirrored_d;
    wire [WIDTH-1:0]   x_d, y_d;
    wire [Z_WIDTH-1:0] z_d;
    wire [T_WIDTH-1:0] t_d;

    cordic_step #(
        .OPS(OPS), .WIDTH(WIDTH), .Z_WIDTH(Z_WIDTH), .T_WIDTH(T_WIDTH), .T_LOW(T_LOW),
        .T_SHORT(SHIFT == 0), .Y_IS_LATE(1'b0),
        .XY_BITS(XY_BITS), .STEP_BITS(XY_BITS - SHIFT > 2 ? XY_BITS - SHIFT : 2),
        .Y_BITS(Y_BITS), .Z_BITS(Z_BITS)
    ) u_step (
        .mode(mode), .last(LAST), .mirrored(mirrored), .x(x), .y(y), .z(z), .t(t),
        .x_term(x_term), .y_term(y_term), .x_trim(x_trim), .y_trim(y_trim), .t_term(t_term),
        .z_steps(z_steps),
        .mirrored_d(mirrored_d), .x_d(x_d), .y_d(y_d), .z_d(z_d), .t_d(t_d)
    );

    // If every operation drives the same word to zero, its top bits are known and need no register.
    // So is the sign of x, if no operation turns past the y axis.
    localparam [0:0] ONLY_VECTORING = `CORDIC_ONLY(`CORDIC_VECTORING | `CORDIC_LOG);
    localparam [0:0] ONLY_ROTATION  = `CORDIC_ONLY(`CORDIC_DRIVES_Z);
    localparam [0:0] X_POSITIVE     = `CORDIC_ONLY(`CORDIC_VECTORING | `CORDIC_HYPERBOLIC);
    localparam [WIDTH-1:0]   X_ZEROS = {WIDTH{X_POSITIVE}} << (XY_BITS - 1);
    localparam [WIDTH-1:0]   Y_ONES  = {WIDTH{ONLY_VECTORING && !LAST}} << (Y_BITS - 1);
    localparam [Z_WIDTH-1:0] Z_ZEROS = {Z_WIDTH{ONLY_ROTATION && !LAST}} << (Z_BITS - 1);

    always @(posedge clk) begin
        if (rst)          valid_q <= 1'b0;
        else if (advance) valid_q <= valid;

        if (advance) begin
            mode_q     <= mode;
            mirrored_q <= mirrored_d;
            x_q        <= x_d & ~X_ZEROS;
            y_q        <= y_d | Y_ONES;
            z_q        <= z_d & ~Z_ZEROS;
            t_q        <= t_d;
            side_q     <= side;
        end
    end

endmodule

`default_nettype wire
