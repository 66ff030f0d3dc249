// Turns a request into the words that the steps start from, and notes what cordic_finish needs.
// It registers the request 1 + NORMALISE_CLOCKS times, with `advance`. The words then pass through
// logic to the outputs, for cordic_prepare or the serial core to register.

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
    parameter [WIDTH-1:0] ARC_START    = 0,  // 4/5, which step 0 lengthens to 1
    parameter [63:0]  INVERSE_H        = 0,  // undoes the gain on a hyperbola; 60 fraction bits
    parameter integer NORMALISE_CLOCKS = 0   // 1 halves the logic that ln, sqrt and atanh pass
) (
    input  wire                         clk,
    input  wire                         advance,

    input  wire [4:0]                   in_op,
    input  wire [FRAC_BITS+7:0]         in_x,
    input  wire [FRAC_BITS+7:0]         in_y,
    input  wire [FRAC_BITS+9:0]         in_z,

    output wire [`CORDIC_OP_COUNT-1:0]  op_q,
    output wire [`CORDIC_NOTE_BITS-1:0] notes_q,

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
    wire               half_turn, odd_axis, below_axis;

    cordic_start_angle #(
        .ANGLE_BITS(FRAC_BITS + 10), .ANGLE_GUARD(ANGLE_GUARD), .Z_WIDTH(Z_WIDTH),
        .QUARTER(QUARTER), .QUARTER_SCALE(QUARTER_SCALE)
    ) u_angle (
        .z(in_z), .folded(z_folded), .half_turn(half_turn), .on_axis(notes[`CORDIC_NOTE_Z_ON_AXIS]),
        .odd_axis(odd_axis), .below_axis(below_axis)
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

    // The operations from sinhcosh on have other notes.
    wire [`CORDIC_NOTE_BITS-1:0] cases;
    assign cases[`CORDIC_NOTE_HALVINGS] = 4'd0;

    cordic_start_cases #(.OPS(OPS & `CORDIC_FUNCTION), .FRAC_BITS(FRAC_BITS)) u_cases (
        .op(op), .x(in_x), .y(in_y),
        .on_axis(notes[`CORDIC_NOTE_Z_ON_AXIS]), .odd_axis(odd_axis), .below_axis(below_axis),
        .outside(cases[`CORDIC_NOTE_OUTSIDE]), .exact(cases[`CORDIC_NOTE_EXACT]),
        .pole(cases[`CORDIC_NOTE_POLE]), .negative(cases[`CORDIC_NOTE_NEGATIVE])
    );

    reg [`CORDIC_OP_COUNT-1:0]  held_op_q;
    reg [`CORDIC_NOTE_BITS-1:0] held_notes_q;
    reg [VALUE_BITS-1:0]        held_x_q, held_y_q;
    reg [Z_WIDTH-1:0]           held_z_q;
    reg                         held_half_turn_q;

    always @(posedge clk) begin
        if (advance) begin
            held_op_q        <= op;
            held_notes_q     <= `CORDIC_IS(op, `CORDIC_FUNCTION) ? cases : notes;
            held_x_q         <= {arg_x[VALUE_BITS-1], x_moved};
            held_y_q         <= {in_y[VALUE_BITS-1], y_moved};
            held_z_q         <= z_folded;
            held_half_turn_q <= half_turn;
        end
    end

    // ---- A hyperbolic operation makes its own words, and the others wait for it.

    wire [3:0]         halvings;
    wire               hyperbolic_mirrored;
    wire [WIDTH-1:0]   hyperbolic_x, hyperbolic_y;
    wire [Z_WIDTH-1:0] hyperbolic_z;

    generate
        if (`CORDIC_HAS(`CORDIC_HYPERBOLIC)) begin : g_hyperbolic
            cordic_start_hyperbolic #(
                .OPS(OPS & `CORDIC_HYPERBOLIC), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS),
                .WIDTH(WIDTH), .Z_WIDTH(Z_WIDTH), .NORMALISE_CLOCKS(NORMALISE_CLOCKS), .INVERSE_H(INVERSE_H)
            ) u_hyperbolic (
                .clk(clk), .advance(advance), .in_op(op), .in_a(in_x), .op(held_op_q), .a(held_x_q),
                .halvings(halvings), .mirrored(hyperbolic_mirrored),
                .x(hyperbolic_x), .y(hyperbolic_y), .z(hyperbolic_z)
            );
        end else begin : g_no_hyperbolic
            assign {halvings, hyperbolic_mirrored, hyperbolic_x, hyperbolic_y, hyperbolic_z} = 0;
        end
    endgenerate

    reg [`CORDIC_NOTE_BITS-1:0] all_notes;
    always @* begin
        all_notes = held_notes_q;
        if (`CORDIC_IS(held_op_q, `CORDIC_SQRT)) all_notes[`CORDIC_NOTE_HALVINGS] = halvings;
    end

    wire [VALUE_BITS-1:0] late_x, late_y;
    wire [Z_WIDTH-1:0]    late_z;
    wire                  late_half_turn;

    cordic_delay #(
        .WIDTH(`CORDIC_OP_COUNT + `CORDIC_NOTE_BITS + 2 * VALUE_BITS + Z_WIDTH + 1), .CLOCKS(NORMALISE_CLOCKS)
    ) u_wait (
        .clk(clk), .rst(1'b0), .advance(advance),
        .word_in ({held_op_q, all_notes, held_x_q, held_y_q, held_z_q, held_half_turn_q}),
        .word_out({op_q, notes_q, late_x, late_y, late_z, late_half_turn})
    );

    // ---- Last clock: place the operands in the words of the steps.

    wire               circular_mirrored;
    wire [WIDTH-1:0]   circular_x, circular_y;
    wire [Z_WIDTH-1:0] circular_z;
    wire [T_WIDTH-1:0] circular_t;

    cordic_start_circular #(
        .OPS(OPS & ~(`CORDIC_HYPERBOLIC | `CORDIC_LINEAR)), .MIRRORS_Z(`CORDIC_MIRRORS_Z),
        .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS), .ANGLE_GUARD(ANGLE_GUARD),
        .WIDTH(WIDTH), .Z_WIDTH(Z_WIDTH), .T_WIDTH(T_WIDTH),
        .SINCOS_START(SINCOS_START), .ARC_START(ARC_START)
    ) u_circular (
        .op(op_q), .nibbles(notes_q[`CORDIC_NOTE_NIBBLES]), .half_turn(late_half_turn),
        .held_x(late_x), .held_y(late_y), .held_z(late_z),
        .mirrored(circular_mirrored), .x(circular_x), .y(circular_y), .z(circular_z), .t(circular_t)
    );

    // The operands of multiply and divide stay as they are, with the divisor in x.
    localparam integer SIGNS = WIDTH - VALUE_BITS;
    wire [WIDTH-1:0] linear_x = {{SIGNS{late_y[VALUE_BITS-1]}}, late_y};
    wire [WIDTH-1:0] linear_y = {{SIGNS{late_x[VALUE_BITS-1]}}, late_x};

    wire hyperbolic = `CORDIC_IS(op_q, `CORDIC_HYPERBOLIC);
    wire linear     = `CORDIC_IS(op_q, `CORDIC_LINEAR);

    assign mode[`CORDIC_MODE_ROTATION]   = `CORDIC_IS(op_q, `CORDIC_DRIVES_Z);
    assign mode[`CORDIC_MODE_ARC]        = `CORDIC_IS(op_q, `CORDIC_ARC);
    assign mode[`CORDIC_MODE_HYPERBOLIC] = hyperbolic;
    assign mode[`CORDIC_MODE_HOLD]       = linear;

    assign {mirrored, x, y, z} =
          linear ? {1'b0, linear_x, linear_y, {Z_WIDTH{1'b0}}}
        : hyperbolic || `CORDIC_ONLY(`CORDIC_HYPERBOLIC | `CORDIC_LINEAR)
                 ? {hyperbolic_mirrored, hyperbolic_x, hyperbolic_y, hyperbolic_z}
                 : {circular_mirrored, circular_x, circular_y, circular_z};
    assign t = hyperbolic ? {T_WIDTH{hyperbolic_mirrored}} : circular_t;

endmodule

`default_nettype wire
