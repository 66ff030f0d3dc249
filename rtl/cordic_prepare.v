// The front of the pipeline: cordic_start, and the registers that feed the first stage.
// Takes 2 + NORMALISE_CLOCKS clocks. No path runs from an input to an output.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_prepare #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = 127,
    parameter integer FRAC_BITS   = 16,
    parameter integer GUARD_BITS  = 5,
    parameter integer ANGLE_GUARD = 1,
    parameter integer TAG_BITS    = 8,
    parameter integer WIDTH       = 31,
    parameter integer Z_WIDTH     = 25,
    parameter integer T_WIDTH     = 31,
    parameter [63:0]  QUARTER     = 0,  // 90 degrees in angle codes, times 2^QUARTER_SCALE
    parameter integer QUARTER_SCALE = 24,
    parameter [WIDTH-1:0] SINCOS_START = 0,  // K, which the stages lengthen to 1
    parameter [WIDTH-1:0] ARC_START    = 0,  // 4/5, which stage 0 lengthens to 1
    parameter [63:0]  INVERSE_H        = 0,  // undoes the gain on a hyperbola; 60 fraction bits
    parameter integer NORMALISE_CLOCKS = 0
) (
    input  wire                         clk,
    input  wire                         rst,
    input  wire                         advance,

    input  wire                         in_valid,
    input  wire [4:0]                   in_op,
    input  wire [FRAC_BITS+7:0]         in_x,
    input  wire [FRAC_BITS+7:0]         in_y,
    input  wire [FRAC_BITS+9:0]         in_z,
    input  wire [TAG_BITS-1:0]          in_tag,

    // For cordic_stage.
    output wire                         valid_q,
    output reg  [`CORDIC_MODE_BITS-1:0] mode_q,
    output reg                          mirrored_q,
    output reg  [WIDTH-1:0]             x_q,
    output reg  [WIDTH-1:0]             y_q,
    output reg  [Z_WIDTH-1:0]           z_q,
    output reg  [T_WIDTH-1:0]           t_q,

    // For cordic_finish.
    output wire [TAG_BITS-1:0]          tag_q,
    output reg  [`CORDIC_OP_COUNT-1:0]  op_q,
    output reg  [`CORDIC_NOTE_BITS-1:0] notes_q
);

    wire [`CORDIC_OP_COUNT-1:0]  op;
    wire [`CORDIC_NOTE_BITS-1:0] notes;
    wire [`CORDIC_MODE_BITS-1:0] mode;
    wire                         mirrored;
    wire [WIDTH-1:0]             x, y;
    wire [Z_WIDTH-1:0]           z;
    wire [T_WIDTH-1:0]           t;

    cordic_start #(
        .OPS(OPS), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS), .ANGLE_GUARD(ANGLE_GUARD),
        .WIDTH(WIDTH), .Z_WIDTH(Z_WIDTH), .T_WIDTH(T_WIDTH),
        .QUARTER(QUARTER), .QUARTER_SCALE(QUARTER_SCALE),
        .SINCOS_START(SINCOS_START), .ARC_START(ARC_START),
        .INVERSE_H(INVERSE_H), .NORMALISE_CLOCKS(NORMALISE_CLOCKS)
    ) u_start (
        .clk(clk), .advance(advance), .in_op(in_op), .in_x(in_x), .in_y(in_y), .in_z(in_z),
        .op_q(op), .notes_q(notes), .mode(mode), .mirrored(mirrored), .x(x), .y(y), .z(z), .t(t)
    );

    cordic_delay #(.WIDTH(1), .CLOCKS(2 + NORMALISE_CLOCKS)) u_valid (
        .clk(clk), .rst(rst), .advance(advance), .word_in(in_valid), .word_out(valid_q)
    );

    cordic_delay #(.WIDTH(TAG_BITS), .CLOCKS(2 + NORMALISE_CLOCKS)) u_tag (
        .clk(clk), .rst(1'b0), .advance(advance), .word_in(in_tag), .word_out(tag_q)
    );

    always @(posedge clk) begin
        if (advance) begin
            op_q       <= op;
            notes_q    <= notes;
            mode_q     <= mode;
            mirrored_q <= mirrored;
            x_q        <= x;
            y_q        <= y;
            z_q        <= z;
            t_q        <= t;
        end
    end

endmodule

`default_nettype wire
