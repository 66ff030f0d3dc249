// Reads the results of exp, sinhcosh, ln, sqrt and atanh from what the last stage leaves, as words
// for cordic_finish_value to round. Combinational.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_finish_hyperbolic #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = `CORDIC_HYPERBOLIC & ~`CORDIC_TANH,  // those operations
    parameter integer POINT = 21
) (
    input  wire [`CORDIC_OP_COUNT-1:0]  op,
    input  wire [`CORDIC_NOTE_BITS-1:0] notes,
    input  wire [POINT+9:0]             x,
    input  wire [POINT+9:0]             y,
    input  wire [POINT+4:0]             z,
    output wire [POINT+9:0]             x_word,
    output wire [POINT+9:0]             y_word
);

    wire exact = notes[`CORDIC_NOTE_EXACT];
    wire power = `CORDIC_IS(op, `CORDIC_POWER);

    wire [POINT+9:0] root = {5'd0, x[POINT+8:4]} >> notes[`CORDIC_NOTE_HALVINGS];
    wire [POINT+9:0] word = {(POINT+10){power}}                        & {1'b0, x[POINT+8:0]}
                          | {(POINT+10){`CORDIC_IS(op, `CORDIC_SQRT)}}  & root
                          | {(POINT+10){`CORDIC_IS(op, `CORDIC_LN)}}    & {{4{z[POINT+4]}}, z, 1'b0}
                          | {(POINT+10){`CORDIC_IS(op, `CORDIC_ATANH)}} & {{5{z[POINT+4]}}, z};

    wire cosh_below_1 = `CORDIC_IS(op, `CORDIC_SINHCOSH) && ~|x[POINT+8:POINT];

    cordic_finish_cases #(.POINT(POINT)) u_x (
        .word_in(word), .zero(exact), .one((power && exact) || cosh_below_1),
        .pole(notes[`CORDIC_NOTE_POLE]), .negative(notes[`CORDIC_NOTE_NEGATIVE]), .word_out(x_word)
    );

    cordic_finish_cases #(.POINT(POINT)) u_y (
        .word_in(y), .zero(exact), .one(1'b0), .pole(1'b0), .negative(1'b0), .word_out(y_word)
    );

    wire unused_bits = &{x[POINT+9], notes[`CORDIC_NOTE_OUTSIDE]};

endmodule

`default_nettype wire
