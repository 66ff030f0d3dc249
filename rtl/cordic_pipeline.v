// The pipeline: prepare, the stages, finish and the output buffer, which stalls them all at once.
// It takes a sample in every clock. No path runs from an input to an output.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_pipeline #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = 127,
    parameter integer STAGES      = 16,
    parameter integer TAG_BITS    = 8,
    parameter integer VALUE_BITS  = 24,
    parameter integer FRAC_BITS   = 16,
    parameter integer GUARD_BITS  = 5,
    parameter integer ANGLE_BITS  = 26,
    parameter integer ANGLE_UNIT  = 0,
    parameter [0:0]   REMOVE_GAIN = 1'b1,
    parameter [0:0]   MIRRORED    = 1'b1,  // the stages are built on cordic_step_mirrored
    parameter integer STEPS_PER_CLOCK = 1
) (
    input  wire                  clk,
    input  wire                  rst,

    input  wire                  in_valid,
    output wire                  in_ready,
    input  wire [4:0]            in_op,
    input  wire [VALUE_BITS-1:0] in_x,
    input  wire [VALUE_BITS-1:0] in_y,
    input  wire [ANGLE_BITS-1:0] in_z,
    input  wire [TAG_BITS-1:0]   in_tag,

    output wire                  out_valid,
    input  wire                  out_ready,
    output wire [VALUE_BITS-1:0] out_x,
    output wire [VALUE_BITS-1:0] out_y,
    output wire [ANGLE_BITS-1:0] out_z,
    output wire                  out_invalid,
    output wire                  out_overflow,
    output wire [TAG_BITS-1:0]   out_tag
);

    `include "cordic_constants.vh"

    // ---- The steps: prepare's, one for each stage, finish's and the output buffer.

    localparam integer PREPARE_STEPS = `CORDIC_HAS(`CORDIC_LOG) ? 3 : 2;
    localparam integer STAGE_COUNT   = `CORDIC_ONLY(`CORDIC_LINEAR) ? 0 : STAGES;
    localparam integer FINISH_STEPS  = `CORDIC_ONLY(`CORDIC_SINCOS) ? 1 : 2 + max(GAIN_COUNT, LINEAR_COUNT);
    localparam integer BUFFER_STEP   = PREPARE_STEPS + STAGE_COUNT + FINISH_STEPS;

    // Bit i is set if step i keeps its registers, as every STEPS_PER_CLOCK-th does, counted back from
    // the output buffer. Each block gets the bits from its own first step on.
    function [127:0] kept_steps(input integer n);
        integer i;
        for (i = 0; i < 128; i = i + 1) kept_steps[i] = i <= BUFFER_STEP && (BUFFER_STEP - i) % n == 0;
    endfunction

    localparam [127:0] KEPT = kept_steps(STEPS_PER_CLOCK);

    // A table stands for so many stages, if the vector always starts as a constant.
    localparam integer TABLE_STAGES = !`CORDIC_ONLY(`CORDIC_SINCOS | `CORDIC_TAN) ? 0 : MIRRORED ? 4 : 6;

    wire advance = in_ready;

    // ---- Prepare.

    wire                         start_valid, start_clockwise;
    wire [WIDTH-1:0]             start_x, start_y;
    wire [Z_WIDTH-1:0]           start_z;
    wire [T_WIDTH-1:0]           start_t;
    wire [`CORDIC_MODE_BITS-1:0] start_mode;
    wire [`CORDIC_OP_COUNT-1:0]  start_op;
    wire [`CORDIC_FACT_BITS-1:0] start_facts;

    localparam [0:0] STARTS_MIRRORED = MIRRORED && TABLE_STAGES == 0;

    cordic_prepare #(
        .OPS(OPS), .STEPS(PREPARE_STEPS), .KEPT(KEPT),
        .MIRRORS_Y(STARTS_MIRRORED), .MIRRORS_Z(STARTS_MIRRORED && `CORDIC_MIRRORS_Z),
        .VALUE_BITS(VALUE_BITS), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS), .VECTOR_BITS(VECTOR_BITS),
        .ANGLE_BITS(ANGLE_BITS), .ANGLE_GUARD(ANGLE_GUARD), .CIRCLE_Z_BITS(CIRCLE_Z_BITS),
        .WIDTH(WIDTH), .Z_WIDTH(Z_WIDTH), .QUARTER(QUARTER), .QUARTER_SCALE(QUARTER_SCALE),
        .T_WIDTH(T_WIDTH), .MOST_NIBBLES(MOST_NIBBLES), .AXES_HAVE_CODES(AXES_HAVE_CODES), .INVERSE_H(INVERSE_H),
        .SINCOS_START(SINCOS_START[WIDTH-1:0]), .ARC_START(ARC_START[WIDTH-1:0])
    ) u_prepare (
        .clk(clk), .advance(advance), .in_op(in_op), .in_x(in_x), .in_y(in_y), .in_z(in_z),
        .mode(start_mode), .clockwise(start_clockwise), .x(start_x), .y(start_y), .z(start_z), .t(start_t),
        .op(start_op), .facts(start_facts)
    );

    cordic_registers #(.STEPS(PREPARE_STEPS - 1), .KEPT(KEPT)) u_start_valid (
        .clk(clk), .rst(rst), .advance(advance), .d(in_valid), .q(start_valid)
    );

    // ---- The registers. g_state[k] holds a sample after k stages. Its mode rides beside the words,
    // and so does what only finish needs. The direction is held both ways up: from one register,
    // Yosys shares gates between the adders of x and y, and takes more LUTs.

    localparam integer RIDE_BITS = `CORDIC_FACT_BITS + `CORDIC_OP_COUNT + `CORDIC_MODE_BITS;

    genvar k;
    generate
        for (k = 0; k <= STAGE_COUNT; k = k < TABLE_STAGES ? TABLE_STAGES : k + 1) begin : g_state
            localparam integer STEPS  = k == TABLE_STAGES && k > 0 ? k : 1;  // since the state before
            localparam integer LAST   = PREPARE_STEPS - 1 + k;               // the last of those steps
            localparam [127:0] ON_WAY = KEPT >> (LAST + 1 - STEPS);

            wire                 valid_d, valid_q, clockwise_d, clockwise_q, anticlockwise_q;
            wire [XY_BITS-1:0]   x_d, x_q, y_d, y_q;
            wire [Z_WIDTH-1:0]   z_d, z_q;
            wire [T_BITS-1:0]    t_d, t_q;
            wire [RIDE_BITS-1:0] ride_d, ride_q;

            if (k == 0) begin : g_prepared
                assign {valid_d, ride_d} = {start_valid, start_facts, start_op, start_mode};
                assign {clockwise_d, x_d, y_d, z_d, t_d} =
                    {start_clockwise, start_x[XY_BITS-1:0], start_y[XY_BITS-1:0], start_z, start_t[T_BITS-1:0]};
            end else begin : g_later
                assign valid_d = g_state[k-STEPS].valid_q;
                assign ride_d  = g_state[k-STEPS].ride_q;
            end

            cordic_registers #(.STEPS(STEPS), .KEPT(ON_WAY)) u_valid (
                .clk(clk), .rst(rst), .advance(advance), .d(valid_d), .q(valid_q)
            );
            cordic_registers #(.WIDTH(RIDE_BITS), .STEPS(STEPS), .KEPT(ON_WAY)) u_ride (
                .clk(clk), .rst(1'b0), .advance(advance), .d(ride_d), .q(ride_q)
            );
            cordic_registers #(.WIDTH(2 + 2 * XY_BITS + Z_WIDTH + T_BITS), .KEPT(KEPT >> LAST)) u_words (
                .clk(clk), .rst(1'b0), .advance(advance),
                .d({z_d, y_d, x_d, t_d, clockwise_d, !clockwise_d}),  // z on top, where Yosys trims a word
                .q({z_q, y_q, x_q, t_q, clockwise_q, anticlockwise_q})
            );
            `CORDIC_UNUSED({anticlockwise_q, clockwise_q, x_q, y_q, t_q, ride_q})
        end
    endgenerate

    // ---- The logic between them: the start table, if there is one, and the stages.

    generate
        if (TABLE_STAGES > 0) begin : g_table
            localparam [64*6-1:0] ANGLES =
                {circle_angle(5), circle_angle(4), circle_angle(3), circle_angle(2), circle_angle(1), circle_angle(0)};

            cordic_start_table #(
                .STEPS(TABLE_STAGES), .KEPT(KEPT >> PREPARE_STEPS), .MIRRORED(MIRRORED),
                .WIDTH(XY_BITS), .Z_WIDTH(Z_WIDTH), .Z_BITS(z_bits(TABLE_STAGES - 1)),
                .START(SINCOS_START), .ANGLES(ANGLES[64*TABLE_STAGES-1:0])
            ) u_table (
                .clk(clk), .advance(advance), .half_turn(g_state[0].x_q[XY_BITS-1]), .z(g_state[0].z_q),
                .clockwise_d(g_state[TABLE_STAGES].clockwise_d),
                .x_d(g_state[TABLE_STAGES].x_d), .y_d(g_state[TABLE_STAGES].y_d), .z_d(g_state[TABLE_STAGES].z_d)
            );
            assign g_state[TABLE_STAGES].t_d = 1'b0;
        end

        for (k = TABLE_STAGES; k < STAGE_COUNT; k = k + 1) begin : g_stage
            localparam [63:0]  CIRCLE = circle_angle(k), ARC = arc_angle(k), HYPERBOLA = hyperbolic_angle(k);
            localparam integer Z_BITS = `CORDIC_ONLY(`CORDIC_DRIVES_Z) && z_bits(k) < Z_WIDTH ? z_bits(k) : Z_WIDTH;

            wire [`CORDIC_MODE_BITS-1:0] mode = g_state[k].ride_q[`CORDIC_MODE_BITS-1:0];
            wire [Z_WIDTH-1:0]           angle, minus_angle;
            assign {minus_angle, angle} = `CORDIC_BYPASSES(mode)     ? 0
                                        : `CORDIC_ON_HYPERBOLA(mode) ? {-HYPERBOLA[Z_WIDTH-1:0], HYPERBOLA[Z_WIDTH-1:0]}
                                        : mode[`CORDIC_MODE_ARC]     ? {-ARC[Z_WIDTH-1:0], ARC[Z_WIDTH-1:0]}
                                        :                              {-CIRCLE[Z_WIDTH-1:0], CIRCLE[Z_WIDTH-1:0]};

            cordic_stage #(
                .OPS(OPS), .K(k), .LAST(k == STAGES - 1), .MIRRORED(MIRRORED), .WIDTH(XY_BITS),
                .Z_WIDTH(Z_WIDTH), .Z_BITS(Z_BITS), .T_WIDTH(T_BITS), .T_COPIES(ARC_POINT - FRAC_BITS)
            ) u_stage (
                .mode(mode), .angle(angle), .minus_angle(minus_angle),
                .anticlockwise(g_state[k].anticlockwise_q), .clockwise(g_state[k].clockwise_q),
                .x(g_state[k].x_q), .y(g_state[k].y_q), .z(g_state[k].z_q), .t(g_state[k].t_q),
                .clockwise_d(g_state[k+1].clockwise_d),
                .x_d(g_state[k+1].x_d), .y_d(g_state[k+1].y_d), .z_d(g_state[k+1].z_d), .t_d(g_state[k+1].t_d)
            );
        end
    endgenerate

    // ---- Finish, and the output buffer.

    localparam [127:0] FINISH_KEPT = KEPT >> (PREPARE_STEPS + STAGE_COUNT);

    wire [XY_BITS-1:0]           end_x = g_state[STAGE_COUNT].x_q;
    wire [XY_BITS-1:0]           end_y = g_state[STAGE_COUNT].y_q;
    wire [`CORDIC_OP_COUNT-1:0]  end_op;
    wire [`CORDIC_FACT_BITS-1:0] end_facts;
    assign {end_facts, end_op} = g_state[STAGE_COUNT].ride_q[RIDE_BITS-1:`CORDIC_MODE_BITS];

    wire                  done_valid, done_invalid, done_overflow;
    wire [VALUE_BITS-1:0] done_x, done_y;
    wire [ANGLE_BITS-1:0] done_z;
    wire [TAG_BITS-1:0]   done_tag;

    cordic_finish #(
        .OPS(OPS), .STEPS(FINISH_STEPS), .KEPT(FINISH_KEPT),
        .VALUE_BITS(VALUE_BITS), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS), .VECTOR_BITS(VECTOR_BITS),
        .ANGLE_BITS(ANGLE_BITS), .ANGLE_GUARD(ANGLE_GUARD), .CIRCLE_Z_BITS(CIRCLE_Z_BITS),
        .WIDTH(WIDTH), .Z_WIDTH(Z_WIDTH), .QUARTER(QUARTER), .QUARTER_SCALE(QUARTER_SCALE),
        .LEAST_ANGLE(DEFAULT_SHAPE), .REMOVE_GAIN(REMOVE_GAIN), .GAIN_COUNT(GAIN_COUNT),
        .GAIN_FACTORS(GAIN_FACTORS), .LINEAR_COUNT(LINEAR_COUNT), .LINEAR_WIDTH(LINEAR_WIDTH)
    ) u_finish (
        .clk(clk), .advance(advance), .op(end_op), .facts(end_facts), .z(g_state[STAGE_COUNT].z_q),
        .x({{(WIDTH-XY_BITS){end_x[XY_BITS-1]}}, end_x}), .y({{(WIDTH-XY_BITS){end_y[XY_BITS-1]}}, end_y}),
        .out_x(done_x), .out_y(done_y), .out_z(done_z), .out_invalid(done_invalid), .out_overflow(done_overflow)
    );

    cordic_registers #(.STEPS(FINISH_STEPS), .KEPT(FINISH_KEPT)) u_done_valid (
        .clk(clk), .rst(rst), .advance(advance), .d(g_state[STAGE_COUNT].valid_q), .q(done_valid)
    );
    cordic_registers #(.WIDTH(TAG_BITS), .STEPS(BUFFER_STEP), .KEPT(KEPT)) u_tag (
        .clk(clk), .rst(1'b0), .advance(advance), .d(in_tag), .q(done_tag)
    );

    cordic_output_buffer #(.WIDTH(2 * VALUE_BITS + ANGLE_BITS + 2 + TAG_BITS)) u_output_buffer (
        .clk(clk), .rst(rst),
        .in_valid(done_valid), .in_ready(in_ready),
        .in_data({done_x, done_y, done_z, done_invalid, done_overflow, done_tag}),
        .out_valid(out_valid), .out_ready(out_ready),
        .out_data({out_x, out_y, out_z, out_invalid, out_overflow, out_tag})
    );

    `CORDIC_UNUSED({start_x, start_y, start_t})

endmodule

`default_nettype wire
