// Turns a request into the words that the steps start from, and notes what cordic_finish needs.
// It registers the request once, with `advance`. The words then pass through logic to the outputs,
// for cordic_prepare or the serial core to register.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_start #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = 127,
    parameter integer FRAC_BITS   = 16,
    parameter integer GUARD_BITS  = 5,
    parameter integer ANGLE_GUARD = 1,
    parameter integer WIDTH       = 31,
    parameter integer Z_WIDTH     = 25,
    parameter integer T_WIDTH     = 31,
    parameter [63:0]  QUARTER     = 0,  // 90 degrees in angle codes, times 2^QUARTER_SCALE
    parameter integer QUARTER_SCALE = 24,
    parameter [WIDTH-1:0] SINCOS_START = 0,  // K, which the steps lengthen to 1
    parameter [WIDTH-1:0] ARC_START    = 0   // 4/5, which step 0 lengthens to 1
) (
    input  wire                         clk,
    input  wire                         advance,

    input  wire [4:0]                   in_op,
    input  wire [FRAC_BITS+7:0]         in_x,
    input  wire [FRAC_BITS+7:0]         in_y,
    input  wire [FRAC_BITS+9:0]         in_z,

    output reg  [`CORDIC_OP_COUNT-1:0]  op_q,
    output reg  [`CORDIC_NOTE_BITS-1:0] notes_q,

    // As cordic_step takes them.
    output wire [`CORDIC_MODE_BITS-1:0] mode,
    output wire                         mirrored,
    output wire [WIDTH-1:0]             x,
    output wire [WIDTH-1:0]             y,
    output wire [Z_WIDTH-1:0]           z,
    output wire [T_WIDTH-1:0]           t
);

    localparam integer VALUE_BITS = FRAC_BITS + 8;
    localparam [VALUE_BITS-1:0] ONE = {8'd1, {FRAC_BITS{1'b0}}};

    // ---- First clock: classify the request.

    localparam [`CORDIC_OP_COUNT-1:0] FIRST_OP = 1;
    wire [`CORDIC_OP_COUNT-1:0]  op = OPS & (FIRST_OP << in_op);
    wire [`CORDIC_NOTE_BITS-1:0] notes;

    // atan y is the angle of (1, y). Both arcs work on x, and finish takes asin as 90 - acos.
    wire [VALUE_BITS-1:0] arg_x = `CORDIC_IS(op, `CORDIC_ATAN) ? ONE
                                : `CORDIC_IS(op, `CORDIC_ASIN) ? in_y : in_x;

    // Rotation: the angle is folded.
    wire [Z_WIDTH-1:0] z_folded;
    wire               half_turn;

    cordic_start_angle #(
        .ANGLE_BITS(FRAC_BITS + 10), .ANGLE_GUARD(ANGLE_GUARD), .Z_WIDTH(Z_WIDTH),
        .QUARTER(QUARTER), .QUARTER_SCALE(QUARTER_SCALE)
    ) u_angle (
        .z(in_z), .folded(z_folded), .half_turn(half_turn), .on_axis(notes[`CORDIC_NOTE_Z_ON_AXIS])
    );

    // Vectoring: the vector moves up by whole bytes in this clock, and by the odd nibble in the next.
    wire [2:0] nibbles;
    wire       x_zero, in_y_zero;

    cordic_start_vector #(.VALUE_BITS(VALUE_BITS)) u_vector (
        .lengthen(`CORDIC_IS(op, `CORDIC_VECTORING)), .x(arg_x), .y(in_y),
        .nibbles(nibbles), .x_zero(x_zero), .y_zero(in_y_zero)
    );

    wire [VALUE_BITS-2:0] x_moved = arg_x[VALUE_BITS-2:0] << {nibbles[2:1], 3'b000};
    wire [VALUE_BITS-2:0] y_moved = in_y[VALUE_BITS-2:0]  << {nibbles[2:1], 3'b000};
    assign notes[`CORDIC_NOTE_NIBBLES] = nibbles;

    // Arc: acos x is the angle of a unit vector whose y is never negative.
    wire is_arc     = `CORDIC_IS(op, `CORDIC_ARC);
    wire x_is_unit  = arg_x == ONE || arg_x == -ONE;
    wire x_is_small = &arg_x[VALUE_BITS-1:FRAC_BITS] || ~|arg_x[VALUE_BITS-1:FRAC_BITS];
    wire outside    = is_arc && !x_is_unit && !x_is_small;
    assign notes[`CORDIC_NOTE_OUTSIDE] = outside;

    // Vectoring and arc: where the vector lies.
    wire y_zero     = is_arc ? x_is_unit || outside : in_y_zero;
    wire x_negative = arg_x[VALUE_BITS-1];
    wire y_negative = in_y[VALUE_BITS-1] && !is_arc;
    assign notes[`CORDIC_NOTE_ON_AXIS]  = x_zero || y_zero;
    assign notes[`CORDIC_NOTE_QUADRANT] = y_zero ? {x_negative, 1'b0}
                                                 : {y_negative, x_zero || x_negative != y_negative};

    reg [VALUE_BITS-1:0] held_x_q, held_y_q;
    reg [Z_WIDTH-1:0]    held_z_q;
    reg                  held_half_turn_q;

    always @(posedge clk) begin
        if (advance) begin
            op_q             <= op;
            notes_q          <= notes;
            held_x_q         <= {arg_x[VALUE_BITS-1], x_moved};
            held_y_q         <= {in_y[VALUE_BITS-1], y_moved};
            held_z_q         <= z_folded;
            held_half_turn_q <= half_turn;
        end
    end

    // ---- Second clock: place the operands in the words of the steps. Inverting a word negates it.

    localparam integer HEADROOM = WIDTH - VALUE_BITS - GUARD_BITS;

    wire                  x_sign       = held_x_q[VALUE_BITS-1];
    wire                  y_sign       = held_y_q[VALUE_BITS-1];
    wire [2:0]            held_nibbles = notes_q[`CORDIC_NOTE_NIBBLES];
    wire [VALUE_BITS-2:0] x_long       = held_x_q[VALUE_BITS-2:0] << {held_nibbles[0], 2'b00};
    wire [VALUE_BITS-2:0] y_long       = held_y_q[VALUE_BITS-2:0] << {held_nibbles[0], 2'b00};

    // Rotation: sincos turns (K, 0). A half turn negates the vector.
    wire rotation = `CORDIC_IS(op_q, `CORDIC_ROTATION);
    wire sincos   = `CORDIC_IS(op_q, `CORDIC_SINCOS);
    wire [WIDTH-1:0] x_word = sincos ? SINCOS_START  : {{(HEADROOM+1){x_sign}}, x_long, {GUARD_BITS{1'b0}}};
    wire [WIDTH-1:0] y_word = sincos ? {WIDTH{1'b0}} : {{(HEADROOM+1){y_sign}}, y_long, {GUARD_BITS{1'b0}}};

    // Vectoring: the angle is measured in the first quadrant, where the first step is clockwise, so
    // the sample starts out mirrored. z starts at half of its last place, so that dropping the
    // guard bits rounds it.
    localparam [Z_WIDTH-1:0] Z_START = {{(Z_WIDTH-1){1'b0}}, 1'b1} << ANGLE_GUARD >> 1;
    wire negate_x = rotation ? held_half_turn_q : x_sign;
    wire negate_y = rotation ? held_half_turn_q : y_sign;

    // Arc: a vector on the y axis turns until its y is the size of the argument.
    wire arc = `CORDIC_IS(op_q, `CORDIC_ARC);
    wire [T_WIDTH-3:0] target = {held_x_q[FRAC_BITS-1:0], {(T_WIDTH-2-FRAC_BITS){1'b0}}}
                              ^ {(T_WIDTH-2){x_sign}};

    assign mode[`CORDIC_MODE_ROTATION] = rotation;
    assign mode[`CORDIC_MODE_ARC]      = arc;

    assign mirrored = rotation ? held_z_q[Z_WIDTH-1] : 1'b1;
    assign x = arc ? {WIDTH{1'b0}} : x_word ^ {WIDTH{negate_x}};
    assign y = (arc ? ARC_START : y_word ^ {WIDTH{negate_y}}) ^ {WIDTH{mirrored}};
    assign z = (rotation ? held_z_q : Z_START) ^ {Z_WIDTH{mirrored && `CORDIC_MIRRORS_Z}};
    assign t = arc ? {2'b00, target} : {T_WIDTH{1'b1}};  // negated and mirrored

    wire unused_whole_bytes = &held_nibbles;

endmodule

`default_nettype wire
