// Turns x or y, as the last stage leaves it, into a result: undoes the lengthening, removes the
// gain, rounds, and keeps it in range. Takes CLOCKS clocks.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_finish_value #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = 127,  // those that have this result
    parameter integer CLOCKS         = 5,
    parameter integer FRAC_BITS      = 16,
    parameter integer GUARD_BITS     = 5,
    parameter integer GAIN_COUNT     = 1,  // 0 if no word comes here with a gain to remove
    parameter [127:0] GAIN_FACTORS   = 2
) (
    input  wire                                   clk,
    input  wire                                   advance,
    input  wire        [`CORDIC_OP_COUNT-1:0]     op,
    input  wire        [2:0]                      nibbles,
    input  wire                                   on_axis,
    input  wire signed [FRAC_BITS+GUARD_BITS+9:0] word,
    output reg         [FRAC_BITS+7:0]            value_q,
    output reg                                    overflow_q
);

    localparam integer POINT = FRAC_BITS + GUARD_BITS;
    localparam integer WIDTH = POINT + 9;

    // ---- Scale. The first factor of K is 1/2, which joins the shift that undoes the lengthening.

    wire                  scale   = GAIN_COUNT > 0 && `CORDIC_IS(op, `CORDIC_SCALED);
    wire signed [WIDTH:0] coarse  = word >>> {nibbles[2:1], 3'b000};
    wire signed [WIDTH:0] shifted = scale ? coarse >>> {nibbles[0], 2'b01} : word;

    wire             gain_enable;
    wire [WIDTH-1:0] aligned, scaled;

    cordic_delay #(.WIDTH(WIDTH + 1), .CLOCKS(CLOCKS - GAIN_COUNT - 1)) u_aligned (
        .clk(clk), .rst(1'b0), .advance(advance),
        .word_in({scale, shifted[WIDTH-1:0]}), .word_out({gain_enable, aligned})
    );

    cordic_gain #(.WIDTH(WIDTH), .COUNT(GAIN_COUNT), .FACTORS(GAIN_FACTORS)) u_gain (
        .clk(clk), .advance(advance), .enable(gain_enable), .word_in(aligned), .word_out(scaled)
    );

    // ---- Round and limit.

    wire [`CORDIC_OP_COUNT-1:0] late_op;
    wire                        late_on_axis;

    cordic_delay #(.WIDTH(`CORDIC_OP_COUNT + 1), .CLOCKS(CLOCKS - 1)) u_late (
        .clk(clk), .rst(1'b0), .advance(advance),
        .word_in({op, on_axis}), .word_out({late_op, late_on_axis})
    );

    wire wanted = |(late_op & OPS);
    wire sincos = `CORDIC_IS(late_op, `CORDIC_SINCOS);
    wire sign   = scaled[WIDTH-1];

    wire [FRAC_BITS+8:0] rounded = scaled[WIDTH-1:GUARD_BITS]
                                 + {{(FRAC_BITS+8){1'b0}}, scaled[GUARD_BITS-1]};

    // A sine or cosine on an axis, or of 1 or more, snaps to the nearest of -1, 0 and 1.
    wire snap    = sincos && (late_on_axis || scaled[POINT] != sign);
    wire is_unit = scaled[POINT-:2] != {2{sign}};
    wire [FRAC_BITS+1:0] unit_value = snap ? {is_unit && sign, is_unit, {FRAC_BITS{1'b0}}}
                                           : rounded[FRAC_BITS+1:0];

    wire overflow = wanted && !sincos && rounded[FRAC_BITS+8] != rounded[FRAC_BITS+7];

    always @(posedge clk) begin
        if (advance) begin
            overflow_q <= overflow;
            if (!wanted)       value_q <= {(FRAC_BITS+8){1'b0}};
            else if (sincos)   value_q <= {{6{unit_value[FRAC_BITS+1]}}, unit_value};
            else if (overflow) value_q <= {sign, {(FRAC_BITS+7){!sign}}};
            else               value_q <= rounded[FRAC_BITS+7:0];
        end
    end

    wire unused_bits = &{shifted[WIDTH], scaled[GUARD_BITS-2:0]};

endmodule

`default_nettype wire
