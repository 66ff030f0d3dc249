// The pipeline: prepare, the stages, finish and the output buffer, which stalls them all at once.
// Every width and constant is derived here from the parameters; docs/arithmetic.md says why.

`default_nettype none
`include "cordic_ops.vh"

module cordic_pipeline #(
    parameter integer STAGES     = 16,
    parameter integer FRAC_BITS  = 16,
    parameter integer GUARD_BITS = 5,
    parameter [`CORDIC_OP_COUNT-1:0] OPS = 127,
    parameter integer ANGLE_UNIT = 0,
    parameter integer TAG_BITS   = 8
) (
    input  wire                 clk,
    input  wire                 rst,

    input  wire                 in_valid,
    output wire                 in_ready,
    input  wire [4:0]           in_op,
    input  wire [FRAC_BITS+7:0] in_x,
    input  wire [FRAC_BITS+7:0] in_y,
    input  wire [FRAC_BITS+9:0] in_z,
    input  wire [TAG_BITS-1:0]  in_tag,

    output wire                 out_valid,
    input  wire                 out_ready,
    output wire [FRAC_BITS+7:0] out_x,
    output wire [FRAC_BITS+7:0] out_y,
    output wire [FRAC_BITS+9:0] out_z,
    output wire                 out_invalid,
    output wire                 out_overflow,
    output wire [TAG_BITS-1:0]  out_tag
);

    `include "cordic_math.vh"

    // ---- x, y and t. Operations share the adders from bit 0 up, each with its own binary point,
    // so leaving one out drops top bits and changes no result of the others.

    localparam integer POINT        = FRAC_BITS + GUARD_BITS;
    localparam integer SINCOS_BITS  = POINT + 2;
    localparam integer VECTOR_BITS  = POINT + 10;  // a corner of the format grows to 298
    localparam integer T_WIDTH      = POINT + FRAC_BITS / 2 + 2;  // arcs are steep near 1
    localparam integer WIDTH        = max(VECTOR_BITS, T_WIDTH);
    localparam integer XY_BITS      = max(`CORDIC_HAS(`CORDIC_ARC) ? T_WIDTH : SINCOS_BITS,
        `CORDIC_HAS(`CORDIC_ROTATE | `CORDIC_VECTORING) ? VECTOR_BITS : SINCOS_BITS);

    localparam [63:0] K            = inverse_gain(STAGES);
    localparam [63:0] SINCOS_START = K >> (60 - POINT);
    localparam [63:0] ARC_START    = (64'd4 << (T_WIDTH - 2)) / 64'd5;

    localparam [127:0] GAIN_FACTORS = gain_factors(K, POINT + 5);
    localparam integer GAIN_COUNT   = `CORDIC_HAS(`CORDIC_SCALED) ? factor_count(GAIN_FACTORS) : 0;

    // ---- z.

    localparam integer ANGLE_GUARD   = max(GUARD_BITS - 4, 0);
    localparam integer Z_WIDTH       = FRAC_BITS + ANGLE_GUARD + (ANGLE_UNIT == 1 ? 10 : 8);
    localparam [63:0]  HALF_PI       = 64'd2 * atan_radians(0);
    localparam integer QUARTER_SCALE = 24;
    localparam [63:0]  QUARTER       =  // 90 degrees in angle codes, times 2^QUARTER_SCALE
          ANGLE_UNIT == 0 ? 64'd90 << (FRAC_BITS + QUARTER_SCALE)
        : ANGLE_UNIT == 1 ? 64'd1 << (FRAC_BITS + 8 + QUARTER_SCALE)
        :                   HALF_PI >> (60 - FRAC_BITS - 6 - QUARTER_SCALE);

    // The z word nearest to an angle in radians.
    function [63:0] to_z(input [63:0] radians);
        to_z = ((mul_div(radians, QUARTER, HALF_PI) >> (QUARTER_SCALE - ANGLE_GUARD - 1)) + 64'd1) >> 1;
    endfunction

    // ---- The blocks, which take 2 + STAGES + FINISH_CLOCKS + 1 clocks.
    // Entry k of each array goes into stage k.

    localparam integer FINISH_CLOCKS = `CORDIC_ONLY(`CORDIC_SINCOS) ? 1 : 2 + GAIN_COUNT;
    localparam integer SIDE_WIDTH    = TAG_BITS + `CORDIC_OP_COUNT + 8;

    wire                  advance = in_ready;
    wire                  valid    [0:STAGES];
    wire                  rotation [0:STAGES];
    wire                  arc      [0:STAGES];
    wire                  mirrored [0:STAGES];
    wire [WIDTH-1:0]      x        [0:STAGES];
    wire [WIDTH-1:0]      y        [0:STAGES];
    wire [Z_WIDTH-1:0]    z        [0:STAGES];
    wire [T_WIDTH-1:0]    t        [0:STAGES];
    wire [SIDE_WIDTH-1:0] side     [0:STAGES];

    // What prepare notes for finish rides beside the stages as one word.
    wire [TAG_BITS-1:0]         tag_in, tag_out;
    wire [`CORDIC_OP_COUNT-1:0] op_in, op_out;
    wire [7:0]                  notes_in, notes_out;
    assign side[0] = {tag_in, op_in, notes_in};
    assign {tag_out, op_out, notes_out} = side[STAGES];

    cordic_prepare #(
        .OPS(OPS), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS),
        .ANGLE_GUARD(ANGLE_GUARD), .TAG_BITS(TAG_BITS),
        .WIDTH(WIDTH), .Z_WIDTH(Z_WIDTH), .T_WIDTH(T_WIDTH),
        .QUARTER(QUARTER), .QUARTER_SCALE(QUARTER_SCALE),
        .SINCOS_START(SINCOS_START[WIDTH-1:0]), .ARC_START(ARC_START[WIDTH-1:0])
    ) u_prepare (
        .clk(clk), .rst(rst), .advance(advance),
        .in_valid(in_valid), .in_op(in_op), .in_x(in_x), .in_y(in_y), .in_z(in_z), .in_tag(in_tag),
        .valid_q(valid[0]), .rotation_q(rotation[0]), .arc_q(arc[0]), .mirrored_q(mirrored[0]),
        .x_q(x[0]), .y_q(y[0]), .z_q(z[0]), .t_q(t[0]),
        .tag_q(tag_in), .op_q(op_in), .nibbles_q(notes_in[7:5]), .quadrant_q(notes_in[4:3]),
        .on_axis_q(notes_in[2]), .z_on_axis_q(notes_in[1]), .outside_q(notes_in[0])
    );

    genvar k;
    generate
        for (k = 0; k < STAGES; k = k + 1) begin : g_stage
            localparam [63:0] ANGLE     = to_z(atan_radians(k));
            localparam [63:0] ARC_ANGLE = to_z(64'd2 * atan_radians(k + 1));
            // Stage 0 can leave 53 degrees. A later one leaves its own angle at most, plus the
            // rounding of the table so far.
            localparam [63:0] Z_LEFT    = (k == 0 ? ARC_ANGLE : ANGLE) + 64'd2 + k;
            // Below the argument, t starts as copies of one bit. Stage k shifts 2k + 4 of them out.
            localparam integer T_COPIES = T_WIDTH - 2 - FRAC_BITS - k * (k + 3);
            localparam integer T_LOW    = T_COPIES >= 2 * k + 4 ? T_COPIES : 0;

            cordic_stage #(
                .OPS(OPS), .SHIFT(k), .LAST(k == STAGES - 1), .T_LOW(T_LOW),
                .WIDTH(WIDTH), .Z_WIDTH(Z_WIDTH), .T_WIDTH(T_WIDTH), .SIDE_WIDTH(SIDE_WIDTH),
                .ANGLE(ANGLE[Z_WIDTH-1:0]), .ARC_ANGLE(ARC_ANGLE[Z_WIDTH-1:0]),
                .XY_BITS(XY_BITS), .Z_BITS(signed_bits(Z_LEFT)),
                // What is driven to zero loses a bit a stage, down to the size of the rounding noise.
                .Y_BITS(max(XY_BITS - k, 9))
            ) u_stage (
                .clk(clk), .rst(rst), .advance(advance),
                .valid(valid[k]), .rotation(rotation[k]), .arc(arc[k]), .mirrored(mirrored[k]),
                .x(x[k]), .y(y[k]), .z(z[k]), .t(t[k]), .side(side[k]),
                .valid_q(valid[k+1]), .rotation_q(rotation[k+1]), .arc_q(arc[k+1]),
                .mirrored_q(mirrored[k+1]),
                .x_q(x[k+1]), .y_q(y[k+1]), .z_q(z[k+1]), .t_q(t[k+1]), .side_q(side[k+1])
            );
        end
    endgenerate

    wire                 done_valid, done_invalid, done_overflow;
    wire [FRAC_BITS+7:0] done_x, done_y;
    wire [FRAC_BITS+9:0] done_z;
    wire [TAG_BITS-1:0]  done_tag;

    cordic_finish #(
        .OPS(OPS), .CLOCKS(FINISH_CLOCKS), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS),
        .ANGLE_GUARD(ANGLE_GUARD), .TAG_BITS(TAG_BITS), .WIDTH(WIDTH), .Z_WIDTH(Z_WIDTH),
        .QUARTER(QUARTER), .QUARTER_SCALE(QUARTER_SCALE),
        .GAIN_COUNT(GAIN_COUNT), .GAIN_FACTORS(GAIN_FACTORS)
    ) u_finish (
        .clk(clk), .rst(rst), .advance(advance),
        .valid(valid[STAGES]), .x(x[STAGES]), .y(y[STAGES]), .z(z[STAGES]),
        .tag(tag_out), .op(op_out), .nibbles(notes_out[7:5]), .quadrant(notes_out[4:3]),
        .on_axis(notes_out[2]), .z_on_axis(notes_out[1]), .outside(notes_out[0]),
        .out_valid(done_valid), .out_x(done_x), .out_y(done_y), .out_z(done_z),
        .out_invalid(done_invalid), .out_overflow(done_overflow), .out_tag(done_tag)
    );

    cordic_output_buffer #(.WIDTH(3 * FRAC_BITS + 28 + TAG_BITS)) u_output_buffer (
        .clk(clk), .rst(rst),
        .in_valid(done_valid), .in_ready(in_ready),
        .in_data({done_x, done_y, done_z, done_invalid, done_overflow, done_tag}),
        .out_valid(out_valid), .out_ready(out_ready),
        .out_data({out_x, out_y, out_z, out_invalid, out_overflow, out_tag})
    );

endmodule

`default_nettype wire
