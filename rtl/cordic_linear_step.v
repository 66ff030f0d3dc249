// One digit of a long multiplication or division. Combinational, and the same at every step.
//
// x stays still, and y and z move left together, as a ring. The multiplier leaves at the top of z
// while the product grows from y into the bottom of z. The dividend leaves at the top of z for y,
// the remainder, while the quotient enters at the bottom of z.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none

module cordic_linear_step #(
    parameter integer WIDTH  = 24,  // of a magnitude
    parameter integer DIGITS = 25
) (
    input  wire             multiply,
    input  wire [WIDTH-1:0] x,  // a divisor is inverted, and a carry-in makes that its negative
    input  wire [WIDTH-1:0] y,
    input  wire [DIGITS-1:0] z,
    output wire [WIDTH-1:0] y_d,
    output wire [DIGITS-1:0] z_d
);

    wire [WIDTH-1:0] y_doubled = {y[WIDTH-2:0], !multiply && z[DIGITS-1]};
    wire [DIGITS-1:0] z_doubled = {z[DIGITS-2:0], y[WIDTH-1]};

    wire [WIDTH:0]   y_sum = {1'b0, y_doubled} + {1'b0, x} + {{WIDTH{1'b0}}, !multiply};
    wire [DIGITS-1:0] z_sum = z_doubled + {{(DIGITS-1){1'b0}}, y_sum[WIDTH]};

    wire fits  = y_sum[WIDTH] || y[WIDTH-1];
    wire adds  = multiply && z[DIGITS-1];
    wire digit = multiply ? adds : fits;

    assign y_d = digit ? y_sum[WIDTH-1:0] : y_doubled;
    assign z_d = adds ? z_sum : {z_doubled[DIGITS-1:1], multiply ? z_doubled[0] : fits};

endmodule

`default_nettype wire
