// The serial core: one stage takes every step of a sample in turn, and then removes the gain.
// Its arithmetic is in the modules that the pipeline uses, so a result has the same bits.
// No path runs from an input to an output.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_serial #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = 127,
    parameter integer STAGES      = 16,
    parameter integer TAG_BITS    = 8,
    parameter integer VALUE_BITS  = 24,
    parameter integer FRAC_BITS   = 16,
    parameter integer GUARD_BITS  = 5,
    parameter integer ANGLE_BITS  = 26,
    parameter integer ANGLE_UNIT  = 0,
    parameter [0:0]   REMOVE_GAIN = 1'b1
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

    // ---- The request. It stays in these registers until its result has left.

    wire [`CORDIC_OP_COUNT-1:0]  op;
    wire [`CORDIC_FACT_BITS-1:0] facts;
    wire [`CORDIC_MODE_BITS-1:0] mode;
    wire                         start_clockwise;
    wire [WIDTH-1:0]             x_start, y_start;
    wire [Z_WIDTH-1:0]           z_start;
    wire [T_WIDTH-1:0]           t_start;

    // Where z is not the slowest word, the stage mirrors it after the load, which saves a row of gates.
    localparam [0:0] MIRRORS_Z_LATE = `CORDIC_ONLY(`CORDIC_ROTATION);

    cordic_prepare #(
        .OPS(OPS), .MIRRORS_Y(1'b1), .MIRRORS_Z(!MIRRORS_Z_LATE),
        .VALUE_BITS(VALUE_BITS), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS), .VECTOR_BITS(VECTOR_BITS),
        .ANGLE_BITS(ANGLE_BITS), .ANGLE_GUARD(ANGLE_GUARD), .CIRCLE_Z_BITS(CIRCLE_Z_BITS),
        .WIDTH(WIDTH), .Z_WIDTH(Z_WIDTH), .QUARTER(QUARTER), .QUARTER_SCALE(QUARTER_SCALE),
        .T_WIDTH(T_WIDTH), .MOST_NIBBLES(MOST_NIBBLES), .AXES_HAVE_CODES(AXES_HAVE_CODES), .INVERSE_H(INVERSE_H),
        .SINCOS_START(SINCOS_START[WIDTH-1:0]), .ARC_START(ARC_START[WIDTH-1:0])
    ) u_prepare (
        .clk(clk), .advance(in_ready), .in_op(in_op), .in_x(in_x), .in_y(in_y), .in_z(in_z),
        .mode(mode), .clockwise(start_clockwise), .x(x_start), .y(y_start), .z(z_start), .t(t_start),
        .op(op), .facts(facts)
    );

    cordic_registers #(.WIDTH(TAG_BITS)) u_tag (.clk(clk), .rst(1'b0), .advance(in_ready), .d(in_tag), .q(out_tag));

    // ---- What follows the turns. A root, and polar's length, are shifted into place. To remove the
    // gain, that shift halves the vector too, and a step for each further factor follows. An angle
    // takes two clocks to finish, and so waits for one. The linear steps take one to load.

    localparam [`CORDIC_OP_COUNT-1:0] SCALED  = REMOVE_GAIN ? `CORDIC_SCALED : 0;
    localparam [`CORDIC_OP_COUNT-1:0] SHIFTED = SCALED | `CORDIC_POLAR | `CORDIC_SQRT;

    localparam integer SHORT_STEPS  = STAGES + 1;
    localparam integer SCALED_STEPS = STAGES + 1 + GAIN_COUNT;
    localparam integer LINEAR_STEPS = STAGES + 1 + LINEAR_COUNT;
    localparam integer COUNT_BITS   = $clog2(max(SCALED_STEPS, LINEAR_STEPS) + 1);

    wire scaled  = |(op & SCALED);
    wire shifted = |(op & SHIFTED);
    wire angle   = |(op & (`CORDIC_VECTORING | `CORDIC_ARC));
    wire linear  = |(op & `CORDIC_LINEAR_STEPS);

    wire [COUNT_BITS-1:0] steps = linear           ? LINEAR_STEPS[COUNT_BITS-1:0]
                                : scaled           ? SCALED_STEPS[COUNT_BITS-1:0]
                                : shifted || angle ? SHORT_STEPS[COUNT_BITS-1:0] : STAGES[COUNT_BITS-1:0];
    wire [COUNT_BITS-1:0] count;
    wire                  loading, turning, last, turned, busy;

    cordic_serial_control #(.STAGES(STAGES), .COUNT_BITS(COUNT_BITS)) u_control (
        .clk(clk), .rst(rst),
        .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready),
        .steps(steps), .skip(|(op & `CORDIC_LINEAR)), .count_q(count),
        .loading_q(loading), .turning_q(turning), .last_q(last), .turned_q(turned), .busy_q(busy)
    );

    // ---- The angle and the shift of each step, looked up a clock ahead.

    localparam integer CIRCLE_BITS = $clog2(STAGES);
    localparam integer TURN_BITS   =
        `CORDIC_HAS(`CORDIC_HYPERBOLIC) ? $clog2(`CORDIC_HYPERBOLIC_SHIFT(STAGES - 1) + 1) : CIRCLE_BITS;
    localparam integer SHIFT_BITS  = max(max(TURN_BITS, `CORDIC_HAS(SCALED | `CORDIC_POLAR) ? 5 : 0),
                                         GAIN_COUNT > 0 ? $clog2(GAIN_BITS + 1) : 0);
    localparam integer ENTRY_BITS  = `CORDIC_HAS(SHIFTED) ? $clog2(SCALED_STEPS) : CIRCLE_BITS;

    wire arc        = mode[`CORDIC_MODE_ARC];
    wire hyperbolic = mode[`CORDIC_MODE_HYPERBOLIC];

    // The shift of polar's length undoes the lengthening.
    wire [4:0] halvings = `CORDIC_IS(op, `CORDIC_SQRT) ? {1'b0, facts[`CORDIC_FACT_HALVINGS]}
                                                       : {facts[`CORDIC_FACT_NIBBLES], 1'b0, REMOVE_GAIN};

    wire [Z_WIDTH-1:0] z_table     [0:2**CIRCLE_BITS-1];  // inverted, as a subtractor takes it
    wire [7:0]         shift_table [0:2**ENTRY_BITS-1];  // {subtract, shift}

    genvar k;
    generate
        for (k = 0; k < 2 ** CIRCLE_BITS; k = k + 1) begin : g_angle
            localparam [63:0] CIRCLE    = ~circle_angle(k);
            localparam [63:0] ARC       = ~arc_angle(k);
            localparam [63:0] HYPERBOLA = ~hyperbolic_angle(k);
            assign z_table[k] = hyperbolic ? HYPERBOLA[Z_WIDTH-1:0] : arc ? ARC[Z_WIDTH-1:0] : CIRCLE[Z_WIDTH-1:0];
        end
        for (k = 0; k < 2 ** ENTRY_BITS; k = k + 1) begin : g_shift
            localparam integer CIRCLE    = k;
            localparam integer HYPERBOLA = `CORDIC_HYPERBOLIC_SHIFT(k);
            localparam [127:0] FACTOR    = GAIN_FACTORS >> 8 * max(k - STAGES - 1, 0);
            wire [7:0] turn = hyperbolic ? {1'b0, HYPERBOLA[6:0]} : {1'b1, CIRCLE[6:0]};
            assign shift_table[k] = k == STAGES && `CORDIC_HAS(SHIFTED) ? {3'b100, halvings}
                                  : k > STAGES && GAIN_COUNT > 0 ? FACTOR[7:0] : turn;
        end
    endgenerate

    reg [Z_WIDTH-1:0]    not_angle_q;
    reg [SHIFT_BITS-1:0] shift_q;
    reg                  subtract_q;

    always @(posedge clk) begin
        not_angle_q <= z_table[count[CIRCLE_BITS-1:0]];
        shift_q     <= shift_table[count[ENTRY_BITS-1:0]][SHIFT_BITS-1:0];
        subtract_q  <= shift_table[count[ENTRY_BITS-1:0]][7];
    end

    // ---- The stage, and the linear steps.

    wire [XY_BITS-1:0] x_q, y_q;
    wire [WIDTH-1:0]   x = {{(WIDTH-XY_BITS){x_q[XY_BITS-1]}}, x_q};
    wire [WIDTH-1:0]   y = {{(WIDTH-XY_BITS){y_q[XY_BITS-1]}}, y_q};
    wire [WIDTH-1:0]   x_result;
    wire [Z_WIDTH-1:0] z;

    cordic_serial_stage #(
        .OPS(OPS), .WIDTH(XY_BITS), .Z_WIDTH(Z_WIDTH), .T_WIDTH(T_BITS),
        .SHIFT_BITS(SHIFT_BITS), .TURN_BITS(TURN_BITS), .CIRCLE_BITS(CIRCLE_BITS),
        .SCALES_X(`CORDIC_HAS(SHIFTED)), .SCALES_Y(`CORDIC_HAS(SCALED & `CORDIC_ROTATE)),
        .MIRRORS_Z_LATE(MIRRORS_Z_LATE)
    ) u_stage (
        .clk(clk), .loading(loading), .turning(turning && !`CORDIC_ONLY(`CORDIC_LINEAR)),
        .scaling(shifted && busy && last && !turning),
        .last(last), .aligning(`CORDIC_HAS(`CORDIC_POLAR | `CORDIC_SQRT) && turned),
        .subtract(subtract_q), .shift(shift_q), .angle(~not_angle_q),
        .mode(mode), .mirrored(start_clockwise), .x(x_start[XY_BITS-1:0]), .y(y_start[XY_BITS-1:0]),
        .z(z_start), .t(t_start[T_BITS-1:0]), .x_q(x_q), .y_q(y_q), .z_q(z)
    );

    generate
        if (`CORDIC_HAS(`CORDIC_LINEAR_STEPS)) begin : g_linear
            wire [VECTOR_BITS-1:0] word;

            cordic_serial_linear #(
                .OPS(OPS & `CORDIC_LINEAR_STEPS), .DIGITS(LINEAR_COUNT), .WIDTH(LINEAR_WIDTH),
                .VALUE_BITS(VALUE_BITS), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS), .VECTOR_BITS(VECTOR_BITS)
            ) u_linear (
                .clk(clk), .advance(busy), .loading(turned), .op(op), .facts(facts),
                .x(x[LINEAR_WIDTH:0]), .y(y[LINEAR_WIDTH:0]), .word(word)
            );

            assign x_result = `CORDIC_IS(op, `CORDIC_LINEAR_STEPS) ? {{(WIDTH-VECTOR_BITS){1'b0}}, word} : x;
        end else begin : g_no_linear
            assign x_result = x;
        end
    endgenerate

    // ---- The results. What finish reads holds still, so it needs no delays.

    cordic_finish #(
        .OPS(OPS), .STEPS(1), .SERIAL(1'b1),
        .VALUE_BITS(VALUE_BITS), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS), .VECTOR_BITS(VECTOR_BITS),
        .ANGLE_BITS(ANGLE_BITS), .ANGLE_GUARD(ANGLE_GUARD), .CIRCLE_Z_BITS(CIRCLE_Z_BITS),
        .WIDTH(WIDTH), .Z_WIDTH(Z_WIDTH), .QUARTER(QUARTER), .QUARTER_SCALE(QUARTER_SCALE),
        .LEAST_ANGLE(DEFAULT_SHAPE), .REMOVE_GAIN(REMOVE_GAIN)
    ) u_finish (
        .clk(clk), .advance(!out_valid), .x(x_result), .y(y), .z(z), .op(op), .facts(facts),
        .out_x(out_x), .out_y(out_y), .out_z(out_z), .out_invalid(out_invalid), .out_overflow(out_overflow)
    );

    `CORDIC_UNUSED({count, x_start, y_start, t_start})

endmodule

`default_nettype wire
