// One micro-rotation, in one clock. No path runs from an input to an output.
//
// A textbook stage turns either way, so each of its adders must add or subtract. This one always
// turns anticlockwise. When that overshoots, it mirrors the problem in the x axis by inverting y, z
// and t, so that anticlockwise is right for the next stage too. The inversion comes after the
// adders, where it shares their logic cells. It is exact, because a word w stands for w + 1/2.

`default_nettype none
`include "cordic_ops.vh"

module cordic_stage #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = 127,
    parameter integer SHIFT      = 0,
    parameter [0:0]   LAST       = 1'b0,  // leave the result unmirrored
    parameter integer WIDTH      = 31,    // of x and y
    parameter integer Z_WIDTH    = 25,
    parameter integer T_WIDTH    = 31,
    parameter integer T_LOW      = 0,     // so many low bits of t equal the one that rounds its term
    parameter integer SIDE_WIDTH = 1,
    parameter [Z_WIDTH-1:0] ANGLE     = 0,  // atan(2^-SHIFT)
    parameter [Z_WIDTH-1:0] ARC_ANGLE = 0,  // 2 atan(2^-(SHIFT+1))
    // The bits, sign included, that a result of this stage can fill.
    parameter integer XY_BITS = WIDTH,   // x and y, in the operations of OPS
    parameter integer Y_BITS  = WIDTH,   // y less its target, while that is driven to zero
    parameter integer Z_BITS  = Z_WIDTH  // z, while it is driven to zero
) (
    input  wire                         clk,
    input  wire                         rst,
    input  wire                         advance,

    input  wire                         valid,
    input  wire                         rotation,  // drive z to zero
    input  wire                         arc,       // drive y to t; with neither, drive y to zero
    input  wire                         mirrored,
    input  wire signed [WIDTH-1:0]      x,
    input  wire signed [WIDTH-1:0]      y,
    input  wire        [Z_WIDTH-1:0]    z,
    input  wire signed [T_WIDTH-1:0]    t,         // minus the target for y after this stage
    input  wire        [SIDE_WIDTH-1:0] side,      // only passes through

    output reg                          valid_q,
    output reg                          rotation_q,
    output reg                          arc_q,
    output reg                          mirrored_q,
    output reg  signed [WIDTH-1:0]      x_q,
    output reg  signed [WIDTH-1:0]      y_q,
    output reg         [Z_WIDTH-1:0]    z_q,
    output reg  signed [T_WIDTH-1:0]    t_q,
    output reg         [SIDE_WIDTH-1:0] side_q
);

    // The same value, with the bits above the given width made copies of its sign.
    function signed [WIDTH-1:0] narrow(input signed [WIDTH-1:0] word, input integer bits);
        narrow = (word <<< (WIDTH - bits)) >>> (WIDTH - bits);
    endfunction

    function signed [WIDTH-1:0] add(input [WIDTH-1:0] a, input [WIDTH-1:0] b, input carry);
        add = a + b + {{(WIDTH-1){1'b0}}, carry};
    endfunction

    // Each shifted term keeps the first bit shifted out. As its adder's carry-in, that bit rounds.
    wire [WIDTH-1:0]   x_term, y_term, x_trim, y_trim;
    wire [T_WIDTH-1:0] t_term;
    wire               x_term_half, y_term_half, x_trim_half, y_trim_half, t_term_half;
    assign {x_term, x_term_half} = $signed({x, 1'b0})     >>> SHIFT;
    assign {y_term, y_term_half} = $signed({y, mirrored}) >>> SHIFT;
    assign {x_trim, x_trim_half} = $signed({x, 1'b0})     >>> (2 * SHIFT + 2);
    assign {y_trim, y_trim_half} = $signed({y, mirrored}) >>> (2 * SHIFT + 2);
    assign {t_term, t_term_half} = $signed({t, 1'b0})     >>> (2 * SHIFT + 4);

    // Two rotations by 2^-(SHIFT+1) are one by 2^-SHIFT, less a small trim: asin and acos use that.
    localparam integer STEP_BITS = XY_BITS - SHIFT > 2 ? XY_BITS - SHIFT : 2;
    wire [WIDTH-1:0] x_step = narrow(arc ? add(y_term,  x_trim,  x_trim_half) : y_term, STEP_BITS);
    wire [WIDTH-1:0] y_step = narrow(arc ? add(x_term, ~y_trim, ~y_trim_half) : x_term, STEP_BITS);

    wire [WIDTH-1:0] x_turned = add(x, ~x_step, ~y_term_half);
    wire [WIDTH-1:0] y_turned = add(y,  y_step,  x_term_half);

    // A step is odd or even whichever way it goes. With the lowest bit added apart, synthesis
    // finds that bit constant in every stage if it starts so.
    wire [Z_WIDTH-1:0] z_step   = arc ? -ARC_ANGLE : mirrored && !`CORDIC_MIRRORS_Z ? ANGLE : -ANGLE;
    wire               z_odd    = arc ? ARC_ANGLE[0] : ANGLE[0];
    wire [Z_WIDTH-1:1] z_carry  = {{(Z_WIDTH-2){1'b0}}, z[0] && z_odd};
    wire [Z_WIDTH-1:0] z_turned = {z[Z_WIDTH-1:1] + z_step[Z_WIDTH-1:1] + z_carry, z[0] ^ z_odd};

    // The target grows as the vector will in the next stage. Its sign stays, its top bit only takes
    // a carry, and low bits that are copies of the carry-in pass that on. All are kept out of the
    // adder, because nextpnr 0.4 cannot route an adder cell whose two inputs are one net.
    localparam integer T_TOP = T_WIDTH - 2;
    wire [T_TOP:T_LOW] t_sum   = {1'b0, t[T_TOP-1:T_LOW]} + {1'b0, t_term[T_TOP-1:T_LOW]}
                               + {{(T_TOP-T_LOW){1'b0}}, t_term_half};
    wire               t_top   = t_sum[T_TOP] ^ t[T_TOP] ^ t_term[T_TOP];
    wire [T_WIDTH-1:0] t_high  = {t[T_WIDTH-1], t_top, t_sum[T_TOP-1:T_LOW], {T_LOW{1'b0}}};
    wire [T_WIDTH-1:0] t_grown = t_high | t_term & ~({T_WIDTH{1'b1}} << T_LOW);

    // Which way next? A rotation goes by z. A vectoring goes by y, whose target is 0. An arc goes
    // by y too, except that past 90 degrees, where z is negative and y falls again, it turns back.
    localparam integer Z_SIGN = `CORDIC_HAS(`CORDIC_ARC) ? Z_WIDTH - 1 : Z_BITS - 1;
    wire [WIDTH-1:0] t_word = {{(WIDTH-T_WIDTH){t[T_WIDTH-1]}}, t};
    wire [WIDTH-1:0] gap    = `CORDIC_HAS(`CORDIC_ARC) ? add(y_turned, t_word, mirrored) : y_turned;

    // These two settle early. Kept as nets, they leave one gate between the sums and the flip.
    (* keep *) wire z_may_flip, z_may_hold;
    assign z_may_flip = rotation || (arc && !mirrored);
    assign z_may_hold = rotation || (arc && mirrored);

    wire y_past = !gap[Y_BITS-1];
    wire flip   = LAST ? mirrored : z_turned[Z_SIGN] ? y_past || z_may_flip : y_past && !z_may_hold;

    // If every operation drives the same word to zero, its top bits are known and need no register.
    localparam [0:0] ONLY_VECTORING = `CORDIC_ONLY(`CORDIC_VECTORING);
    localparam [0:0] ONLY_ROTATION  = `CORDIC_ONLY(`CORDIC_ROTATION);
    localparam [WIDTH-1:0]   X_ZEROS = {WIDTH{ONLY_VECTORING}} << (XY_BITS - 1);
    localparam [WIDTH-1:0]   Y_ONES  = {WIDTH{ONLY_VECTORING && !LAST}} << (Y_BITS - 1);
    localparam [Z_WIDTH-1:0] Z_ZEROS = {Z_WIDTH{ONLY_ROTATION && !LAST}} << (Z_BITS - 1);

    always @(posedge clk) begin
        if (rst)          valid_q <= 1'b0;
        else if (advance) valid_q <= valid;

        if (advance) begin
            rotation_q <= rotation;
            arc_q      <= arc;
            mirrored_q <= mirrored ^ flip;
            x_q        <= narrow(x_turned, XY_BITS) & ~X_ZEROS;
            y_q        <= narrow(y_turned ^ {WIDTH{flip}}, XY_BITS) | Y_ONES;
            z_q        <= (z_turned ^ {Z_WIDTH{flip && `CORDIC_MIRRORS_Z}}) & ~Z_ZEROS;
            t_q        <= t_grown ^ {T_WIDTH{flip}};
            side_q     <= side;
        end
    end

    wire unused_bits = &{gap, z_step[0]};

endmodule

`default_nettype wire
