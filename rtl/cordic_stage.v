// Stage K of the pipeline: one step, in the form that suits the fabric, and around it what the
// core's operations need. Combinational: cordic_pipeline holds the registers.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"
`include "cordic_shift.vh"

module cordic_stage #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = 127,
    parameter integer K        = 0,
    parameter [0:0]   LAST     = 1'b0,
    parameter [0:0]   MIRRORED = 1'b0,
    parameter integer WIDTH    = 31,       // of x and y
    parameter integer Z_WIDTH  = 25,
    parameter integer Z_BITS   = Z_WIDTH,  // those that the next z can fill
    parameter integer T_WIDTH  = 31,
    parameter integer T_COPIES = 0         // see cordic_arc
) (
    input  wire [`CORDIC_MODE_BITS-1:0] mode,
    input  wire [Z_WIDTH-1:0]           angle,  // this step's, in that mode
    input  wire [Z_WIDTH-1:0]           minus_angle,

    input  wire                         anticlockwise,
    input  wire                         clockwise,
    input  wire [WIDTH-1:0]             x,
    input  wire [WIDTH-1:0]             y,
    input  wire [Z_WIDTH-1:0]           z,
    input  wire [T_WIDTH-1:0]           t,      // an arc's target for the next y

    output wire                         clockwise_d,
    output wire [WIDTH-1:0]             x_d,
    output wire [WIDTH-1:0]             y_d,
    output wire [Z_WIDTH-1:0]           z_d,
    output wire [T_WIDTH-1:0]           t_d
);

    // If every operation drives the same word to zero, it loses a bit at each stage. y stops at the
    // size of its rounding errors.
    localparam [0:0]   ALL_DRIVE_Y = `CORDIC_ONLY(`CORDIC_DRIVES_Y);
    localparam [0:0]   ALL_DRIVE_Z = `CORDIC_ONLY(`CORDIC_DRIVES_Z);
    localparam integer Y_BITS      = !ALL_DRIVE_Y ? WIDTH : WIDTH - K > 9 ? WIDTH - K : 9;

    wire rotation = mode[`CORDIC_MODE_ROTATION];
    wire arc      = mode[`CORDIC_MODE_ARC];

    wire [WIDTH:0]     x_source, y_source;
    wire [WIDTH-1:0]   x_next;
    wire [Y_BITS-1:0]  y_next;
    wire [Z_BITS-1:0]  z_next;
    wire [T_WIDTH-1:0] t_next;
    wire               past_target;

    // ---- The words that the step shifts. The bit below their points is 0, until one is inverted.

    wire [WIDTH:0] x_circle = {x, 1'b0};
    wire [WIDTH:0] y_circle = {y, MIRRORED && clockwise};

    // A hyperbola shifts further, and x gains the term that it loses on a circle.
    localparam integer FURTHER = `CORDIC_HYPERBOLIC_SHIFT(K) - K;
    wire [WIDTH:0] x_curve = `CORDIC_BYPASSES(mode)     ? 0
                           : `CORDIC_ON_HYPERBOLA(mode) ? `CORDIC_SHIFT( x_circle, FURTHER) : x_circle;
    wire [WIDTH:0] y_curve = `CORDIC_BYPASSES(mode)     ? 0
                           : `CORDIC_ON_HYPERBOLA(mode) ? `CORDIC_SHIFT(~y_circle, FURTHER) : y_circle;

    generate
        if (`CORDIC_HAS(`CORDIC_ARC)) begin : g_arc
            cordic_arc #(.WIDTH(WIDTH), .T_WIDTH(T_WIDTH), .MIRRORED(MIRRORED), .K(K), .T_COPIES(T_COPIES)) u_arc (
                .arc(arc), .clockwise(clockwise), .k(K[4:0]), .x(x), .y(y), .t(t),
                .x_source(x_curve), .y_source(y_curve), .x_trimmed(x_source), .y_trimmed(y_source),
                .t_grown(t_next), .y_next(y_next), .past_target(past_target)
            );
        end else begin : g_no_arc
            assign x_source = x_curve;
            assign y_source = y_curve;
            assign {t_next, past_target} = 0;
        end
    endgenerate

    // ---- The step.

    localparam [0:0] MIRRORS_Z = MIRRORED && `CORDIC_MIRRORS_Z;

    generate
        if (!MIRRORED) begin : g_plain
            wire clockwise_next;

            cordic_step #(.K(K), .X_BITS(WIDTH), .Y_BITS(Y_BITS), .Z_BITS(Z_BITS)) u_step (
                .rotation(rotation), .anticlockwise(anticlockwise), .clockwise(clockwise),
                .x(x), .y(y[Y_BITS-1:0]), .z(z[Z_BITS-1:0]), .x_source(x_source), .y_source(y_source),
                .angle(angle[Z_BITS-1:0]), .minus_angle(minus_angle[Z_BITS-1:0]),
                .clockwise_next(clockwise_next), .x_next(x_next), .y_next(y_next), .z_next(z_next)
            );

            // An arc turns back above its target, and also where z < 0, since y falls again there.
            assign clockwise_d = arc ? past_target || z_next[Z_BITS-1] : clockwise_next;
            assign t_d         = t_next;
        end else begin : g_mirrored
            wire flip;

            cordic_step_mirrored #(
                .OPS(OPS), .K(K), .X_BITS(WIDTH), .Y_BITS(Y_BITS), .Z_BITS(Z_BITS), .MIRRORS_Z(MIRRORS_Z)
            ) u_step (
                .rotation(rotation), .arc(arc), .past_target(past_target), .last(LAST), .mirrored(clockwise),
                .x(x), .y(y[Y_BITS-1:0]), .z(z[Z_BITS-1:0]), .angle(angle[Z_BITS-1:0]),
                .x_source(x_source), .y_source(y_source),
                .flip(flip), .x_next(x_next), .y_next(y_next), .z_next(z_next)
            );

            assign clockwise_d = clockwise != flip;
            assign t_d         = flip ? ~t_next : t_next;
        end
    endgenerate

    // ---- Back to the full widths. A sign that is known needs no register. In the mirror, the word
    // that is driven to zero has not reached it yet. x is positive unless it can turn past the y axis.

    wire x_sign = `CORDIC_ONLY(`CORDIC_VECTORING | `CORDIC_HYPERBOLIC) ? 1'b0 : x_next[WIDTH-1];
    wire y_sign = ALL_DRIVE_Y && MIRRORED  && !LAST ? 1'b1 : y_next[Y_BITS-1];
    wire z_sign = ALL_DRIVE_Z && MIRRORS_Z && !LAST ? 1'b0 : z_next[Z_BITS-1];

    // An angle is odd or even whichever way it goes, so z's lowest bit is often a constant.
    wire z_lowest = MIRRORS_Z ? z_next[0] : z[0] != angle[0];

    assign x_d = {x_sign, x_next[WIDTH-2:0]};
    assign y_d = {{(WIDTH-Y_BITS+1){y_sign}}, y_next[Y_BITS-2:0]};
    assign z_d = {{(Z_WIDTH-Z_BITS+1){z_sign}}, z_next[Z_BITS-2:1], z_lowest};

    `CORDIC_UNUSED({mode, anticlockwise, angle, minus_angle, z, t})

endmodule

`default_nettype wire
