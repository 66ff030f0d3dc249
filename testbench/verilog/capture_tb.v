// Logs every port of the core at each clock of a random run with idling, stalls and resets, as a
// user's testbench would for `cordic compare capture.csv`. It dumps them to capture.vcd as
// well. Data is unknown while it is not valid.

`default_nettype none

module capture_tb #(
    parameter integer OPS    = 127,
    parameter integer SERIAL = 0,
    parameter integer CLOCKS = 1000
);

    localparam integer VALUE_BITS = 24, ANGLE_BITS = 26, TAG_BITS = 8;  // the default core's
    localparam integer DATA_BITS  = 2 * VALUE_BITS + ANGLE_BITS + TAG_BITS;

    reg                   clk = 1'b0, rst = 1'b0, in_valid = 1'b0, out_ready = 1'b0;
    reg  [4:0]            in_op;
    reg  [VALUE_BITS-1:0] in_x, in_y;
    reg  [ANGLE_BITS-1:0] in_z;
    reg  [TAG_BITS-1:0]   in_tag;
    wire                  in_ready, out_valid, out_invalid, out_overflow;
    wire [VALUE_BITS-1:0] out_x, out_y;
    wire [ANGLE_BITS-1:0] out_z;
    wire [TAG_BITS-1:0]   out_tag;

    cordic #(.OPS(OPS), .SERIAL(SERIAL)) dut (
        .clk(clk), .rst(rst),
        .in_valid(in_valid), .in_ready(in_ready), .in_op(in_op),
        .in_x(in_x), .in_y(in_y), .in_z(in_z), .in_tag(in_tag),
        .out_valid(out_valid), .out_ready(out_ready), .out_x(out_x), .out_y(out_y), .out_z(out_z),
        .out_invalid(out_invalid), .out_overflow(out_overflow), .out_tag(out_tag)
    );

    integer log, clock = 0;

    initial begin
        $dumpfile("capture.vcd");
        $dumpvars(1, dut);
        log = $fopen("capture.csv", "w");
        $fdisplay(log, "rst,in_valid,in_ready,out_valid,out_ready,%s,%s",
                  "in_op,in_x,in_y,in_z,in_tag", "out_x,out_y,out_z,out_invalid,out_overflow,out_tag");
        repeat (2 * CLOCKS - 1) #1 clk = !clk;  // the dump ends with the log's last edge
        #1 $fclose(log);
    end

    reg [95:0] random = 96'd0;

    always @(posedge clk) begin
        $fdisplay(log, "%b,%b,%b,%b,%b,%h,%h,%h,%h,%h,%h,%h,%h,%b,%b,%h",
                  rst, in_valid, in_ready, out_valid, out_ready, in_op, in_x, in_y, in_z, in_tag,
                  out_x, out_y, out_z, out_invalid, out_overflow, out_tag);
        clock     <= clock + 1;
        random    <= {$random, $random, $random};
        rst       <= clock % (CLOCKS / 3) == 2;
        out_ready <= random[95:92] > 4'd4;
        if (clock > 3 && (in_ready || !in_valid)) begin
            in_valid <= random[91:88] > 4'd2;
            {in_op, in_x, in_y, in_z, in_tag} <=
                random[91:88] > 4'd2 ? {1'b0, random[87] & random[86] & random[85], random[DATA_BITS+2:0]}
                                     : {(5 + DATA_BITS){1'bx}};
        end
    end

endmodule

`default_nettype wire
