// Reads the product or the quotient from what the last cordic_linear_step leaves, and gives it its
// sign, as a word for cordic_finish_value to round. Combinational.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none

module cordic_linear_read #(
    parameter integer FRAC_BITS  = 16,
    parameter integer GUARD_BITS = 5,
    parameter integer WIDTH      = 24  // of a magnitude
) (
    input  wire                            multiply,
    input  wire                            zero,
    input  wire                            pole,
    input  wire                            negative,
    input  wire [WIDTH-1:0]                y,
    input  wire [FRAC_BITS+8:0]            z,
    output wire [FRAC_BITS+GUARD_BITS+9:0] word
);

    // The size has 8 integer bits, and one fraction bit more than a result.
    wire [WIDTH+FRAC_BITS+8:0] product = {z, y};
    wire [FRAC_BITS+8:0]       size    = multiply ? product[FRAC_BITS-1+:FRAC_BITS+9] : z;
    wire                       beyond  = multiply && |product[2*FRAC_BITS+8+:7];

    cordic_finish_cases #(.POINT(FRAC_BITS + GUARD_BITS)) u_cases (
        .word_in({{2'b00, size} ^ {(FRAC_BITS+11){negative}}, {(GUARD_BITS-1){1'b0}}}),
        .zero(zero), .one(1'b0), .pole(pole || beyond), .negative(negative), .word_out(word)
    );

    wire unused_bits = &product;

endmodule

`default_nettype wire
