// One CORDIC step: turns the vector (x, y) by a fixed angle, and keeps account of that in z.
// With d = +1 for anticlockwise and -1 for clockwise, step k gives
//
//     x' = x - d * (y >> k)
//     y' = y + d * (x >> k)
//     z' = z - d * atan(2^-k)
//
// It has no registers. cordic_stage wires it up.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_shift.vh"

module cordic_step #(
    parameter integer K      = 0,
    parameter integer X_BITS = 31,
    parameter integer Y_BITS = 31,
    parameter integer Z_BITS = 25
) (
    input  wire              rotation,       // the steps drive z to zero; if not, y
    input  wire              anticlockwise,  // d is +1
    input  wire              clockwise,      // d is -1
    input  wire [X_BITS-1:0] x,
    input  wire [Y_BITS-1:0] y,
    input  wire [Z_BITS-1:0] z,
    input  wire [Z_BITS-1:0] angle,          // atan(2^-k)
    input  wire [Z_BITS-1:0] minus_angle,

    // The words to shift. On a circle they are x and y, with one more bit below their points.
    input  wire [X_BITS:0]   x_source,
    input  wire [X_BITS:0]   y_source,

    output wire              clockwise_next,
    output wire [X_BITS-1:0] x_next,
    output wire [Y_BITS-1:0] y_next,
    output wire [Z_BITS-1:0] z_next
);

    // verilator lint_off UNUSEDSIGNAL
    wire [X_BITS:0] x_shifted = `CORDIC_SHIFT(x_source, K);  // y may be too narrow for all of it
    wire [X_BITS:0] y_shifted = `CORDIC_SHIFT(y_source, K);
    // verilator lint_on UNUSEDSIGNAL

    cordic_adder #(X_BITS) u_x (.word(x), .subtract(anticlockwise), .term(y_shifted), .sum(x_next));
    cordic_adder #(Y_BITS) u_y (.word(y), .subtract(clockwise), .term(x_shifted[Y_BITS:0]), .sum(y_next));
    assign z_next = z - (clockwise ? minus_angle : angle);

    // The next step turns back if this one went too far.
    assign clockwise_next = rotation ? z_next[Z_BITS-1] : !y_next[Y_BITS-1];

endmodule

`default_nettype wire
