// What asin and acos add to a step. They turn twice by half the angle, because the vector then
// grows by a factor that one shift and one adder can give its target too. Combinational.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none

module cordic_step_arc #(
    parameter integer WIDTH   = 31,
    parameter integer T_WIDTH = 31,
    parameter integer T_LOW   = 0,  // so many low bits of t equal the one that rounds its term
    parameter [0:0]   T_SHORT = 0   // t is within 1, so its top two bits are equal
) (
    // As cordic_step has them, but x_term and y_term without the bit that rounds.
    input  wire               mirrored,
    input  wire [WIDTH-1:0]   y,
    input  wire [T_WIDTH-1:0] t,
    input  wire [WIDTH-1:0]   x_term,
    input  wire [WIDTH-1:0]   y_term,
    input  wire [WIDTH:0]     x_trim,
    input  wire [WIDTH:0]     y_trim,
    input  wire [T_WIDTH:0]   t_term,

    output wire [WIDTH-1:0]   x_step,  // to take from x
    output wire [WIDTH-1:0]   y_step,  // to add to y
    output wire [WIDTH-1:0]   y_left,  // y less its target
    output wire [T_WIDTH-1:0] t_grown
);

    function [WIDTH-1:0] add(input [WIDTH-1:0] a, input [WIDTH:0] b_and_carry);
        add = a + b_and_carry[WIDTH:1] + {{(WIDTH-1){1'b0}}, b_and_carry[0]};
    endfunction

    // Two rotations by 2^-(k+1) are one by 2^-k, less a small trim.
    assign x_step = add(y_term,  x_trim);
    assign y_step = add(x_term, ~y_trim);

    // The carry-in has a bit of its own here, or Yosys would merge this adder with the next one.
    wire unused_carry_bit;
    assign {y_left, unused_carry_bit} = {y, 1'b1} + {{(WIDTH-T_WIDTH){t[T_WIDTH-1]}}, t, mirrored};

    // The target grows as the vector will in the next step. Its sign stays, copies of the sign
    // cancel, and low bits that are copies of the carry-in pass that on. All are kept out of the
    // adder, because nextpnr 0.4 cannot route an adder cell whose two inputs are one net.
    localparam integer       T_TOP = T_WIDTH - 2;
    localparam [T_TOP:T_LOW] ADDED = {!T_SHORT, {(T_TOP-T_LOW){1'b1}}};
    wire [T_WIDTH-1:0] growth = t_term[T_WIDTH:1];
    wire [T_TOP:T_LOW] t_sum  = (t[T_TOP:T_LOW] & ADDED) + (growth[T_TOP:T_LOW] & ADDED)
                              + {{(T_TOP-T_LOW){1'b0}}, t_term[0]};
    wire [T_WIDTH-1:0] t_high = {t[T_WIDTH-1], t_sum, {T_LOW{1'b0}}};
    assign t_grown = t_high | growth & ~({T_WIDTH{1'b1}} << T_LOW);

endmodule

`default_nettype wire
