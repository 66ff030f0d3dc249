// The linear steps of the serial core: one cordic_linear_step, whose words go round through it.
// After a clock to load and DIGITS more, `word` is the result, for cordic_finish to round.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_serial_linear #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = `CORDIC_LINEAR_STEPS,  // those operations
    parameter integer DIGITS      = 25,
    parameter integer WIDTH       = 24,  // of a magnitude
    parameter integer VALUE_BITS  = 24,
    parameter integer FRAC_BITS   = 16,
    parameter integer GUARD_BITS  = 5,
    parameter integer VECTOR_BITS = 31
) (
    input  wire                         clk,
    input  wire                         advance,
    input  wire                         loading,
    input  wire [`CORDIC_OP_COUNT-1:0]  op,
    input  wire [`CORDIC_FACT_BITS-1:0] facts,
    input  wire [WIDTH:0]               x,
    input  wire [WIDTH:0]               y,
    output wire [VECTOR_BITS-1:0]       word
);

    wire             multiply = `CORDIC_IS(op, `CORDIC_MULTIPLY);
    wire [WIDTH-1:0] x_start, y_start, y_d;
    wire [DIGITS-1:0] z_start, z_d;
    reg  [WIDTH-1:0] x_q, y_q;
    reg  [DIGITS-1:0] z_q;

    cordic_linear_load #(.WIDTH(WIDTH), .DIGITS(DIGITS), .INT_BITS(VALUE_BITS - FRAC_BITS)) u_load (
        .multiply(multiply), .x(x), .y(y), .x_d(x_start), .y_d(y_start), .z_d(z_start)
    );

    cordic_linear_step #(.WIDTH(WIDTH), .DIGITS(DIGITS)) u_step (
        .multiply(multiply), .x(x_q), .y(y_q), .z(z_q), .y_d(y_d), .z_d(z_d)
    );

    always @(posedge clk) begin
        if (advance) begin
            x_q <= x_start;
            y_q <= loading ? y_start : y_d;
            z_q <= loading ? z_start : z_d;
        end
    end

    cordic_linear_read #(
        .DIGITS(DIGITS), .WIDTH(WIDTH),
        .VALUE_BITS(VALUE_BITS), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS), .VECTOR_BITS(VECTOR_BITS)
    ) u_read (
        .multiply(multiply), .zero(facts[`CORDIC_FACT_EXACT]), .negative(facts[`CORDIC_FACT_NEGATIVE]),
        .pole(`CORDIC_HAS(`CORDIC_TAN) && facts[`CORDIC_FACT_POLE]), .y(y_q), .z(z_q), .word(word)
    );

    `CORDIC_UNUSED(facts)

endmodule

`default_nettype wire
