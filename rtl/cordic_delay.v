// Carries a word through CLOCKS registers of the pipeline. With CLOCKS = 0 it is a wire.
// Only valid bits need a reset; data ties rst low.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none

module cordic_delay #(
    parameter integer WIDTH  = 1,
    parameter integer CLOCKS = 1
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             advance,
    input  wire [WIDTH-1:0] word_in,
    output wire [WIDTH-1:0] word_out
);

    genvar i;
    generate
        for (i = 0; i <= CLOCKS; i = i + 1) begin : g_tap
            wire [WIDTH-1:0] word;
            if (i == 0) begin : g_input
                assign word = word_in;
            end else begin : g_register
                reg [WIDTH-1:0] word_q;
                always @(posedge clk) begin
                    if (rst)          word_q <= {WIDTH{1'b0}};
                    else if (advance) word_q <= g_tap[i-1].word;
                end
                assign word = word_q;
            end
        end
    endgenerate

    assign word_out = g_tap[CLOCKS].word;

    wire unused_without_registers = &{clk, rst, advance};

endmodule

`default_nettype wire
