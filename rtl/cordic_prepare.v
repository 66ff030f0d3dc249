// Turns a request into the words that the steps start from, and the facts that cordic_finish needs.
// It takes STEPS steps. The registers of the last one belong to the pipeline or the serial stage.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_prepare #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = 127,
    parameter integer STEPS     = 2,        // or 3, which halves the logic that ln, sqrt and atanh pass
    parameter [127:0] KEPT      = ~128'd0,  // as in cordic_registers
    parameter [0:0]   MIRRORS_Y = 1'b0,     // for cordic_step_mirrored
    parameter [0:0]   MIRRORS_Z = 1'b0,
    // As cordic_constants.vh works them out.
    parameter integer VALUE_BITS    = 24,
    parameter integer FRAC_BITS     = 16,
    parameter integer GUARD_BITS    = 5,
    parameter integer VECTOR_BITS   = 31,
    parameter integer ANGLE_BITS    = 26,
    parameter integer ANGLE_GUARD   = 1,
    parameter integer CIRCLE_Z_BITS = 25,
    parameter integer WIDTH         = 31,
    parameter integer Z_WIDTH       = 25,
    parameter [63:0]  QUARTER       = 0,
    parameter integer QUARTER_SCALE = 24,
    parameter integer T_WIDTH       = 31,
    parameter integer MOST_NIBBLES  = 5,
    parameter [0:0]   AXES_HAVE_CODES  = 1'b1,
    parameter [63:0]  INVERSE_H        = 0,  // undoes the gain on a hyperbola; 60 fraction bits
    parameter [WIDTH-1:0] SINCOS_START = 0,  // K, which the steps lengthen to 1
    parameter [WIDTH-1:0] ARC_START    = 0   // 4/5, which step 0 lengthens to 1
) (
    input  wire                         clk,
    input  wire                         advance,
    input  wire [4:0]                   in_op,
    input  wire [VALUE_BITS-1:0]        in_x,
    input  wire [VALUE_BITS-1:0]        in_y,
    input  wire [ANGLE_BITS-1:0]        in_z,

    // For the first stage.
    output wire [`CORDIC_MODE_BITS-1:0] mode,
    output wire                         clockwise,
    output wire [WIDTH-1:0]             x,
    output wire [WIDTH-1:0]             y,
    output wire [Z_WIDTH-1:0]           z,
    output wire [T_WIDTH-1:0]           t,

    // For cordic_finish.
    output wire [`CORDIC_OP_COUNT-1:0]  op,
    output wire [`CORDIC_FACT_BITS-1:0] facts
);

    // If the sign is the only integer bit, these bits read as -1.
    localparam [VALUE_BITS-1:0] ONE = {{(VALUE_BITS-1){1'b0}}, 1'b1} << FRAC_BITS;

    // ---- First step: classify the request.

    localparam [`CORDIC_OP_COUNT-1:0] FIRST_OP = 1;
    wire [`CORDIC_OP_COUNT-1:0] new_op = OPS & (FIRST_OP << in_op);

    // atan y is the angle of (1, y). Both arcs work on x, and finish takes asin as 90 - acos.
    wire [VALUE_BITS-1:0] arg_x = `CORDIC_IS(new_op, `CORDIC_ATAN) ? ONE
                                : `CORDIC_IS(new_op, `CORDIC_ASIN) ? in_y : in_x;

    wire [`CORDIC_FACT_BITS-1:0] usual, special;
    wire [VALUE_BITS-1:0]        x_moved, y_moved;
    wire [CIRCLE_Z_BITS-1:0]     z_folded;
    wire                         half_turn, odd_axis, below_axis;

    generate
        if (`CORDIC_HAS(`CORDIC_ROTATION)) begin : g_angle
            cordic_prepare_angle #(
                .OPS(OPS), .ANGLE_BITS(ANGLE_BITS), .ANGLE_GUARD(ANGLE_GUARD), .Z_WIDTH(CIRCLE_Z_BITS),
                .QUARTER(QUARTER), .QUARTER_SCALE(QUARTER_SCALE), .AXES_HAVE_CODES(AXES_HAVE_CODES)
            ) u_angle (
                .z(in_z), .folded(z_folded), .half_turn(half_turn),
                .on_axis(usual[`CORDIC_FACT_Z_ON_AXIS]), .odd_axis(odd_axis), .below_axis(below_axis)
            );
        end else begin : g_no_angle
            assign {z_folded, half_turn, usual[`CORDIC_FACT_Z_ON_AXIS], odd_axis, below_axis} = 0;
        end

        if (`CORDIC_HAS(`CORDIC_VECTORING | `CORDIC_ARC)) begin : g_vector
            cordic_prepare_vector #(
                .OPS(OPS), .VALUE_BITS(VALUE_BITS), .FRAC_BITS(FRAC_BITS), .NIBBLES(MOST_NIBBLES)
            ) u_vector (
                .op(new_op), .x(arg_x), .y(in_y), .x_moved(x_moved), .y_moved(y_moved),
                .nibbles(usual[`CORDIC_FACT_NIBBLES]), .quadrant(usual[`CORDIC_FACT_QUADRANT]),
                .on_axis(usual[`CORDIC_FACT_ON_AXIS]), .outside(usual[`CORDIC_FACT_OUTSIDE])
            );
        end else begin : g_no_vector
            assign {x_moved, y_moved} = {arg_x, in_y};
            assign {usual[`CORDIC_FACT_NIBBLES], usual[`CORDIC_FACT_QUADRANT],
                    usual[`CORDIC_FACT_ON_AXIS], usual[`CORDIC_FACT_OUTSIDE]} = 0;
        end

        if (`CORDIC_HAS(`CORDIC_OPTIONAL)) begin : g_special
            cordic_prepare_special #(
                .OPS(OPS & `CORDIC_OPTIONAL), .VALUE_BITS(VALUE_BITS), .FRAC_BITS(FRAC_BITS)
            ) u_special (
                .op(new_op), .x(in_x), .y(in_y),
                .on_axis(usual[`CORDIC_FACT_Z_ON_AXIS]), .odd_axis(odd_axis), .below_axis(below_axis),
                .outside(special[`CORDIC_FACT_OUTSIDE]), .exact(special[`CORDIC_FACT_EXACT]),
                .pole(special[`CORDIC_FACT_POLE]), .negative(special[`CORDIC_FACT_NEGATIVE])
            );
            assign special[`CORDIC_FACT_HALVINGS] = 4'd0;
        end else begin : g_no_special
            assign special = 0;
        end
    endgenerate

    localparam integer HELD_BITS = `CORDIC_OP_COUNT + `CORDIC_FACT_BITS + 2 * VALUE_BITS + CIRCLE_Z_BITS + 1;

    wire [`CORDIC_OP_COUNT-1:0]  held_op;
    wire [`CORDIC_FACT_BITS-1:0] held_facts;
    wire [VALUE_BITS-1:0]        held_x, held_y;
    wire [CIRCLE_Z_BITS-1:0]     held_z;
    wire                         held_half_turn;

    cordic_registers #(.WIDTH(HELD_BITS), .KEPT(KEPT)) u_held (
        .clk(clk), .rst(1'b0), .advance(advance),
        .d({new_op, `CORDIC_IS(new_op, `CORDIC_OPTIONAL) ? special : usual, x_moved, y_moved, z_folded, half_turn}),
        .q({held_op, held_facts, held_x, held_y, held_z, held_half_turn})
    );

    // ---- A hyperbolic operation makes its own words. If that takes a step, the others wait for it.

    wire [`CORDIC_FACT_BITS-1:0] all_facts;
    wire                         hyperbolic_clockwise;
    wire [WIDTH-1:0]             hyperbolic_x, hyperbolic_y;
    wire [Z_WIDTH-1:0]           hyperbolic_z;

    generate
        if (`CORDIC_HAS(`CORDIC_HYPERBOLIC)) begin : g_hyperbolic
            wire [3:0] halvings;

            cordic_prepare_hyperbolic #(
                .OPS(OPS & `CORDIC_HYPERBOLIC), .STEPS(STEPS), .KEPT(KEPT), .MIRRORED(MIRRORS_Y),
                .VALUE_BITS(VALUE_BITS), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS),
                .SIZE_BITS(VECTOR_BITS - 1), .WIDTH(WIDTH), .Z_WIDTH(Z_WIDTH), .INVERSE_H(INVERSE_H)
            ) u_hyperbolic (
                .clk(clk), .advance(advance), .in_op(new_op), .in_a(in_x), .op(held_op), .a(held_x),
                .halvings(halvings), .clockwise(hyperbolic_clockwise),
                .x(hyperbolic_x), .y(hyperbolic_y), .z(hyperbolic_z)
            );
            assign all_facts = `CORDIC_IS(held_op, `CORDIC_SQRT) ? {halvings, held_facts[3:0]} : held_facts;
        end else begin : g_no_hyperbolic
            assign all_facts = held_facts;
            assign {hyperbolic_clockwise, hyperbolic_x, hyperbolic_y, hyperbolic_z} = 0;
        end
    endgenerate

    wire [VALUE_BITS-1:0]    late_x, late_y;
    wire [CIRCLE_Z_BITS-1:0] late_z;
    wire                     late_half_turn;

    cordic_registers #(.WIDTH(HELD_BITS), .STEPS(STEPS - 2), .KEPT(KEPT >> 1)) u_wait (
        .clk(clk), .rst(1'b0), .advance(advance),
        .d({held_op, all_facts, held_x, held_y, held_z, held_half_turn}),
        .q({op, facts, late_x, late_y, late_z, late_half_turn})
    );

    // ---- Last step: place the operands in the words of the stages.

    wire               circular_clockwise;
    wire [WIDTH-1:0]   circular_x, circular_y;
    wire [Z_WIDTH-1:0] circular_z;
    wire [T_WIDTH-1:0] target;

    localparam [0:0] CIRCULAR = `CORDIC_HAS(~(`CORDIC_HYPERBOLIC | `CORDIC_LINEAR));

    generate
        if (CIRCULAR) begin : g_circular
            cordic_prepare_circular #(
                .OPS(OPS & ~(`CORDIC_HYPERBOLIC | `CORDIC_LINEAR)), .MIRRORS_Y(MIRRORS_Y), .MIRRORS_Z(MIRRORS_Z),
                .VALUE_BITS(VALUE_BITS), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS), .ANGLE_GUARD(ANGLE_GUARD),
                .WIDTH(WIDTH), .Z_WIDTH(Z_WIDTH), .T_WIDTH(T_WIDTH),
                .SINCOS_START(SINCOS_START), .ARC_START(ARC_START)
            ) u_circular (
                .op(op), .nibbles(facts[`CORDIC_FACT_NIBBLES]), .half_turn(late_half_turn), .held_x(late_x),
                .held_y(late_y), .held_z({{(Z_WIDTH-CIRCLE_Z_BITS){late_z[CIRCLE_Z_BITS-1]}}, late_z}),
                .clockwise(circular_clockwise), .x(circular_x), .y(circular_y), .z(circular_z), .t(target)
            );
        end else begin : g_no_circular
            assign {circular_clockwise, circular_x, circular_y, circular_z, target} = 0;
        end
    endgenerate

    // The operands of multiply and divide stay as they are, with the divisor in x.
    localparam integer SIGNS = WIDTH - VALUE_BITS;

    assign {clockwise, x, y, z} =
          `CORDIC_IS(op, `CORDIC_LINEAR)
        ? {1'b0, {SIGNS{late_y[VALUE_BITS-1]}}, late_y, {SIGNS{late_x[VALUE_BITS-1]}}, late_x, {Z_WIDTH{1'b0}}}
        : (!CIRCULAR ? 1'b1 : `CORDIC_IS(op, `CORDIC_HYPERBOLIC))
        ? {hyperbolic_clockwise, hyperbolic_x, hyperbolic_y, hyperbolic_z}
        : {circular_clockwise, circular_x, circular_y, circular_z};

    assign mode[`CORDIC_MODE_ROTATION]   = `CORDIC_IS(op, `CORDIC_DRIVES_Z);
    assign mode[`CORDIC_MODE_ARC]        = `CORDIC_IS(op, `CORDIC_ARC);
    assign mode[`CORDIC_MODE_HYPERBOLIC] = `CORDIC_IS(op, `CORDIC_HYPERBOLIC);
    assign mode[`CORDIC_MODE_BYPASS]     = `CORDIC_IS(op, `CORDIC_LINEAR);

    // Other modes drive y to zero. Where t is mirrored and negated, their target is -1.
    assign t = mode[`CORDIC_MODE_ARC] ? target
             : {T_WIDTH{MIRRORS_Y && (hyperbolic_clockwise || !mode[`CORDIC_MODE_HYPERBOLIC])}};

    `CORDIC_UNUSED({in_z, odd_axis, below_axis, late_z, late_half_turn})

endmodule

`default_nettype wire
