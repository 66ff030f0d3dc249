// Turns x or y, as the last stage leaves it, into a result: undoes the lengthening, removes the
// gain, rounds, and keeps it in range. It takes STEPS steps.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_finish_value #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = 127,  // those that have this result
    parameter integer STEPS        = 1,
    parameter [127:0] KEPT         = ~128'd0,
    parameter integer VALUE_BITS   = 24,
    parameter integer FRAC_BITS    = 16,
    parameter integer GUARD_BITS   = 5,
    parameter integer VECTOR_BITS  = 31,
    parameter [0:0]   SCALES       = 1'b0,  // if not, a word of rotate or polar comes here scaled
    parameter [0:0]   REMOVE_GAIN  = 1'b1,
    parameter integer GAIN_COUNT   = 0,
    parameter [127:0] GAIN_FACTORS = 0
) (
    input  wire                               clk,
    input  wire                               advance,
    input  wire        [`CORDIC_OP_COUNT-1:0] op,
    input  wire        [2:0]                  nibbles,
    input  wire                               on_axis,
    input  wire signed [VECTOR_BITS-1:0]      word,
    output wire        [VALUE_BITS-1:0]       value_q,
    output wire                               overflow_q
);

    localparam integer POINT       = FRAC_BITS + GUARD_BITS;
    localparam integer WIDTH       = VECTOR_BITS - (REMOVE_GAIN ? 1 : 0);
    localparam [0:0]   ENDS_AT_ONE = VALUE_BITS == FRAC_BITS + 1;

    // ---- Scale. The first factor of K is 1/2, which joins the shift that undoes the lengthening.

    localparam [0:0]   SCALED       = SCALES && `CORDIC_HAS(`CORDIC_SCALED);
    localparam integer FACTORS      = SCALED ? GAIN_COUNT : 0;  // the others
    localparam integer FIRST_FACTOR = STEPS - FACTORS - 1;      // the step of the first of those

    wire                          scale   = SCALED ? `CORDIC_IS(op, `CORDIC_SCALED) : 1'b0;
    wire [2:0]                    down    = `CORDIC_HAS(`CORDIC_POLAR) ? nibbles : 3'd0;
    wire signed [VECTOR_BITS-1:0] coarse  = word >>> {down[2:1], 3'b000};
    wire signed [VECTOR_BITS-1:0] shifted = scale ? coarse >>> {down[0], 1'b0, REMOVE_GAIN} : word;

    wire             gain_enable;
    wire [WIDTH-1:0] aligned, scaled;

    cordic_registers #(.WIDTH(WIDTH + 1), .STEPS(FIRST_FACTOR), .KEPT(KEPT)) u_aligned (
        .clk(clk), .rst(1'b0), .advance(advance), .d({scale, shifted[WIDTH-1:0]}), .q({gain_enable, aligned})
    );

    cordic_gain #(.WIDTH(WIDTH), .COUNT(FACTORS), .FACTORS(GAIN_FACTORS), .KEPT(KEPT >> FIRST_FACTOR)) u_gain (
        .clk(clk), .advance(advance), .enable(gain_enable), .word_in(aligned), .word_out(scaled)
    );

    // ---- Round and limit.

    wire [`CORDIC_OP_COUNT-1:0] late_op;
    wire                        late_on_axis;

    cordic_registers #(.WIDTH(`CORDIC_OP_COUNT + 1), .STEPS(STEPS - 1), .KEPT(KEPT)) u_late (
        .clk(clk), .rst(1'b0), .advance(advance), .d({op, on_axis}), .q({late_op, late_on_axis})
    );

    wire wanted = |(late_op & OPS);
    wire sincos = `CORDIC_IS(late_op, `CORDIC_SINCOS);
    wire sign   = scaled[WIDTH-1] && !`CORDIC_ONLY(`CORDIC_POLAR);  // a length has none

    wire [WIDTH-GUARD_BITS-1:0] rounded = scaled[WIDTH-1:GUARD_BITS]
                                        + {{(WIDTH-GUARD_BITS-1){1'b0}}, scaled[GUARD_BITS-1]};
    wire [WIDTH-GUARD_BITS-1:VALUE_BITS-1] signs = rounded[WIDTH-GUARD_BITS-1:VALUE_BITS-1];
    wire too_large = wanted && !sincos && !(&signs || ~|signs);

    // A sine or cosine on an axis, or of 1 or more, snaps to the nearest of -1, 0 and 1. Where the
    // format ends at 1, so does one that would round up to it, and the highest code stands for it.
    wire [VALUE_BITS:0] unit_value;

    generate
        if (`CORDIC_HAS(`CORDIC_SINCOS)) begin : g_unit
            wire snap    = late_on_axis || scaled[POINT] != sign;
            wire is_unit = scaled[POINT-:2] != {2{sign}};
            wire highest = ENDS_AT_ONE && !sign && (snap ? is_unit : rounded[FRAC_BITS]);
            wire whole   = snap && !(ENDS_AT_ONE && !sign && is_unit);

            wire [1:0]           units    = snap ? {is_unit && sign, is_unit} : rounded[FRAC_BITS+:2];
            wire [FRAC_BITS-1:0] fraction = whole ? {FRAC_BITS{1'b0}} : rounded[FRAC_BITS-1:0] | {FRAC_BITS{highest}};
            assign unit_value = {{(VALUE_BITS-FRAC_BITS){units[1]}}, units[0] && !highest, fraction};
        end else begin : g_no_unit
            assign unit_value = 0;
        end
    endgenerate

    wire [VALUE_BITS-1:0] value = !wanted   ? {VALUE_BITS{1'b0}}
                                : sincos    ? unit_value[VALUE_BITS-1:0]
                                : too_large ? {sign, {(VALUE_BITS-1){!sign}}} : rounded[VALUE_BITS-1:0];

    // Only rounding can take a root beyond the format.
    wire overflow = too_large && !(ENDS_AT_ONE && `CORDIC_IS(late_op, `CORDIC_SQRT));

    cordic_registers #(.WIDTH(VALUE_BITS + 1), .KEPT(KEPT >> (STEPS - 1))) u_result (
        .clk(clk), .rst(1'b0), .advance(advance), .d({value, overflow}), .q({value_q, overflow_q})
    );

    `CORDIC_UNUSED({nibbles, shifted, scaled, late_on_axis, unit_value})

endmodule

`default_nettype wire
