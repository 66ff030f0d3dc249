// Two copies of the netlist on the same inputs, for prove.sh. Copy 1 has the fault, and `differ`
// says that it shows at the ports. The widths are those of the default parameters.

`default_nettype none

module miter #(
    parameter bit ONE_SAMPLE = 1'b0  // hold the handshake open, for a netlist with no registers
) (
    input  wire        clk, reset, valid, ready,
    input  wire [15:0] fault,
    input  wire [2:0]  kind,  // an operation's code, or 7 for any reserved code
    input  wire [4:0]  code,
    input  wire [23:0] x, y,
    input  wire [25:0] z,
    input  wire [7:0]  tag,
    // With ONE_SAMPLE, asin and acos of -1 to 1 are left to a simulation of every argument. That is
    // enough if their other inputs do not matter, which is what `swept` asks: copy 0 then has the
    // fault too, and zeros on those inputs.
    input  wire        swept,
    output wire        differ
);

    wire       rst       = !ONE_SAMPLE && reset;
    wire       in_valid  = ONE_SAMPLE || valid;
    wire       out_ready = ONE_SAMPLE || ready;
    wire [4:0] in_op     = kind != 3'd7 ? {2'b00, kind} : code > 5'd7 ? code : 5'd7;

    wire               asin     = kind == 3'd5;
    wire               acos     = kind == 3'd6;
    wire signed [23:0] argument = asin ? y : x;
    wire               in_sweep = (asin || acos) && argument >= -24'sd65536 && argument <= 24'sd65536;

    for (genvar i = 0; i < 2; i = i + 1) begin : g_copy
        wire        bare   = i == 0 && swept;
        wire [23:0] in_x   = bare && !acos ? 24'd0 : x;
        wire [23:0] in_y   = bare && !asin ? 24'd0 : y;
        wire [25:0] in_z   = bare ? 26'd0 : z;
        wire [7:0]  in_tag = bare ? 8'd0 : tag;

        wire        in_ready, out_valid, out_invalid, out_overflow;
        wire [23:0] out_x, out_y;
        wire [25:0] out_z;
        wire [7:0]  out_tag;

        mutant u_mutant (.fault(i == 1 || swept ? fault : 16'd0), .*);

        wire [83:0] result = {out_x, out_y, out_z, out_invalid, out_overflow, out_tag ^ (bare ? tag : 8'd0)};
        wire [85:0] seen   = {in_ready, out_valid, out_valid ? result : 84'd0};
    end

    assign differ = g_copy[0].seen != g_copy[1].seen && (!ONE_SAMPLE || in_sweep == swept);

endmodule

`default_nettype wire
