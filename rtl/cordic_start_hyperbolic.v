// The words that a hyperbolic operation starts from. Its vector is (v + w, v - w), which lies at
// the angle ln(v / w) / 2. The words leave through logic, as from cordic_start.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_start_hyperbolic #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = `CORDIC_HYPERBOLIC,  // the hyperbolic ones
    parameter integer FRAC_BITS        = 16,
    parameter integer GUARD_BITS       = 5,
    parameter integer WIDTH            = 31,
    parameter integer Z_WIDTH          = 26,
    parameter integer NORMALISE_CLOCKS = 1,
    parameter [63:0]  INVERSE_H        = 0
) (
    input  wire                        clk,
    input  wire                        advance,

    // The request, and the same a clock later.
    input  wire [`CORDIC_OP_COUNT-1:0] in_op,
    input  wire [FRAC_BITS+7:0]        in_a,
    input  wire [`CORDIC_OP_COUNT-1:0] op,
    input  wire [FRAC_BITS+7:0]        a,
    output wire [3:0]                  halvings,  // what finish must do to a root

    // NORMALISE_CLOCKS later again.
    output wire                        mirrored,
    output wire [WIDTH-1:0]            x,
    output wire [WIDTH-1:0]            y,
    output wire [Z_WIDTH-1:0]          z
);

    localparam integer POINT = FRAC_BITS + GUARD_BITS;

    wire [POINT+8:0]   power_v, power_w, log_v, log_w;
    wire [Z_WIDTH-1:0] power_z, log_z;

    cordic_start_power #(
        .OPS(OPS & `CORDIC_POWER), .FRAC_BITS(FRAC_BITS), .POINT(POINT),
        .Z_WIDTH(Z_WIDTH), .INVERSE_H(INVERSE_H)
    ) u_power (
        .clk(clk), .advance(advance), .in_whole(in_a[FRAC_BITS+:8]), .op(op), .fraction(a[FRAC_BITS-1:0]),
        .v(power_v), .w(power_w), .z(power_z)
    );

    cordic_start_log #(
        .OPS(OPS & `CORDIC_LOG), .FRAC_BITS(FRAC_BITS), .POINT(POINT),
        .Z_WIDTH(Z_WIDTH), .INVERSE_H(INVERSE_H)
    ) u_log (
        .clk(clk), .advance(advance), .in_op(in_op), .in_a(in_a),
        .op(op), .negative(a[FRAC_BITS+7]), .fraction(a[FRAC_BITS-1:0]),
        .v(log_v), .w(log_w), .z(log_z), .halvings(halvings)
    );

    // The vector is mirrored if its first step goes down. The angle of atanh is -atanh |a|, so a
    // positive argument counts as mirrored once more, and the last step negates it.

    wire               power  = `CORDIC_IS(op, `CORDIC_POWER);
    wire               invert = `CORDIC_IS(op, `CORDIC_ATANH) && !a[FRAC_BITS+7];
    wire               rotation, negate;
    wire [POINT+8:0]   v, w;
    wire [Z_WIDTH-1:0] angle;

    cordic_delay #(.WIDTH(2 * POINT + 20 + Z_WIDTH), .CLOCKS(NORMALISE_CLOCKS)) u_operands (
        .clk(clk), .rst(1'b0), .advance(advance),
        .word_in ({power, invert, power ? {power_v, power_w, power_z} : {log_v, log_w, log_z}}),
        .word_out({rotation, negate, v, w, angle})
    );

    wire [POINT+8:0] sum        = v + w;
    wire [POINT+9:0] difference = {1'b0, v} - {1'b0, w};
    wire             flip       = rotation ? angle[Z_WIDTH-1] : !difference[POINT+9];

    assign mirrored = flip != negate;
    assign x = {{(WIDTH-POINT-9){1'b0}}, sum};
    assign y = {{(WIDTH-POINT-9){difference[POINT+9]}}, difference[POINT+8:0]} ^ {WIDTH{flip}};
    assign z = angle ^ {Z_WIDTH{flip}};

    wire unused_whole_part = &a;

endmodule

`default_nettype wire
