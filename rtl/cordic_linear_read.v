// Reads the product or the quotient from what the last cordic_linear_step leaves, and gives it its
// sign, as a word for cordic_finish_value to round. Combinational.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_linear_read #(
    parameter integer DIGITS      = 25,
    parameter integer WIDTH       = 24,  // of a magnitude
    parameter integer VALUE_BITS  = 24,
    parameter integer FRAC_BITS   = 16,
    parameter integer GUARD_BITS  = 5,
    parameter integer VECTOR_BITS = 31
) (
    input  wire                   multiply,
    input  wire                   zero,
    input  wire                   pole,
    input  wire                   negative,
    input  wire [WIDTH-1:0]       y,
    input  wire [DIGITS-1:0]       z,
    output wire [VECTOR_BITS-1:0] word
);

    // The size has a value's integer bits without a sign, and one fraction bit more.
    wire [WIDTH+DIGITS-1:0] product = {z, y};
    wire [DIGITS-1:0]       size    = multiply ? product[FRAC_BITS-1+:DIGITS] : z;
    wire                   beyond  = multiply && |(product[2*VALUE_BITS-2:0] >> (FRAC_BITS + VALUE_BITS));

    cordic_finish_special #(.WIDTH(VECTOR_BITS), .POINT(FRAC_BITS + GUARD_BITS)) u_special (
        .word_in({{2'b00, size} ^ {(DIGITS+2){negative}}, {(GUARD_BITS-1){1'b0}}}),
        .zero(zero), .one(1'b0), .pole(pole || beyond), .negative(negative), .word_out(word)
    );

    `CORDIC_UNUSED(product)

endmodule

`default_nettype wire
