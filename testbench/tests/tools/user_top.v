// A design around the core, for test_users_designs.py. Its ports have names that the core uses inside.

module user_top #(
    parameter integer SERIAL = 0
) (
    input  wire        clk,
    input  wire        rst,
    input  wire        valid,
    output wire        ready,
    input  wire [4:0]  op,
    input  wire [23:0] a,
    input  wire [23:0] b,
    input  wire [25:0] k,
    input  wire [7:0]  i,
    output wire [2:0]  n,
    output wire [23:0] x,
    output wire [23:0] y,
    output wire [25:0] z,
    output wire [7:0]  count
);

    cordic #(.OPS(65535), .SERIAL(SERIAL)) u_trig (
        .clk(clk), .rst(rst),
        .in_valid(valid), .in_ready(ready), .in_op(op), .in_x(a), .in_y(b), .in_z(k), .in_tag(i),
        .out_valid(n[0]), .out_ready(1'b1), .out_x(x), .out_y(y), .out_z(z),
        .out_invalid(n[1]), .out_overflow(n[2]), .out_tag(count)
    );

endmodule
