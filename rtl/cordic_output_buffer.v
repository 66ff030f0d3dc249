// Lets the whole pipeline stall on a register, in_ready, instead of on out_ready itself.
// That register learns of a stall one clock late, so one more result arrives; a spare register
// catches it. No path runs from an input to an output.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none

module cordic_output_buffer #(
    parameter integer WIDTH = 1
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             in_valid,
    output reg              in_ready,
    input  wire [WIDTH-1:0] in_data,
    output reg              out_valid,
    input  wire             out_ready,
    output reg  [WIDTH-1:0] out_data
);

    reg             spare_valid_q;
    reg [WIDTH-1:0] spare_q;

    wire stalled       = out_valid && !out_ready;
    wire waiting       = spare_valid_q || (in_valid && in_ready);
    wire spare_valid_d = stalled && waiting;

    always @(posedge clk) begin
        if (rst) begin
            in_ready      <= 1'b0;
            out_valid     <= 1'b0;
            spare_valid_q <= 1'b0;
        end else begin
            in_ready      <= !spare_valid_d;
            out_valid     <= stalled || waiting;
            spare_valid_q <= spare_valid_d;
        end

        if (in_ready) spare_q  <= in_data;
        if (!stalled) out_data <= spare_valid_q ? spare_q : in_data;
    end

endmodule

`default_nettype wire
