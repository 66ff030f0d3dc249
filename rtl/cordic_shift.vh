// The shift of a step, and with it the rounding. Every form of the step takes it from here, and so
// does the start table.
//
// The word has one bit below its point, and so has the result: the first bit that was shifted out.
// cordic_adder takes that bit as a carry, which rounds the term to nearest. The braces keep the
// shift signed in any expression.

`ifndef CORDIC_SHIFT_VH
`define CORDIC_SHIFT_VH

`define CORDIC_SHIFT(word, k) {$signed(word) >>> (k)}

`endif
