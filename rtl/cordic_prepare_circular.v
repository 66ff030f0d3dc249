// The words that a circular operation starts from, out of what cordic_prepare has registered.
// Inverting a word negates it. Combinational.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_prepare_circular #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = 127,  // the circular ones
    parameter [0:0]   MIRRORS_Y   = 1'b0,
    parameter [0:0]   MIRRORS_Z   = 1'b0,
    parameter integer VALUE_BITS  = 24,
    parameter integer FRAC_BITS   = 16,
    parameter integer GUARD_BITS  = 5,
    parameter integer ANGLE_GUARD = 1,
    parameter integer WIDTH       = 31,
    parameter integer Z_WIDTH     = 25,
    parameter integer T_WIDTH     = 31,
    parameter [WIDTH-1:0] SINCOS_START = 0,
    parameter [WIDTH-1:0] ARC_START    = 0
) (
    input  wire [`CORDIC_OP_COUNT-1:0] op,
    input  wire [2:0]                  nibbles,    // the vector has yet to move by the odd one
    input  wire                        half_turn,  // the fold took off an odd number of them
    input  wire [VALUE_BITS-1:0]       held_x,
    input  wire [VALUE_BITS-1:0]       held_y,
    input  wire [Z_WIDTH-1:0]          held_z,

    output wire                        clockwise,
    output wire [WIDTH-1:0]            x,
    output wire [WIDTH-1:0]            y,
    output wire [Z_WIDTH-1:0]          z,
    output wire [T_WIDTH-1:0]          t           // for an arc
);

    localparam integer HEADROOM = WIDTH - VALUE_BITS - GUARD_BITS;

    // atan's x is 1, even in a format in which those bits read as -1.
    wire                  x_top  = held_x[VALUE_BITS-1];
    wire                  x_sign = x_top && !(VALUE_BITS == FRAC_BITS + 1 && `CORDIC_IS(op, `CORDIC_ATAN));
    wire                  y_sign = held_y[VALUE_BITS-1];
    wire [VALUE_BITS-2:0] x_long = held_x[VALUE_BITS-2:0] << {nibbles[0], 2'b00};
    wire [VALUE_BITS-2:0] y_long = held_y[VALUE_BITS-2:0] << {nibbles[0], 2'b00};

    // Rotation: sincos and tan turn (K, 0). A half turn negates the vector.
    wire rotation = `CORDIC_IS(op, `CORDIC_ROTATION);
    wire sincos   = `CORDIC_IS(op, `CORDIC_SINCOS | `CORDIC_TAN);
    wire [WIDTH-1:0] x_word = sincos ? SINCOS_START  : {{HEADROOM{x_sign}}, x_top, x_long, {GUARD_BITS{1'b0}}};
    wire [WIDTH-1:0] y_word = sincos ? {WIDTH{1'b0}} : {{(HEADROOM+1){y_sign}}, y_long, {GUARD_BITS{1'b0}}};

    // Vectoring: the angle is measured in the first quadrant, where the first step is clockwise.
    // z starts at half of its last place, so that dropping the guard bits rounds it.
    localparam [Z_WIDTH-1:0] Z_START = {{(Z_WIDTH-1){1'b0}}, 1'b1} << ANGLE_GUARD >> 1;
    wire negate_x = rotation ? half_turn : x_sign;
    wire negate_y = rotation ? half_turn : y_sign;

    // Arc: a vector on the y axis turns until its y is the size of the argument.
    wire arc = `CORDIC_IS(op, `CORDIC_ARC);
    wire [T_WIDTH-3:0] target = {held_x[FRAC_BITS-1:0], {(T_WIDTH-2-FRAC_BITS){1'b0}}}
                              ^ {(T_WIDTH-2){x_sign}};

    assign clockwise = rotation ? held_z[Z_WIDTH-1] : 1'b1;
    assign x = arc ? {WIDTH{1'b0}} : x_word ^ {WIDTH{negate_x}};
    assign y = (arc ? ARC_START : y_word ^ {WIDTH{negate_y}}) ^ {WIDTH{clockwise && MIRRORS_Y}};
    assign z = (rotation ? held_z : Z_START) ^ {Z_WIDTH{clockwise && MIRRORS_Z}};
    assign t = {2'b00, target};  // negating it and mirroring it cancel

    `CORDIC_UNUSED(nibbles)

endmodule

`default_nettype wire
