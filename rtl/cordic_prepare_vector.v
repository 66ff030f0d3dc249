// Sizes up the vector whose angle is to be measured: where it lies, and how far it can move up. A
// short one would lose its angle in the rounding of the steps. Combinational.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_prepare_vector #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = 127,
    parameter integer VALUE_BITS = 24,
    parameter integer FRAC_BITS  = 16,
    parameter integer NIBBLES    = 5  // at most
) (
    input  wire [`CORDIC_OP_COUNT-1:0] op,
    input  wire [VALUE_BITS-1:0]       x,        // an arc's argument; 1 for atan
    input  wire [VALUE_BITS-1:0]       y,
    output wire [VALUE_BITS-1:0]       x_moved,  // by whole bytes; the odd nibble follows a step later
    output wire [VALUE_BITS-1:0]       y_moved,

    // As cordic_ops.vh explains them.
    output reg  [2:0]                  nibbles,
    output wire [1:0]                  quadrant,
    output wire                        on_axis,
    output wire                        outside
);

    localparam integer          REST = VALUE_BITS - 4 * NIBBLES;  // bits that always stay
    localparam [VALUE_BITS-1:0] ONE  = {{(VALUE_BITS-1){1'b0}}, 1'b1} << FRAC_BITS;

    // Bit n is set if the word can move up by n nibbles, because those only repeat its sign.
    function [NIBBLES:0] room(input [VALUE_BITS-1:0] word);
        integer n;
        begin
            room[0] = 1'b1;
            for (n = 1; n <= NIBBLES; n = n + 1) begin
                room[n] = room[n-1] && word[VALUE_BITS-1-4*n+:4] == {4{word[VALUE_BITS+3-4*n]}};
            end
        end
    endfunction

    wire             lengthen = `CORDIC_IS(op, `CORDIC_VECTORING);
    wire [NIBBLES:0] x_room   = room(x);
    wire [NIBBLES:0] y_room   = room(y);

    integer count;
    always @* begin
        nibbles = 3'd0;
        for (count = 0; count <= NIBBLES; count = count + 1) begin
            if (lengthen && x_room[count] && y_room[count]) nibbles = count[2:0];
        end
    end

    assign x_moved = {x[VALUE_BITS-1], x[VALUE_BITS-2:0] << {nibbles[2:1], 3'b000}};
    assign y_moved = {y[VALUE_BITS-1], y[VALUE_BITS-2:0] << {nibbles[2:1], 3'b000}};

    // acos x is the angle of a unit vector whose y is never negative.
    wire arc        = `CORDIC_IS(op, `CORDIC_ARC);
    wire x_is_unit  = x == ONE || x == -ONE;
    wire x_is_small = &x[VALUE_BITS-1:FRAC_BITS] || ~|x[VALUE_BITS-1:FRAC_BITS];
    assign outside  = arc && !x_is_unit && !x_is_small;

    wire x_zero     = x_room[NIBBLES] && ~|x[REST-1:0];
    wire y_zero     = arc ? x_is_unit || outside : y_room[NIBBLES] && ~|y[REST-1:0];
    wire x_negative = x[VALUE_BITS-1] && !(ONE[VALUE_BITS-1] && `CORDIC_IS(op, `CORDIC_ATAN));
    wire y_negative = y[VALUE_BITS-1] && !arc;

    assign on_axis  = x_zero || y_zero;
    assign quadrant = y_zero ? {x_negative, 1'b0} : {y_negative, x_zero || x_negative != y_negative};

endmodule

`default_nettype wire
