// The linear steps of the pipeline: multiply, divide, and the division that ends tan and tanh.
// The result is 0 for other samples. It takes STEPS steps: one to load, one for each digit, and the
// rest to round.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_linear #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = `CORDIC_LINEAR_STEPS,  // those operations
    parameter integer STEPS       = 27,
    parameter [127:0] KEPT        = ~128'd0,
    parameter integer DIGITS      = 25,
    parameter integer WIDTH       = 24,  // of a magnitude
    parameter integer VALUE_BITS  = 24,
    parameter integer FRAC_BITS   = 16,
    parameter integer GUARD_BITS  = 5,
    parameter integer VECTOR_BITS = 31
) (
    input  wire                         clk,
    input  wire                         advance,
    input  wire [`CORDIC_OP_COUNT-1:0]  op,
    input  wire [`CORDIC_FACT_BITS-1:0] facts,
    input  wire [WIDTH:0]               x,
    input  wire [WIDTH:0]               y,
    output wire [VALUE_BITS-1:0]        value_q,
    output wire                         overflow_q
);

    // The registers of g_step[i] hold the words after i steps.
    genvar i;
    generate
        for (i = 0; i <= DIGITS; i = i + 1) begin : g_step
            wire              multiply, multiply_q;
            wire [WIDTH-1:0]  x_d, x_q, y_d, y_q;
            wire [DIGITS-1:0] z_d, z_q;

            if (i == 0) begin : g_load
                assign multiply = `CORDIC_IS(op, `CORDIC_MULTIPLY);
                cordic_linear_load #(.WIDTH(WIDTH), .DIGITS(DIGITS), .INT_BITS(VALUE_BITS - FRAC_BITS)) u_load (
                    .multiply(multiply), .x(x), .y(y), .x_d(x_d), .y_d(y_d), .z_d(z_d)
                );
            end else begin : g_digit
                assign multiply = g_step[i-1].multiply_q;
                assign x_d      = g_step[i-1].x_q;
                cordic_linear_step #(.WIDTH(WIDTH), .DIGITS(DIGITS)) u_step (
                    .multiply(multiply), .x(x_d), .y(g_step[i-1].y_q), .z(g_step[i-1].z_q),
                    .y_d(y_d), .z_d(z_d)
                );
            end

            cordic_registers #(.WIDTH(1 + 2 * WIDTH + DIGITS), .KEPT(KEPT >> i)) u_registers (
                .clk(clk), .rst(1'b0), .advance(advance), .d({multiply, x_d, y_d, z_d}), .q({multiply_q, x_q, y_q, z_q})
            );
        end
    endgenerate

    wire zero, pole, negative;

    cordic_registers #(.WIDTH(3), .STEPS(DIGITS + 1), .KEPT(KEPT)) u_special (
        .clk(clk), .rst(1'b0), .advance(advance),
        .d({~|(op & OPS) || facts[`CORDIC_FACT_EXACT],
            `CORDIC_HAS(`CORDIC_TAN) && facts[`CORDIC_FACT_POLE], facts[`CORDIC_FACT_NEGATIVE]}),
        .q({zero, pole, negative})
    );

    wire [VECTOR_BITS-1:0] word;

    cordic_linear_read #(
        .DIGITS(DIGITS), .WIDTH(WIDTH),
        .VALUE_BITS(VALUE_BITS), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS), .VECTOR_BITS(VECTOR_BITS)
    ) u_read (
        .multiply(g_step[DIGITS].multiply_q), .zero(zero), .pole(pole), .negative(negative),
        .y(g_step[DIGITS].y_q), .z(g_step[DIGITS].z_q), .word(word)
    );

    cordic_finish_value #(
        .OPS(OPS), .STEPS(STEPS - DIGITS - 1), .KEPT(KEPT >> (DIGITS + 1)),
        .VALUE_BITS(VALUE_BITS), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS), .VECTOR_BITS(VECTOR_BITS)
    ) u_value (
        .clk(clk), .advance(advance), .op(OPS), .nibbles(3'd0), .on_axis(1'b0),
        .word(word), .value_q(value_q), .overflow_q(overflow_q)
    );

    `CORDIC_UNUSED({facts, g_step[DIGITS].x_q})

endmodule

`default_nettype wire
