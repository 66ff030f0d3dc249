// Stands in for the core in the proof of cordic_axil. It is any design that keeps the core's handshake
// with one sample inside: it may take any time to accept the sample and to finish, and give any result.
// So one proof covers any operations, pipelined or serial.

// verilator lint_off DECLFILENAME
// verilator lint_off UNUSED
`default_nettype none

module cordic #(
    parameter integer STAGES = 16, FRAC_BITS = 16, GUARD_BITS = 5, OPS = 127, ANGLE_UNIT = 0,
                      TAG_BITS = 8, SERIAL = 0, INT_BITS = 8, ANGLE_BITS = 26, REMOVE_GAIN = 1, FABRIC = 0,
                      STEPS_PER_CLOCK = 1,
    localparam integer VALUE_BITS = INT_BITS + FRAC_BITS
) (
    input  wire                  clk, rst,
    input  wire                  in_valid,
    output reg                   in_ready,
    input  wire [4:0]            in_op,
    input  wire [VALUE_BITS-1:0] in_x, in_y,
    input  wire [ANGLE_BITS-1:0] in_z,
    input  wire [TAG_BITS-1:0]   in_tag,
    output reg                   out_valid,
    input  wire                  out_ready,
    output reg  [VALUE_BITS-1:0] out_x, out_y,
    output reg  [ANGLE_BITS-1:0] out_z,
    output reg                   out_invalid, out_overflow,
    output reg  [TAG_BITS-1:0]   out_tag
);

    // verilator lint_off UNDRIVEN
    (* anyseq *) wire                                       accepts, finishes;
    (* anyseq *) wire [2*VALUE_BITS+ANGLE_BITS+TAG_BITS+1:0] result;
    // verilator lint_on UNDRIVEN

    reg working_q;

    always @(posedge clk) begin
        in_ready  <= !rst && accepts;
        working_q <= !rst && (working_q ? !finishes : in_valid && in_ready);
        out_valid <= !rst && (out_valid ? !out_ready : working_q && finishes);
        if (!out_valid) {out_x, out_y, out_z, out_invalid, out_overflow, out_tag} <= result;
    end

endmodule

`default_nettype wire
