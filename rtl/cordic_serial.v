// The serial core: one stage takes every step of a sample in turn, and then removes the gain.
// cordic_start, cordic_step and cordic_finish are the pipeline's, and so are the bits of a result.
// No path runs from an input to an output.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_serial #(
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

    // ---- The request. It stays in these registers until its result has left.

    wire [`CORDIC_OP_COUNT-1:0]  op;
    wire [`CORDIC_NOTE_BITS-1:0] notes;
    wire [`CORDIC_MODE_BITS-1:0] mode;
    wire                         mirrored_start;
    wire [WIDTH-1:0]             x_start, y_start;
    wire [Z_WIDTH-1:0]           z_start;
    wire [T_WIDTH-1:0]           t_start;

    cordic_start #(
        .OPS(OPS), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS), .ANGLE_GUARD(ANGLE_GUARD),
        .WIDTH(WIDTH), .Z_WIDTH(Z_WIDTH), .T_WIDTH(T_WIDTH),
        .QUARTER(QUARTER), .QUARTER_SCALE(QUARTER_SCALE),
        .SINCOS_START(SINCOS_START[WIDTH-1:0]), .ARC_START(ARC_START[WIDTH-1:0])
    ) u_start (
        .clk(clk), .advance(in_ready), .in_op(in_op), .in_x(in_x), .in_y(in_y), .in_z(in_z),
        .op_q(op), .notes_q(notes), .mode(mode), .mirrored(mirrored_start),
        .x(x_start), .y(y_start), .z(z_start), .t(t_start)
    );

    reg [TAG_BITS-1:0] tag_q;
    always @(posedge clk) if (in_ready) tag_q <= in_tag;
    assign out_tag = tag_q;

    // ---- The count of steps. After the turns, a scaled result is halved, and multiplied by each
    // further factor of the gain. An angle takes two clocks to finish, and so waits for one.

    localparam integer ANGLE_STEPS  = STAGES + 1;
    localparam integer SCALED_STEPS = STAGES + 1 + GAIN_COUNT;
    localparam integer COUNT_BITS   = $clog2(SCALED_STEPS + 1);

    wire scaled = |(op & `CORDIC_SCALED);
    wire angle  = |(op & (`CORDIC_VECTORING | `CORDIC_ARC));

    wire [COUNT_BITS-1:0] steps = scaled ? SCALED_STEPS[COUNT_BITS-1:0]
                                : angle  ? ANGLE_STEPS[COUNT_BITS-1:0] : STAGES[COUNT_BITS-1:0];
    wire [COUNT_BITS-1:0] count;
    wire                  loading, turning, last, turned, busy;

    cordic_serial_control #(.STAGES(STAGES), .COUNT_BITS(COUNT_BITS)) u_control (
        .clk(clk), .rst(rst),
        .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready),
        .steps(steps), .count_q(count),
        .loading_q(loading), .turning_q(turning), .last_q(last), .turned_q(turned), .busy_q(busy)
    );

    // ---- The tables of the steps, read a clock ahead. The halving also undoes the lengthening.

    localparam integer TURN_BITS  = $clog2(STAGES);
    localparam integer SHIFT_BITS = GAIN_COUNT > 0 ? max(5, $clog2(POINT + 6)) : TURN_BITS;

    wire [`CORDIC_Z_STEPS*Z_WIDTH-1:0] z_table     [0:2**TURN_BITS-1];
    wire [7:0]                         shift_table [0:2**COUNT_BITS-1];  // {subtract, shift}
    wire [7:0]                         halving = {3'b100, notes[`CORDIC_NOTE_NIBBLES], 2'b01};

    genvar k;
    generate
        for (k = 0; k < 2 ** TURN_BITS; k = k + 1) begin : g_angles
            localparam [`CORDIC_Z_STEPS*Z_WIDTH-1:0] Z_STEPS = z_steps(k);
            assign z_table[k] = Z_STEPS;
        end
        for (k = 0; k < 2 ** COUNT_BITS; k = k + 1) begin : g_shift
            localparam [31:0]  TURN   = k;
            localparam [127:0] FACTOR = GAIN_FACTORS >> 8 * max(k - STAGES - 1, 0);
            assign shift_table[k] = k < STAGES || GAIN_COUNT == 0 ? TURN[7:0]
                                  : k == STAGES ? halving : FACTOR[7:0];
        end
    endgenerate

    reg [`CORDIC_Z_STEPS*Z_WIDTH-1:0] z_steps_q;
    reg [SHIFT_BITS-1:0]              shift_q;
    reg                               subtract_q;

    always @(posedge clk) begin
        z_steps_q  <= z_table[count[TURN_BITS-1:0]];
        shift_q    <= shift_table[count][SHIFT_BITS-1:0];
        subtract_q <= shift_table[count][7];
    end

    // ---- The stage.

    wire [WIDTH-1:0]   x, y;
    wire [Z_WIDTH-1:0] z;

    cordic_serial_stage #(
        .OPS(OPS), .WIDTH(WIDTH), .Z_WIDTH(Z_WIDTH), .T_WIDTH(T_WIDTH), .XY_BITS(XY_BITS),
        .SHIFT_BITS(SHIFT_BITS), .TURN_BITS(TURN_BITS)
    ) u_stage (
        .clk(clk), .loading(loading), .turning(turning), .scaling(scaled && busy && last && !turning),
        .last(last), .aligning(`CORDIC_HAS(`CORDIC_POLAR) && turned),
        .subtract(subtract_q), .shift(shift_q), .z_steps(z_steps_q),
        .mode(mode), .mirrored(mirrored_start), .x(x_start), .y(y_start), .z(z_start), .t(t_start),
        .x_q(x), .y_q(y), .z_q(z)
    );

    // ---- The results. What finish reads holds still, so it needs no delays.

    wire unused_valid, unused_tag;

    cordic_finish #(
        .OPS(OPS), .CLOCKS(1), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS),
        .ANGLE_GUARD(ANGLE_GUARD), .TAG_BITS(1), .WIDTH(WIDTH), .Z_WIDTH(Z_WIDTH),
        .QUARTER(QUARTER), .QUARTER_SCALE(QUARTER_SCALE), .GAIN_COUNT(0)
    ) u_finish (
        .clk(clk), .rst(1'b0), .advance(!out_valid),
        .valid(1'b0), .x(x), .y(y), .z(z), .tag(1'b0), .op(op), .notes(notes),
        .out_valid(unused_valid), .out_x(out_x), .out_y(out_y), .out_z(out_z),
        .out_invalid(out_invalid), .out_overflow(out_overflow), .out_tag(unused_tag)
    );

endmodule

`default_nettype wire
