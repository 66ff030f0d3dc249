// The pipeline: prepare, the stages, finish and the output buffer, which stalls them all at once.
// It takes a sample in every clock. No path runs from an input to an output.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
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

    `include "cordic_constants.vh"

    // The blocks take 2 + NORMALISE_CLOCKS + STAGE_COUNT + FINISH_CLOCKS + 1 clocks.
    localparam integer NORMALISE_CLOCKS = `CORDIC_HAS(`CORDIC_LOG) ? 1 : 0;
    localparam integer STAGE_COUNT      = `CORDIC_ONLY(`CORDIC_LINEAR) ? 0 : STAGES;
    localparam [0:0]   LINEAR_STEPS     = `CORDIC_HAS(`CORDIC_LINEAR_STEPS);
    localparam integer FINISH_CLOCKS    = LINEAR_STEPS ? FRAC_BITS + 11
                                        : `CORDIC_ONLY(`CORDIC_SINCOS) ? 1 : 2 + GAIN_COUNT;
    localparam integer SIDE_WIDTH       = `CORDIC_NOTE_BITS + `CORDIC_OP_COUNT + TAG_BITS;

    // Entry k of each array goes into stage k.
    wire                         advance = in_ready;
    wire                         valid    [0:STAGE_COUNT];
    wire [`CORDIC_MODE_BITS-1:0] mode     [0:STAGE_COUNT];
    wire                         mirrored [0:STAGE_COUNT];
    wire [WIDTH-1:0]             x        [0:STAGE_COUNT];
    wire [WIDTH-1:0]             y        [0:STAGE_COUNT];
    wire [Z_WIDTH-1:0]           z        [0:STAGE_COUNT];
    wire [T_WIDTH-1:0]           t        [0:STAGE_COUNT];
    wire [SIDE_WIDTH-1:0]        side     [0:STAGE_COUNT];

    // What only finish needs rides beside the stages as one word.
    wire [TAG_BITS-1:0]          tag_in, tag_out;
    wire [`CORDIC_OP_COUNT-1:0]  op_in, op_out;
    wire [`CORDIC_NOTE_BITS-1:0] notes_in, notes_out;
    assign side[0] = {notes_in, op_in, tag_in};
    assign {notes_out, op_out, tag_out} = side[STAGE_COUNT];

    cordic_prepare #(
        .OPS(OPS), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS),
        .ANGLE_GUARD(ANGLE_GUARD), .TAG_BITS(TAG_BITS),
        .WIDTH(WIDTH), .Z_WIDTH(Z_WIDTH), .T_WIDTH(T_WIDTH),
        .QUARTER(QUARTER), .QUARTER_SCALE(QUARTER_SCALE),
        .SINCOS_START(SINCOS_START[WIDTH-1:0]), .ARC_START(ARC_START[WIDTH-1:0]),
        .INVERSE_H(INVERSE_H), .NORMALISE_CLOCKS(NORMALISE_CLOCKS)
    ) u_prepare (
        .clk(clk), .rst(rst), .advance(advance),
        .in_valid(in_valid), .in_op(in_op), .in_x(in_x), .in_y(in_y), .in_z(in_z), .in_tag(in_tag),
        .valid_q(valid[0]), .mode_q(mode[0]), .mirrored_q(mirrored[0]),
        .x_q(x[0]), .y_q(y[0]), .z_q(z[0]), .t_q(t[0]),
        .tag_q(tag_in), .op_q(op_in), .notes_q(notes_in)
    );

    genvar k;
    generate
        for (k = 0; k < STAGE_COUNT; k = k + 1) begin : g_stage
            localparam [63:0] HYPERBOLIC_ANGLE = hyperbolic_angle(k);
            // On a circle stage 0 can leave 53 degrees, and a later one its own angle. On a
            // hyperbola each leaves less than twice its own. The rounding of the table comes on top.
            localparam [63:0]  CIRCLE_LEFT = to_z(k == 0 ? 64'd2 * atan_radians(1) : atan_radians(k));
            localparam integer Z_BITS      = max(
                `CORDIC_ONLY(`CORDIC_HYPERBOLIC | `CORDIC_LINEAR) ? 0 : signed_bits(CIRCLE_LEFT + 64'd2 + k),
                `CORDIC_HAS(`CORDIC_HYPERBOLIC) ? signed_bits(64'd2 * HYPERBOLIC_ANGLE + 64'd2 + k) : 0);
            // Below the argument, t starts as copies of one bit. Stage k shifts 2k + 4 of them out.
            localparam integer T_COPIES = T_WIDTH - 2 - FRAC_BITS - k * (k + 3);
            localparam integer T_LOW    = T_COPIES >= 2 * k + 4 ? T_COPIES : 0;

            cordic_stage #(
                .OPS(OPS), .SHIFT(k), .LAST(k == STAGES - 1), .T_LOW(T_LOW),
                .WIDTH(WIDTH), .Z_WIDTH(Z_WIDTH), .T_WIDTH(T_WIDTH), .SIDE_WIDTH(SIDE_WIDTH),
                .Z_STEPS(z_steps(k)), .XY_BITS(XY_BITS), .Z_BITS(Z_BITS),
                .HYPERBOLIC_SHIFT(hyperbolic_shift(k)), .HYPERBOLIC_ANGLE(HYPERBOLIC_ANGLE),
                // What is driven to zero loses a bit a stage, down to the size of the rounding noise.
                .Y_BITS(max(XY_BITS - k, 9))
            ) u_stage (
                .clk(clk), .rst(rst), .advance(advance),
                .valid(valid[k]), .mode(mode[k]), .mirrored(mirrored[k]),
                .x(x[k]), .y(y[k]), .z(z[k]), .t(t[k]), .side(side[k]),
                .valid_q(valid[k+1]), .mode_q(mode[k+1]), .mirrored_q(mirrored[k+1]),
                .x_q(x[k+1]), .y_q(y[k+1]), .z_q(z[k+1]), .t_q(t[k+1]), .side_q(side[k+1])
            );
        end
    endgenerate

    wire unused_after_the_stages = &{mode[STAGE_COUNT], mirrored[STAGE_COUNT], t[STAGE_COUNT]};

    wire                 done_valid, done_invalid, done_overflow;
    wire [FRAC_BITS+7:0] done_x, done_y;
    wire [FRAC_BITS+9:0] done_z;
    wire [TAG_BITS-1:0]  done_tag;

    cordic_finish #(
        .OPS(OPS), .CLOCKS(FINISH_CLOCKS), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS),
        .ANGLE_GUARD(ANGLE_GUARD), .TAG_BITS(TAG_BITS), .WIDTH(WIDTH), .Z_WIDTH(Z_WIDTH),
        .QUARTER(QUARTER), .QUARTER_SCALE(QUARTER_SCALE),
        .GAIN_COUNT(GAIN_COUNT), .GAIN_FACTORS(GAIN_FACTORS),
        .LINEAR_WIDTH(LINEAR_STEPS ? LINEAR_WIDTH : 0)
    ) u_finish (
        .clk(clk), .rst(rst), .advance(advance),
        .valid(valid[STAGE_COUNT]), .x(x[STAGE_COUNT]), .y(y[STAGE_COUNT]), .z(z[STAGE_COUNT]),
        .tag(tag_out), .op(op_out), .notes(notes_out),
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
