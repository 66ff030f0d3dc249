// Stands in for the core: the netlist with every fault planted, and one of them switched on.
// Its number comes from fault.hex in the working folder; 0 is no fault.

`default_nettype none

module cordic #(
    // verilator lint_off UNUSEDPARAM
    parameter integer STAGES = 16, GUARD_BITS = 5, OPS = 127, ANGLE_UNIT = 0, SERIAL = 0,  // built into the netlist
                      REMOVE_GAIN = 1, FABRIC = 0, STEPS_PER_CLOCK = 1,
    // verilator lint_on UNUSEDPARAM
    parameter integer FRAC_BITS = 16, TAG_BITS = 8, INT_BITS = 8, ANGLE_BITS = (FRAC_BITS < 24 ? FRAC_BITS : 24) + 10
) (
    input  wire                          clk, rst, in_valid, out_ready,
    input  wire [4:0]                    in_op,
    input  wire [INT_BITS+FRAC_BITS-1:0] in_x, in_y,
    input  wire [ANGLE_BITS-1:0]         in_z,
    input  wire [TAG_BITS-1:0]           in_tag,
    output wire                          in_ready, out_valid, out_invalid, out_overflow,
    output wire [INT_BITS+FRAC_BITS-1:0] out_x, out_y,
    output wire [ANGLE_BITS-1:0]         out_z,
    output wire [TAG_BITS-1:0]           out_tag
);

    reg [15:0] chosen [0:0];
    initial $readmemh("fault.hex", chosen);

    mutant u_mutant (.fault(chosen[0]), .*);

endmodule

`default_nettype wire
