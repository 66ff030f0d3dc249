// Carries a word through the registers of one step of the pipeline, or of several in a row.
// A step that keeps no registers is a wire. Only valid bits need a reset; data ties rst low.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_registers #(
    parameter integer WIDTH = 1,
    parameter integer STEPS = 1,
    parameter [127:0] KEPT  = ~128'd0  // bit i is set if step i keeps its registers
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             advance,
    input  wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);

    genvar i;
    generate
        for (i = 0; i <= STEPS; i = i + 1) begin : g_after
            wire [WIDTH-1:0] word;
            if (i == 0) begin : g_input
                assign word = d;
            end else if (KEPT[i-1]) begin : g_register
                reg [WIDTH-1:0] word_q;
                always @(posedge clk) begin
                    if (rst)          word_q <= {WIDTH{1'b0}};
                    else if (advance) word_q <= g_after[i-1].word;
                end
                assign word = word_q;
            end else begin : g_wire
                assign word = g_after[i-1].word;
            end
        end
    endgenerate

    assign q = g_after[STEPS].word;

    `CORDIC_UNUSED({clk, rst, advance})

endmodule

`default_nettype wire
