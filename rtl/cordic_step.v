// The adders of one micro-rotation. Combinational: cordic_stage or the serial core shifts the
// terms for it and registers its results.
//
// A textbook step turns either way, so each of its adders must add or subtract. This one always
// turns anticlockwise. When that overshoots, it mirrors the problem in the x axis by inverting y, z
// and t, so that anticlockwise is right for the next step too. The inversion comes after the
// adders, where it shares their logic cells. It is exact, because a word w stands for w + 1/2.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_step #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = 127,
    parameter integer WIDTH     = 31,  // of x and y
    parameter integer Z_WIDTH   = 25,
    parameter integer T_WIDTH   = 31,
    parameter integer T_LOW     = 0,   // see cordic_step_arc
    parameter [0:0]   T_SHORT   = 0,   // likewise
    parameter [0:0]   Y_IS_LATE = 1,   // its terms have come through a shifter, so z settles first
    // The bits, sign included, that a word can fill.
    parameter integer XY_BITS   = WIDTH,   // x and y, in the operations of OPS
    parameter integer STEP_BITS = WIDTH,   // what is added to them
    parameter integer Y_BITS    = WIDTH,   // the next y less its target, while that is driven to zero
    parameter integer Z_BITS    = Z_WIDTH  // the next z, while it is driven to zero
) (
    input  wire [`CORDIC_MODE_BITS-1:0]       mode,
    input  wire                               last,  // leave the result unmirrored
    input  wire                               mirrored,
    input  wire [WIDTH-1:0]                   x,
    input  wire [WIDTH-1:0]                   y,
    input  wire [Z_WIDTH-1:0]                 z,
    input  wire [T_WIDTH-1:0]                 t,     // minus the target for y after this step

    // For step k. Bit 0 of a term is the first bit shifted out: as its adder's carry-in, it rounds.
    input  wire [WIDTH:0]                     x_term,   // x >> k
    input  wire [WIDTH:0]                     y_term,   // y >> k
    input  wire [WIDTH:0]                     x_trim,   // x >> 2k + 2, for an arc
    input  wire [WIDTH:0]                     y_trim,   // y >> 2k + 2, for an arc
    input  wire [T_WIDTH:0]                   t_term,   // t >> 2k + 4, for an arc
    input  wire [`CORDIC_Z_STEPS*Z_WIDTH-1:0] z_steps,  // from cordic_constants.vh

    output wire                               mirrored_d,
    output wire [WIDTH-1:0]                   x_d,
    output wire [WIDTH-1:0]                   y_d,
    output wire [Z_WIDTH-1:0]                 z_d,
    output wire [T_WIDTH-1:0]                 t_d
);

    // The same value, with the bits above the given width made copies of its sign.
    function signed [WIDTH-1:0] narrow(input signed [WIDTH-1:0] word, input integer bits);
        narrow = (word <<< (WIDTH - bits)) >>> (WIDTH - bits);
    endfunction

    wire rotation = mode[`CORDIC_MODE_ROTATION];
    wire arc      = mode[`CORDIC_MODE_ARC];

    // ---- The rotation: x - (y >> k), y + (x >> k), z - angle. Then the mirror.

    wire [WIDTH-1:0]   x_step, y_step;
    wire [Z_WIDTH-1:0] z_step;
    wire               z_odd;
    (* keep = "true" *) wire flip;

    wire [WIDTH-1:0] x_turned = x + ~narrow(x_step, STEP_BITS) + {{(WIDTH-1){1'b0}}, !y_term[0]};
    wire [WIDTH-1:0] y_turned = y +  narrow(y_step, STEP_BITS) + {{(WIDTH-1){1'b0}},  x_term[0]};

    // An angle is odd or even whichever way it goes. With the lowest bit added apart, synthesis
    // finds that bit constant in every stage if it starts so.
    wire [Z_WIDTH-1:1] z_carry  = {{(Z_WIDTH-2){1'b0}}, z[0] && z_odd};
    wire [Z_WIDTH-1:0] z_turned = {z[Z_WIDTH-1:1] + z_step[Z_WIDTH-1:1] + z_carry, z[0] ^ z_odd};

    assign mirrored_d = mirrored ^ flip;
    assign x_d        = narrow(x_turned, XY_BITS);
    assign y_d        = narrow(y_turned ^ {WIDTH{flip}}, XY_BITS);
    assign z_d        = z_turned ^ {Z_WIDTH{flip && `CORDIC_MIRRORS_Z}};

    // ---- An arc trims the terms, and has a target for y.

    wire [WIDTH-1:0]   arc_x_step, arc_y_step, y_left;
    wire [T_WIDTH-1:0] t_grown;

    cordic_step_arc #(.WIDTH(WIDTH), .T_WIDTH(T_WIDTH), .T_LOW(T_LOW), .T_SHORT(T_SHORT)) u_arc (
        .mirrored(mirrored), .y(y), .t(t),
        .x_term(x_term[WIDTH:1]), .y_term(y_term[WIDTH:1]),
        .x_trim(x_trim), .y_trim(y_trim), .t_term(t_term),
        .x_step(arc_x_step), .y_step(arc_y_step), .y_left(y_left), .t_grown(t_grown)
    );

    // The target comes off y while the trim comes off its step, so only two adders are in a row.
    wire [WIDTH-1:0] arc_gap = y_left + narrow(y_step, STEP_BITS) + {{(WIDTH-1){1'b0}}, x_term[0]};

    assign t_d = t_grown ^ {T_WIDTH{flip}};

    // ---- What each mode adds.

    wire [Z_WIDTH-1:0] minus_arc_angle, plus_angle, minus_angle;
    assign {minus_arc_angle, plus_angle, minus_angle} = z_steps;

    assign x_step = arc ? arc_x_step : y_term[WIDTH:1];
    assign y_step = arc ? arc_y_step : x_term[WIDTH:1];
    assign z_step = arc ? minus_arc_angle : mirrored && !`CORDIC_MIRRORS_Z ? plus_angle : minus_angle;
    assign z_odd  = arc ? minus_arc_angle[0] : minus_angle[0];

    // ---- When each mode flips. A rotation goes by z. A vectoring goes by y, whose target is 0. An
    // arc goes by y too, except that past 90 degrees, where z is negative and y falls again, it
    // turns back.

    localparam integer Z_SIGN = `CORDIC_HAS(`CORDIC_ARC) ? Z_WIDTH - 1 : Z_BITS - 1;
    wire [WIDTH-1:0] gap    = `CORDIC_HAS(`CORDIC_ARC) ? arc_gap : y_turned;
    wire             y_past = !gap[Y_BITS-1];

    wire z_past     = z_turned[Z_SIGN];
    wire z_may_flip = rotation || (arc && !mirrored);
    wire z_may_hold = rotation || (arc && mirrored);

    // Kept as nets, the terms that settle early leave one gate between the sums and the flip.
    generate
        if (Y_IS_LATE) begin : g_y_late
            (* keep = "true" *) wire flip_if_past, flip_if_short;
            assign flip_if_past  = last ? mirrored : z_past || !z_may_hold;
            assign flip_if_short = last ? mirrored : z_past && z_may_flip;
            assign flip          = y_past ? flip_if_past : flip_if_short;
        end else begin : g_both_late
            (* keep = "true" *) wire may_flip, may_hold;
            assign {may_flip, may_hold} = {z_may_flip, z_may_hold};
            assign flip = last ? mirrored : z_past ? y_past || may_flip : y_past && !may_hold;
        end
    endgenerate

    wire unused_bits = &{mode, gap, z_step[0]};

endmodule

`default_nettype wire
