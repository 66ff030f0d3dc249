// Turns the state after the last stage into the results and the flags, in STEPS steps.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_finish #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = 127,
    parameter integer STEPS  = 5,
    parameter [127:0] KEPT   = ~128'd0,  // as in cordic_registers
    parameter [0:0]   SERIAL = 1'b0,     // x is already shifted and scaled, or is the linear steps' word
    // As cordic_constants.vh works them out.
    parameter integer VALUE_BITS    = 24,
    parameter integer FRAC_BITS     = 16,
    parameter integer GUARD_BITS    = 5,
    parameter integer VECTOR_BITS   = 31,
    parameter integer ANGLE_BITS    = 26,
    parameter integer ANGLE_GUARD   = 1,
    parameter integer CIRCLE_Z_BITS = 25,
    parameter integer WIDTH         = 31,
    parameter integer Z_WIDTH       = 25,
    parameter [63:0]  QUARTER       = 0,
    parameter integer QUARTER_SCALE = 24,
    parameter [0:0]   LEAST_ANGLE   = 1'b1,  // see cordic_finish_angle
    parameter [0:0]   REMOVE_GAIN   = 1'b1,
    parameter integer GAIN_COUNT    = 0,
    parameter [127:0] GAIN_FACTORS  = 0,
    parameter integer LINEAR_COUNT  = 0,
    parameter integer LINEAR_WIDTH  = 0
) (
    input  wire                         clk,
    input  wire                         advance,

    input  wire [WIDTH-1:0]             x,
    input  wire [WIDTH-1:0]             y,
    input  wire [Z_WIDTH-1:0]           z,
    input  wire [`CORDIC_OP_COUNT-1:0]  op,
    input  wire [`CORDIC_FACT_BITS-1:0] facts,

    output wire [VALUE_BITS-1:0]        out_x,
    output wire [VALUE_BITS-1:0]        out_y,
    output wire [ANGLE_BITS-1:0]        out_z,
    output wire                         out_invalid,
    output wire                         out_overflow
);

    localparam integer POINT       = FRAC_BITS + GUARD_BITS;
    localparam integer VALUE_STEPS = LINEAR_COUNT > 0 ? 2 + GAIN_COUNT : STEPS;

    // The operations whose x or y comes straight from the stages.
    localparam [`CORDIC_OP_COUNT-1:0] HYPERBOLIC = `CORDIC_HYPERBOLIC & ~`CORDIC_TANH;
    localparam [`CORDIC_OP_COUNT-1:0] X_OPS      = `CORDIC_SINCOS | `CORDIC_SCALED | HYPERBOLIC
                                                 | {`CORDIC_OP_COUNT{SERIAL}} & `CORDIC_LINEAR_STEPS;
    localparam [`CORDIC_OP_COUNT-1:0] Y_OPS      = `CORDIC_SINCOS | `CORDIC_ROTATE | `CORDIC_SINHCOSH;

    // ---- A hyperbolic result may be in z, or be a special case.

    wire [VECTOR_BITS-1:0] x_word, y_word;

    generate
        if (`CORDIC_HAS(HYPERBOLIC)) begin : g_hyperbolic
            wire [VECTOR_BITS-1:0] hyperbolic_x, hyperbolic_y;

            cordic_finish_hyperbolic #(
                .OPS(OPS & HYPERBOLIC), .WIDTH(VECTOR_BITS), .POINT(POINT),
                .ROOT_SHIFT((VALUE_BITS - FRAC_BITS + 1) / 2)
            ) u_hyperbolic (
                .op(op), .facts(facts), .halvings(SERIAL ? 4'd0 : facts[`CORDIC_FACT_HALVINGS]),
                .x(x[VECTOR_BITS-1:0]), .y(y[VECTOR_BITS-1:0]), .z(z[POINT+4:0]),
                .x_word(hyperbolic_x), .y_word(hyperbolic_y)
            );

            wire circular = |(op & OPS & (X_OPS & ~HYPERBOLIC));
            assign x_word = circular ? x[VECTOR_BITS-1:0] : hyperbolic_x;
            assign y_word = circular ? y[VECTOR_BITS-1:0] : hyperbolic_y;
        end else begin : g_circular
            assign x_word = x[VECTOR_BITS-1:0];
            assign y_word = y[VECTOR_BITS-1:0];
        end
    endgenerate

    // ---- The values and the angle. Each is 0 for a sample that has no such result.

    genvar i;
    generate
        for (i = 0; i < 2; i = i + 1) begin : g_value  // x, then y
            localparam [`CORDIC_OP_COUNT-1:0] GIVERS = OPS & (i == 0 ? X_OPS : Y_OPS);

            wire [VALUE_BITS-1:0] value;
            wire                  overflow;

            if (|GIVERS) begin : g_given
                cordic_finish_value #(
                    .OPS(GIVERS), .STEPS(VALUE_STEPS), .KEPT(KEPT), .SCALES(!SERIAL), .REMOVE_GAIN(REMOVE_GAIN),
                    .VALUE_BITS(VALUE_BITS), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS), .VECTOR_BITS(VECTOR_BITS),
                    .GAIN_COUNT(GAIN_COUNT), .GAIN_FACTORS(GAIN_FACTORS)
                ) u_value (
                    .clk(clk), .advance(advance), .op(op), .word(i == 0 ? x_word : y_word),
                    .on_axis(facts[`CORDIC_FACT_Z_ON_AXIS]), .nibbles(facts[`CORDIC_FACT_NIBBLES]),
                    .value_q(value), .overflow_q(overflow)
                );
            end else begin : g_zero
                assign {value, overflow} = 0;
            end
        end

        if (`CORDIC_HAS(`CORDIC_VECTORING | `CORDIC_ARC)) begin : g_angle
            cordic_finish_angle #(
                .OPS(OPS & (`CORDIC_VECTORING | `CORDIC_ARC)), .STEPS(SERIAL ? 2 : STEPS), .KEPT(KEPT),
                .ANGLE_BITS(ANGLE_BITS), .LEAST_ANGLE(LEAST_ANGLE), .WIDTH(CIRCLE_Z_BITS - ANGLE_GUARD - 1),
                .QUARTER(QUARTER), .QUARTER_SCALE(QUARTER_SCALE)
            ) u_angle (
                .clk(clk), .advance(advance), .op(op), .measured(z[CIRCLE_Z_BITS-2:ANGLE_GUARD]),
                .quadrant(facts[`CORDIC_FACT_QUADRANT]), .on_axis(facts[`CORDIC_FACT_ON_AXIS]), .angle_q(out_z)
            );
        end else begin : g_no_angle
            assign out_z = 0;
        end
    endgenerate

    // ---- The linear steps run beside all that, and the values wait for them.

    wire [VALUE_BITS-1:0] late_x;
    wire                  late_overflow, overflow;

    cordic_registers #(.WIDTH(2 * VALUE_BITS + 1), .STEPS(STEPS - VALUE_STEPS), .KEPT(KEPT >> VALUE_STEPS)) u_wait (
        .clk(clk), .rst(1'b0), .advance(advance),
        .d({g_value[0].value, g_value[1].value, g_value[0].overflow || g_value[1].overflow}),
        .q({late_x, out_y, late_overflow})
    );

    generate
        if (LINEAR_COUNT > 0) begin : g_linear
            wire [VALUE_BITS-1:0] linear_x;
            wire                  linear_overflow;

            cordic_linear #(
                .OPS(OPS & `CORDIC_LINEAR_STEPS), .STEPS(STEPS), .KEPT(KEPT), .DIGITS(LINEAR_COUNT), .WIDTH(LINEAR_WIDTH),
                .VALUE_BITS(VALUE_BITS), .FRAC_BITS(FRAC_BITS), .GUARD_BITS(GUARD_BITS), .VECTOR_BITS(VECTOR_BITS)
            ) u_linear (
                .clk(clk), .advance(advance), .op(op), .facts(facts),
                .x(x[LINEAR_WIDTH:0]), .y(y[LINEAR_WIDTH:0]), .value_q(linear_x), .overflow_q(linear_overflow)
            );
            assign {out_x, overflow} = {late_x, late_overflow} | {linear_x, linear_overflow};
        end else begin : g_no_linear
            assign {out_x, overflow} = {late_x, late_overflow};
        end
    endgenerate

    // ---- The flags. Carried this way up, invalid shares its registers with the delayed op if OPS
    // has just one. Beyond their poles, ln and atanh saturate and are only invalid.

    wire accepted;

    cordic_registers #(.STEPS(STEPS), .KEPT(KEPT)) u_accepted (
        .clk(clk), .rst(1'b0), .advance(advance), .d(|op && !facts[`CORDIC_FACT_OUTSIDE]), .q(accepted)
    );

    assign out_invalid  = !accepted;
    assign out_overflow = overflow && (accepted || !`CORDIC_HAS(`CORDIC_LN | `CORDIC_ATANH));

    `CORDIC_UNUSED({x, y, z, facts, x_word, y_word})

endmodule

`default_nettype wire
