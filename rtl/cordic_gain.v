// Removes the gain of the stages from a word that is already halved: multiplies it by 2K, as a
// chain of factors (1 +- 2^-shift) with one adder and one step each. Other samples pass unchanged.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_gain #(
    parameter integer WIDTH   = 30,
    parameter integer COUNT   = 1,
    parameter [127:0] FACTORS = 2,  // a byte {subtract, shift} each
    parameter [127:0] KEPT    = ~128'd0
) (
    input  wire             clk,
    input  wire             advance,
    input  wire             enable,
    input  wire [WIDTH-1:0] word_in,
    output wire [WIDTH-1:0] word_out
);

    genvar i;
    generate
        for (i = 0; i <= COUNT; i = i + 1) begin : g_factor
            wire             enabled;
            wire [WIDTH-1:0] word;

            if (i == 0) begin : g_input
                assign {enabled, word} = {enable, word_in};
            end else begin : g_multiply
                localparam [0:0] SUBTRACT = FACTORS[8*i-1];
                localparam [6:0] SHIFT    = FACTORS[8*i-2-:7];

                wire             sign;
                wire [WIDTH-2:0] rest;
                assign {sign, rest} = g_factor[i-1].word;

                // The sign never changes, and stays out of the sum as in cordic_arc.
                wire [WIDTH:0]   term = $signed({sign, rest, 1'b0}) >>> SHIFT;
                wire [WIDTH-2:0] product;
                cordic_adder #(WIDTH - 1) u_adder (.word(rest), .subtract(SUBTRACT), .term(term[WIDTH-1:0]), .sum(product));

                cordic_registers #(.WIDTH(WIDTH + 1), .KEPT(KEPT >> (i - 1))) u_registers (
                    .clk(clk), .rst(1'b0), .advance(advance),
                    .d({g_factor[i-1].enabled, sign, g_factor[i-1].enabled ? product : rest}), .q({enabled, word})
                );
                `CORDIC_UNUSED(term)
            end
        end
    endgenerate

    assign word_out = g_factor[COUNT].word;

    `CORDIC_UNUSED({g_factor[COUNT].enabled, clk, advance})

endmodule

`default_nettype wire
