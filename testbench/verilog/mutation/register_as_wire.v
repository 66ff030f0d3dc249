// For Yosys's techmap. Without its registers, the pipeline is the function that it applies to a sample.

`default_nettype none

// verilator lint_off UNUSED
(* techmap_celltype = "$dff $dffe" *)
module register_as_wire #(
    parameter integer WIDTH = 1, CLK_POLARITY = 1, EN_POLARITY = 1
) (
    input  wire             CLK, EN,  // techmap needs every port and parameter of the cells
    input  wire [WIDTH-1:0] D,
    output wire [WIDTH-1:0] Q
);
// verilator lint_on UNUSED

    assign Q = D;

endmodule

`default_nettype wire
