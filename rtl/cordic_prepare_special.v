// Finds the special cases of the operations from sinhcosh on: where the result is exact, at a pole
// or outside the domain, and which sign it has. Combinational.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_prepare_special #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = `CORDIC_OPTIONAL,  // those operations
    parameter integer VALUE_BITS = 24,
    parameter integer FRAC_BITS  = 16
) (
    input  wire [`CORDIC_OP_COUNT-1:0] op,
    input  wire [VALUE_BITS-1:0]       x,
    input  wire [VALUE_BITS-1:0]       y,
    // Where z lies, from cordic_prepare_angle.
    input  wire                        on_axis,
    input  wire                        odd_axis,
    input  wire                        below_axis,

    // As cordic_ops.vh explains them.
    output reg                         outside,
    output reg                         exact,
    output reg                         pole,
    output reg                         negative
);

    wire [VALUE_BITS-1:FRAC_BITS] whole = x[VALUE_BITS-1:FRAC_BITS];

    wire integral = ~|x[FRAC_BITS-1:0];
    wire sign     = x[VALUE_BITS-1];
    wire zero     = integral && whole == 0;
    wire one      = integral && whole == 1 && !sign;
    wire unit     = one || (integral && &whole);
    wire under_1  = whole == 0 || (&whole && !integral);

    always @* begin
        // exp, sinhcosh and tanh.
        {outside, exact, pole, negative} = {1'b0, zero, 1'b0, sign};

        if (`CORDIC_IS(op, `CORDIC_LN))    {outside, exact, pole, negative} = {sign, one, sign || zero, 1'b1};
        if (`CORDIC_IS(op, `CORDIC_SQRT))  {outside, exact} = {sign, sign || zero};
        if (`CORDIC_IS(op, `CORDIC_ATANH)) {outside, pole}  = {!under_1 && !unit, !under_1};

        if (`CORDIC_IS(op, `CORDIC_TAN)) begin
            exact    = on_axis && !odd_axis;
            pole     = on_axis && odd_axis;
            negative = !on_axis && below_axis != odd_axis;
        end

        // Any other quotient by 0 overflows unaided.
        if (`CORDIC_IS(op, `CORDIC_LINEAR)) begin
            outside  = `CORDIC_IS(op, `CORDIC_DIVIDE) && zero && ~|y;
            exact    = outside;
            negative = sign != y[VALUE_BITS-1];
        end
    end

endmodule

`default_nettype wire
