// Takes the magnitudes of what the stages leave, and lays them out for cordic_linear_step.
// Combinational.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none

module cordic_linear_load #(
    parameter integer WIDTH    = 24,  // of a magnitude
    parameter integer DIGITS   = 25,
    parameter integer INT_BITS = 8
) (
    input  wire             multiply,  // x by y; or else divide y by x
    input  wire [WIDTH:0]   x,
    input  wire [WIDTH:0]   y,
    output wire [WIDTH-1:0] x_d,
    output wire [WIDTH-1:0] y_d,
    output wire [DIGITS-1:0] z_d
);

    // With the inversion after the adder, a bit takes one logic cell.
    function [WIDTH-1:0] magnitude(input [WIDTH:0] word);
        magnitude = word[WIDTH] ? ~(word[WIDTH-1:0] - {{(WIDTH-1){1'b0}}, 1'b1}) : word[WIDTH-1:0];
    endfunction

    wire [WIDTH-1:0] size = magnitude(y);

    // A dividend starts INT_BITS down, so that the first digit is worth the end of the format.
    assign x_d        = magnitude(x) ^ {WIDTH{!multiply}};
    assign {y_d, z_d} = multiply ? {{(WIDTH+1){1'b0}}, size[DIGITS-2:0]}
                                 : {{INT_BITS{1'b0}}, size, {(DIGITS-INT_BITS){1'b0}}};

endmodule

`default_nettype wire
