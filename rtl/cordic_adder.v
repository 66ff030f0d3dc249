// Adds a term to a word, or subtracts it, in one carry chain. The term has one bit below its
// point, which rounds it to nearest. Combinational.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none

module cordic_adder #(
    parameter integer WIDTH = 31
) (
    input  wire [WIDTH-1:0] word,
    input  wire             subtract,
    input  wire [WIDTH:0]   term,
    output wire [WIDTH-1:0] sum
);

    // Both are written as one subtraction. Given a sum, a tool may swap its operands, and then
    // spend a second LUT on each bit.
    wire unused_half;
    assign {sum, unused_half} = {word, 1'b0} - (subtract ? term : ~term);

endmodule

`default_nettype wire
