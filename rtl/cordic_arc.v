// What asin and acos add around a step. They turn twice by half the angle, because the vector then
// grows by a factor that one shift and one adder can give its target t too. Combinational.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"
`include "cordic_shift.vh"

module cordic_arc #(
    parameter integer WIDTH    = 31,
    parameter integer T_WIDTH  = 31,
    parameter [0:0]   MIRRORED = 1'b0,  // for cordic_step_mirrored; t is then held negated too
    parameter integer K        = 0,     // the shift that the step gives its sources
    parameter integer T_COPIES = 0      // so many low bits of t are known to be equal before step 0
) (
    input  wire               arc,        // without it the sources pass unchanged, and t must be zero
    input  wire               clockwise,
    input  wire [4:0]         k,          // the step's number
    input  wire [WIDTH-1:0]   x,
    input  wire [WIDTH-1:0]   y,
    input  wire [T_WIDTH-1:0] t,
    input  wire [WIDTH:0]     x_source,
    input  wire [WIDTH:0]     y_source,

    output wire [WIDTH:0]     x_trimmed,  // the sources for the step
    output wire [WIDTH:0]     y_trimmed,
    output wire [T_WIDTH-1:0] t_grown,

    input  wire [WIDTH-1:0]   y_next,     // from the step, unless MIRRORED
    output wire               past_target
);

    // ---- Two turns by 2^-(k+1) are one by 2^-k, after which x loses x >> 2k + 2, and y likewise.
    // These trims go into the bits of the sources that the step's shift will leave.

    localparam integer BITS = WIDTH - K;

    generate
        if (2 * K + 2 < WIDTH) begin : g_trims
            // Other modes leave the trims out where a gate is free: before the adder, or after it.
            wire            gate   = arc || MIRRORED;
            wire            back   = clockwise && !MIRRORED;
            wire [WIDTH:0]  x_trim = $signed({gate ? x : {WIDTH{1'b0}}, 1'b0}) >>> 2 >>> {k, 1'b0};
            wire [WIDTH:0]  y_trim = $signed({gate ? y : {WIDTH{1'b0}}, 1'b0}) >>> 2 >>> {k, 1'b0};
            wire [BITS-1:0] x_sum, y_sum;

            cordic_adder #(BITS) u_x (.word(x_source[WIDTH:K+1]), .subtract(!back), .term(y_trim[BITS:0]), .sum(x_sum));
            cordic_adder #(BITS) u_y (.word(y_source[WIDTH:K+1]), .subtract( back), .term(x_trim[BITS:0]), .sum(y_sum));

            assign x_trimmed = arc || !MIRRORED ? {x_sum, x_source[K:0]} : x_source;
            assign y_trimmed = arc || !MIRRORED ? {y_sum, y_source[K:0]} : y_source;
            `CORDIC_UNUSED({x_trim, y_trim})
        end else begin : g_too_small
            assign {x_trimmed, y_trimmed} = {x_source, y_source};
        end
    endgenerate

    // ---- The comparison with the target, in as many bits as y can still be off it. A mirrored step
    // must invert its words after this, so there it runs beside the step's adder, and not after it.

    localparam integer GAP_BITS = BITS > 9 ? BITS : 9;

    wire [WIDTH-1:0] target = {{(WIDTH-T_WIDTH){t[T_WIDTH-1]}}, t};
    wire [WIDTH-1:0] gap;

    generate
        if (MIRRORED) begin : g_beside
            wire [WIDTH:0]   x_shifted = `CORDIC_SHIFT(x_trimmed, K);
            wire [WIDTH-1:0] old_gap;
            cordic_adder #(WIDTH) u_old (.word(y), .subtract(1'b0), .term({target, clockwise}), .sum(old_gap));
            cordic_adder #(WIDTH) u_gap (.word(old_gap), .subtract(1'b0), .term(x_shifted), .sum(gap));
        end else begin : g_after
            cordic_adder #(WIDTH) u_gap (.word(y_next), .subtract(1'b1), .term({target, arc}), .sum(gap));
        end
    endgenerate

    assign past_target = !gap[GAP_BITS-1];

    // ---- The target grows as the vector will in the next step: t + (t >> 2k + 4).
    //
    // nextpnr 0.4 cannot route an adder cell whose two inputs are one net, so three kinds of bit are
    // kept out of this sum. The sign stays. In step 0, t is within 1, so its next bit is a copy of
    // the sign and cancels. And t starts with equal low bits, of which step k shifts 2k + 4 out:
    // while the one that rounds is among them, they only pass that carry on.

    localparam integer   COPIES = T_COPIES - K * (K + 3);
    localparam integer   LOW    = COPIES >= 2 * K + 4 ? COPIES : 0;
    localparam integer   TOP    = T_WIDTH - 2;
    localparam [TOP:LOW] ADDED  = {K > 0 || T_COPIES == 0, {(TOP-LOW){1'b1}}};

    wire [T_WIDTH-1:0] growth;
    wire               half;
    assign {growth, half} = $signed({t, 1'b0}) >>> 4 >>> {k, 1'b0};

    wire [TOP:LOW] sum = (t[TOP:LOW] & ADDED) + (growth[TOP:LOW] & ADDED) + {{(TOP-LOW){1'b0}}, half};
    assign t_grown = {t[T_WIDTH-1], sum, {LOW{1'b0}}} | growth & ~({T_WIDTH{1'b1}} << LOW);

    `CORDIC_UNUSED({x, y, y_next, gap, arc, clockwise})

endmodule

`default_nettype wire
