// cordic_step in the form that suits an iCE40. There a row of XOR gates before an adder costs a
// second cell for each bit, but a row after it is free. So this step always turns anticlockwise.
// If the next one must turn the other way, this one flips the problem over the x axis instead, by
// inverting y and z. That is exact, because a word w stands for w + 1/2. Combinational.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"
`include "cordic_shift.vh"

module cordic_step_mirrored #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = 127,
    parameter integer K         = 0,
    parameter integer X_BITS    = 31,
    parameter integer Y_BITS    = 31,
    parameter integer Z_BITS    = 25,
    parameter [0:0]   MIRRORS_Z = 1'b1  // if not, z is as in cordic_step
) (
    input  wire              rotation,
    input  wire              arc,
    input  wire              past_target,  // from cordic_arc
    input  wire              last,         // no step follows, so leave the words unmirrored
    input  wire              mirrored,     // y and z are inverted, as this step is really clockwise

    // As in cordic_step.
    input  wire [X_BITS-1:0] x,
    input  wire [Y_BITS-1:0] y,
    input  wire [Z_BITS-1:0] z,
    input  wire [Z_BITS-1:0] angle,
    input  wire [X_BITS:0]   x_source,
    input  wire [X_BITS:0]   y_source,

    output wire              flip,         // the next step sees the mirror image of this one's problem
    output wire [X_BITS-1:0] x_next,
    output wire [Y_BITS-1:0] y_next,
    output wire [Z_BITS-1:0] z_next
);

    wire [X_BITS:0]   x_shifted = `CORDIC_SHIFT(x_source, K);
    wire [X_BITS:0]   y_shifted = `CORDIC_SHIFT(y_source, K);
    wire [Y_BITS-1:0] y_turned;
    wire [Z_BITS-1:0] z_turned;

    cordic_adder #(X_BITS) u_x (.word(x), .subtract(1'b1), .term(y_shifted),           .sum(x_next));
    cordic_adder #(Y_BITS) u_y (.word(y), .subtract(1'b0), .term(x_shifted[Y_BITS:0]), .sum(y_turned));
    assign z_turned = z - (MIRRORS_Z ? angle : mirrored ? -angle : angle);

    assign y_next = flip ? ~y_turned : y_turned;
    assign z_next = flip && MIRRORS_Z ? ~z_turned : z_turned;

    // ---- The flip. A rotation has gone too far if z is below zero, and the others if y is above
    // its target. An arc also turns back when the true z is below zero.

    wire y_past = `CORDIC_HAS(`CORDIC_ARC) ? past_target : !y_turned[Y_BITS-1];
    wire z_past = z_turned[Z_BITS-1];

    generate
        if (`CORDIC_ONLY(`CORDIC_DRIVES_Y) || `CORDIC_ONLY(`CORDIC_DRIVES_Z)) begin : g_one_word
            assign flip = last ? mirrored : `CORDIC_ONLY(`CORDIC_DRIVES_Z) ? z_past : y_past;
        end else begin : g_either_word
            // The flip is the slowest net, and y settles last. Kept as nets, these leave one gate after it.
            (* keep = "true" *) wire if_past, if_short, too_far;
            assign if_past  = last ? mirrored : z_past || !(rotation || (arc && mirrored));
            assign if_short = last ? mirrored : z_past && (rotation || (arc && !mirrored));
            assign too_far  = y_past ? if_past : if_short;
            assign flip     = too_far;
        end
    endgenerate

    `CORDIC_UNUSED({rotation, arc, x_shifted})

endmodule

`default_nettype wire
