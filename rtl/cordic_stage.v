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

    wire [WIDTH:0]   x_term = $signed({x, 1'b0})     >>> SHIFT;
    wire [WIDTH:0]   y_term = $signed({y, mirrored}) >>> SHIFT;
    wire [WIDTH:0]   x_trim = $signed({x, 1'b0})     >>> (2 * SHIFT + 2);
    wire [WIDTH:0]   y_trim = $signed({y, 1'b0})     >>> (2 * SHIFT + 2);
    wire [T_WIDTH:0] t_term = $signed({t, 1'b0})     >>> (2 * SHIFT + 4);

    wire               mirrored_d;
    wire [WIDTH-1:0]   x_d, y_d;
    wire [Z_WIDTH-1:0] z_d;
    wire [T_WIDTH-1:0] t_d;

    cordic_step #(
        .OPS(OPS), .WIDTH(WIDTH), .Z_WIDTH(Z_WIDTH), .T_WIDTH(T_WIDTH), .T_LOW(T_LOW),
        .XY_BITS(XY_BITS), .STEP_BITS(XY_BITS - SHIFT > 2 ? XY_BITS - SHIFT : 2),
        .Y_BITS(Y_BITS), .Z_BITS(Z_BITS)
    ) u_step (
        .mode(mode), .last(LAST), .mirrored(mirrored), .x(x), .y(y), .z(z), .t(t),
        .x_term(x_term), .y_term(y_term), .x_trim(x_trim), .y_trim(y_trim), .t_term(t_term),
        .z_steps(Z_STEPS),
        .mirrored_d(mirrored_d), .x_d(x_d), .y_d(y_d), .z_d(z_d), .t_d(t_d)
    );

    // If every operation drives the same word to zero, its top bits are known and need no register.
    localparam [0:0] ONLY_VECTORING = `CORDIC_ONLY(`CORDIC_VECTORING);
    localparam [0:0] ONLY_ROTATION  = `CORDIC_ONLY(`CORDIC_ROTATION);
    localparam [WIDTH-1:0]   X_ZEROS = {WIDTH{ONLY_VECTORING}} << (XY_BITS - 1);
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
