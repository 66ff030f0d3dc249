// The words that a hyperbolic operation starts from. Its vector is (v + w, v - w), which lies at
// the angle ln(v / w) / 2. It takes the same steps as cordic_prepare.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_prepare_hyperbolic #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = `CORDIC_HYPERBOLIC,  // the hyperbolic ones
    parameter integer VALUE_BITS = 24,
    parameter integer FRAC_BITS  = 16,
    parameter integer GUARD_BITS = 5,
    parameter integer SIZE_BITS  = 30,  // of v and w, which have no sign
    parameter integer Z_WIDTH    = 26,
    parameter [63:0]  INVERSE_H  = 0,   // undoes the gain of the steps; 60 fraction bits
    parameter integer WIDTH      = 31,
    parameter [0:0]   MIRRORED   = 1'b0,
    parameter integer STEPS      = 3,   // these two as in cordic_prepare
    parameter [127:0] KEPT       = ~128'd0
) (
    input  wire                        clk,
    input  wire                        advance,

    // The request, and the same a step later.
    input  wire [`CORDIC_OP_COUNT-1:0] in_op,
    input  wire [VALUE_BITS-1:0]       in_a,
    input  wire [`CORDIC_OP_COUNT-1:0] op,
    input  wire [VALUE_BITS-1:0]       a,
    output wire [3:0]                  halvings,  // what finish must do to a root

    // In the last step.
    output wire                        clockwise,
    output wire [WIDTH-1:0]            x,
    output wire [WIDTH-1:0]            y,
    output wire [Z_WIDTH-1:0]          z
);

    wire [SIZE_BITS-1:0] power_v, power_w, log_v, log_w;
    wire [Z_WIDTH-1:0]   power_z, log_z;

    generate
        if (`CORDIC_HAS(`CORDIC_POWER)) begin : g_power
            cordic_prepare_power #(
                .OPS(OPS & `CORDIC_POWER), .KEPT(KEPT), .VALUE_BITS(VALUE_BITS), .FRAC_BITS(FRAC_BITS),
                .GUARD_BITS(GUARD_BITS), .SIZE_BITS(SIZE_BITS), .Z_WIDTH(Z_WIDTH), .INVERSE_H(INVERSE_H)
            ) u_power (
                .clk(clk), .advance(advance), .in_whole(in_a[VALUE_BITS-1:FRAC_BITS]),
                .op(op), .fraction(a[FRAC_BITS-1:0]), .v(power_v), .w(power_w), .z(power_z)
            );
        end else begin : g_no_power
            assign {power_v, power_w, power_z} = 0;
        end

        if (`CORDIC_HAS(`CORDIC_LOG)) begin : g_log
            cordic_prepare_log #(
                .OPS(OPS & `CORDIC_LOG), .KEPT(KEPT), .VALUE_BITS(VALUE_BITS), .FRAC_BITS(FRAC_BITS),
                .GUARD_BITS(GUARD_BITS), .SIZE_BITS(SIZE_BITS), .Z_WIDTH(Z_WIDTH), .INVERSE_H(INVERSE_H)
            ) u_log (
                .clk(clk), .advance(advance), .in_op(in_op), .in_a(in_a),
                .op(op), .negative(a[VALUE_BITS-1]), .fraction(a[FRAC_BITS-1:0]),
                .v(log_v), .w(log_w), .z(log_z), .halvings(halvings)
            );
        end else begin : g_no_log
            assign {log_v, log_w, log_z, halvings} = 0;
        end
    endgenerate

    // The angle of atanh is -atanh |a|, so for a positive argument y and z are negated. Where the
    // steps mirror, that takes no gate: the sample counts as mirrored once more.

    wire                 power  = `CORDIC_IS(op, `CORDIC_POWER);
    wire                 invert = `CORDIC_IS(op, `CORDIC_ATANH) && !a[VALUE_BITS-1];
    wire                 rotation, negate;
    wire [SIZE_BITS-1:0] v, w;
    wire [Z_WIDTH-1:0]   angle;

    cordic_registers #(.WIDTH(2 + 2 * SIZE_BITS + Z_WIDTH), .STEPS(STEPS - 2), .KEPT(KEPT >> 1)) u_operands (
        .clk(clk), .rst(1'b0), .advance(advance),
        .d({power, invert, power ? {power_v, power_w, power_z} : {log_v, log_w, log_z}}),
        .q({rotation, negate, v, w, angle})
    );

    wire [SIZE_BITS-1:0] sum        = v + w;
    wire [SIZE_BITS:0]   difference = {1'b0, v} - {1'b0, w};
    wire                 downward   = rotation ? angle[Z_WIDTH-1] : !difference[SIZE_BITS];
    wire                 inverted   = MIRRORED ? downward : negate;

    assign clockwise = downward != negate;
    assign x = {{(WIDTH-SIZE_BITS){1'b0}}, sum};
    assign y = {{(WIDTH-SIZE_BITS){difference[SIZE_BITS]}}, difference[SIZE_BITS-1:0]} ^ {WIDTH{inverted}};
    assign z = angle ^ {Z_WIDTH{inverted}};

    `CORDIC_UNUSED({in_op, in_a, a})

endmodule

`default_nettype wire
