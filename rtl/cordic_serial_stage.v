// The serial core's one stage: the registers of a sample, barrel shifters and a step. It
// mirrors on any fabric: the shifters fill the logic before the adders.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"
`include "cordic_shift.vh"

module cordic_serial_stage #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = 127,
    parameter integer WIDTH       = 31,
    parameter integer Z_WIDTH     = 25,
    parameter integer T_WIDTH     = 31,
    // The bits of a shift: of any, of a turn's, and of a turn's on a circle.
    parameter integer SHIFT_BITS  = 5,
    parameter integer TURN_BITS   = 4,
    parameter integer CIRCLE_BITS = 4,
    // Which words `scaling` acts on. Only rotate needs y scaled.
    parameter [0:0]   SCALES_X    = 1'b1,
    parameter [0:0]   SCALES_Y    = 1'b1,
    parameter [0:0]   MIRRORS_Z_LATE = 1'b0  // z comes in unmirrored, and is mirrored here
) (
    input  wire                         clk,

    // What the next edge does: at most one of these. Without any, the words hold.
    input  wire                         loading,
    input  wire                         turning,
    input  wire                         scaling,   // multiplies x and y by 1 +- 2^-shift

    input  wire                         last,      // set in the last turn, and while scaling
    input  wire                         aligning,  // while scaling: x becomes x >> shift instead
    input  wire                         subtract,  // x loses its term; clear on a hyperbola
    input  wire [SHIFT_BITS-1:0]        shift,
    input  wire [Z_WIDTH-1:0]           angle,

    // From cordic_prepare.
    input  wire [`CORDIC_MODE_BITS-1:0] mode,
    input  wire                         mirrored,
    input  wire [WIDTH-1:0]             x,
    input  wire [WIDTH-1:0]             y,
    input  wire [Z_WIDTH-1:0]           z,
    input  wire [T_WIDTH-1:0]           t,

    output reg  [WIDTH-1:0]             x_q,
    output reg  [WIDTH-1:0]             y_q,
    output reg  [Z_WIDTH-1:0]           z_q
);

    reg [`CORDIC_MODE_BITS-1:0] mode_q;
    reg                         mirrored_q;
    reg [T_WIDTH-1:0]           t_q;

    // ---- The terms. To scale, each word takes its own term in place of the other's, inverted if
    // the step's adder has the wrong sign. The bit below the point is 1 in an inverted word.

    localparam integer X_SHIFT_BITS = SCALES_Y ? SHIFT_BITS : TURN_BITS;

    wire [WIDTH:0] x_word = {SCALES_Y && !turning ? y_q ^ {WIDTH{subtract}} : x_q, 1'b0};
    wire [WIDTH:0] y_word = {SCALES_X && !turning ? x_q : y_q, mirrored_q} ^ {(WIDTH+1){!subtract}};
    wire [WIDTH:0] x_term = `CORDIC_SHIFT(x_word, shift[X_SHIFT_BITS-1:0]);
    wire [WIDTH:0] y_term = `CORDIC_SHIFT(y_word, shift);

    // ---- The step, which has nothing left to shift.

    wire [WIDTH:0]     x_source, y_source;
    wire [WIDTH-1:0]   x_d, y_d;
    wire [Z_WIDTH-1:0] z_d;
    wire [T_WIDTH-1:0] t_grown;
    wire               past_target, flip;

    generate
        if (`CORDIC_HAS(`CORDIC_ARC)) begin : g_arc
            cordic_arc #(.WIDTH(WIDTH), .T_WIDTH(T_WIDTH), .MIRRORED(1'b1)) u_arc (
                .arc(mode_q[`CORDIC_MODE_ARC]), .clockwise(mirrored_q),
                .k({{(5-CIRCLE_BITS){1'b0}}, shift[CIRCLE_BITS-1:0]}), .x(x_q), .y(y_q), .t(t_q),
                .x_source(x_term), .y_source(y_term), .x_trimmed(x_source), .y_trimmed(y_source),
                .t_grown(t_grown), .y_next({WIDTH{1'b0}}), .past_target(past_target)
            );
        end else begin : g_no_arc
            assign {x_source, y_source, t_grown, past_target} = {x_term, y_term, t_q, 1'b0};
        end
    endgenerate

    cordic_step_mirrored #(.OPS(OPS), .X_BITS(WIDTH), .Y_BITS(WIDTH), .Z_BITS(Z_WIDTH)) u_step (
        .rotation(mode_q[`CORDIC_MODE_ROTATION]), .arc(mode_q[`CORDIC_MODE_ARC]), .past_target(past_target),
        .last(last), .mirrored(mirrored_q), .x(x_q), .y(y_q), .z(z_q), .angle(angle),
        .x_source(x_source), .y_source(y_source), .flip(flip), .x_next(x_d), .y_next(y_d), .z_next(z_d)
    );

    // Kept as nets, these leave one gate between the step's flip and each register.
    (* keep = "true" *) wire [WIDTH-1:0]   y_start;
    (* keep = "true" *) wire [Z_WIDTH-1:0] z_start;
    (* keep = "true" *) wire [T_WIDTH-1:0] t_start;
    assign {y_start, z_start, t_start} = {y, z, t};

    // The step's own inversion of z cancels against this one, so one row of gates serves the load too.
    (* keep = "true" *) wire invert_z;
    wire [Z_WIDTH-1:0] z_turned = z_d ^ {Z_WIDTH{MIRRORS_Z_LATE && flip}};
    assign invert_z = MIRRORS_Z_LATE && (loading ? mirrored : flip);

    always @(posedge clk) begin
        mode_q <= mode;
        if (loading || turning || scaling) begin
            x_q <= loading ? x       : aligning ? y_term[WIDTH:1] : x_d;
            y_q <= loading ? y_start : y_d;
        end
        if (loading || turning) begin
            mirrored_q <= loading ? mirrored : mirrored_q != flip;
            z_q        <= (loading ? z_start : z_turned) ^ {Z_WIDTH{invert_z}};
            t_q        <= loading ? t_start  : t_grown ^ {T_WIDTH{flip}};
        end
    end

    `CORDIC_UNUSED(mode_q)

endmodule

`default_nettype wire
