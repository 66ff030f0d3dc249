// Reads the results of exp, sinhcosh, ln, sqrt and atanh from what the last stage leaves, as words
// for cordic_finish_value to round. Combinational.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_finish_hyperbolic #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = `CORDIC_HYPERBOLIC & ~`CORDIC_TANH,  // those operations
    parameter integer WIDTH      = 31,
    parameter integer POINT      = 21,
    parameter integer ROOT_SHIFT = 4  // half of INT_BITS, rounded up
) (
    input  wire [`CORDIC_OP_COUNT-1:0]  op,
    input  wire [`CORDIC_FACT_BITS-1:0] facts,
    input  wire [3:0]                   halvings,  // that a root still needs
    input  wire [WIDTH-1:0]             x,
    input  wire [WIDTH-1:0]             y,
    input  wire [POINT+4:0]             z,
    output wire [WIDTH-1:0]             x_word,
    output wire [WIDTH-1:0]             y_word
);

    wire exact = facts[`CORDIC_FACT_EXACT];
    wire power = `CORDIC_IS(op, `CORDIC_POWER);

    // With few integer bits, a logarithm is wider than x and y.
    localparam integer BITS = WIDTH > POINT + 6 ? WIDTH : POINT + 6;

    wire [BITS-1:0] size  = {{(BITS-WIDTH+1){1'b0}}, x[WIDTH-2:0]};
    wire [BITS-1:0] angle = {{(BITS-POINT-5){z[POINT+4]}}, z};
    wire [BITS-1:0] root  = size >> ROOT_SHIFT >> halvings;
    wire [BITS-1:0] word  = {BITS{power}}                         & size
                          | {BITS{`CORDIC_IS(op, `CORDIC_SQRT)}}  & root
                          | {BITS{`CORDIC_IS(op, `CORDIC_LN)}}    & (angle << 1)
                          | {BITS{`CORDIC_IS(op, `CORDIC_ATANH)}} & angle;

    wire cosh_below_1 = `CORDIC_IS(op, `CORDIC_SINHCOSH) && ~|x[WIDTH-2:POINT];

    cordic_finish_special #(.WIDTH(WIDTH), .IN_BITS(BITS), .POINT(POINT)) u_x (
        .word_in(word), .zero(exact), .one((power && exact) || cosh_below_1),
        .pole(facts[`CORDIC_FACT_POLE]), .negative(facts[`CORDIC_FACT_NEGATIVE]), .word_out(x_word)
    );

    cordic_finish_special #(.WIDTH(WIDTH), .POINT(POINT)) u_y (
        .word_in(y), .zero(exact), .one(1'b0), .pole(1'b0), .negative(1'b0), .word_out(y_word)
    );

    `CORDIC_UNUSED({x, facts})

endmodule

`default_nettype wire
