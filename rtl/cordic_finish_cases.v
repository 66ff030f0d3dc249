// Puts a special case in the place of a word, before cordic_finish_value rounds it: 0, 1, or a word
// that is sure to overflow. That module reads one bit less, so 256 and more is such a case too.
// Combinational.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none

module cordic_finish_cases #(
    parameter integer POINT = 21
) (
    input  wire [POINT+9:0] word_in,
    input  wire             zero,
    input  wire             one,
    input  wire             pole,
    input  wire             negative,  // the side of the pole
    output wire [POINT+9:0] word_out
);

    wire sign   = pole ? negative : word_in[POINT+9];
    wire beyond = pole || word_in[POINT+8] != word_in[POINT+9];

    wire [POINT+9:0] kept = {{2{sign}}, beyond ? {2{!sign}} : word_in[POINT+6+:2], word_in[POINT+5:0]};
    assign word_out = zero || one ? {9'd0, one, {POINT{1'b0}}} : kept;

endmodule

`default_nettype wire
