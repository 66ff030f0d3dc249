// Where ln, sqrt and atanh start: v is the argument, or 1 - |a| for atanh, moved up to between M and
// 2M, the end of the format. The stages will add ln(v / w) / 2 to z, and leave a multiple of
// sqrt(v w) in x.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_prepare_log #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = `CORDIC_LOG,  // those operations
    parameter [127:0] KEPT       = ~128'd0,
    parameter integer VALUE_BITS = 24,
    parameter integer FRAC_BITS  = 16,
    parameter integer GUARD_BITS = 5,
    parameter integer SIZE_BITS  = 30,  // of v and w, which have no sign
    parameter integer Z_WIDTH    = 26,
    parameter [63:0]  INVERSE_H  = 0    // undoes the gain of the steps; 60 fraction bits
) (
    input  wire                        clk,
    input  wire                        advance,
    input  wire [`CORDIC_OP_COUNT-1:0] in_op,
    input  wire [VALUE_BITS-1:0]       in_a,

    // A step later.
    input  wire [`CORDIC_OP_COUNT-1:0] op,
    input  wire                        negative,
    input  wire [FRAC_BITS-1:0]        fraction,
    output wire [SIZE_BITS-1:0]        v,
    output wire [SIZE_BITS-1:0]        w,
    output wire [Z_WIDTH-1:0]          z,
    output wire [3:0]                  halvings  // what finish must do to a root
);

    `include "cordic_math.vh"

    localparam integer POINT   = FRAC_BITS + GUARD_BITS;
    localparam integer M_PLACE = SIZE_BITS - 3;
    localparam integer M_POWER = M_PLACE - POINT;  // M is 2 to this power: 64 in the default format

    // ---- v. 1 - a is the inverse of a's fraction bits, continued by ones.

    localparam [VALUE_BITS-1:0] WHOLE = {VALUE_BITS{1'b1}} << (FRAC_BITS + 1);

    wire                  in_atanh  = `CORDIC_IS(in_op, `CORDIC_ATANH);
    wire                  in_invert = in_atanh && !in_a[VALUE_BITS-1];
    wire [VALUE_BITS-1:0] in_word   = {in_a[VALUE_BITS-2:0], 1'b0} ^ ({VALUE_BITS{in_invert}} & ~WHOLE);
    wire [VALUE_BITS-1:0] in_size   = in_atanh ? in_word & ~WHOLE : in_word;

    // It moves up by whole nibbles in the first step, and the rest of the way in the second.
    function [VALUE_BITS-1:0] moved(input [VALUE_BITS-1:0] bits, input with_ones, input [4:0] places);
        moved = bits << places | {VALUE_BITS{with_ones}} & ~({VALUE_BITS{1'b1}} << places);
    endfunction

    function [2:0] zero_nibbles(input [VALUE_BITS-1:0] bits);
        integer count;
        begin
            zero_nibbles = 3'd0;
            for (count = 1; 4 * count < VALUE_BITS; count = count + 1) begin
                if (~|(bits >> (VALUE_BITS - 4 * count))) zero_nibbles = count[2:0];
            end
        end
    endfunction

    wire [2:0]            in_nibbles = zero_nibbles(in_size);
    wire [2:0]            nibbles;
    wire [VALUE_BITS-1:0] word;
    wire                  inverted;

    cordic_registers #(.WIDTH(VALUE_BITS + 4), .KEPT(KEPT)) u_moved (
        .clk(clk), .rst(1'b0), .advance(advance),
        .d({moved(in_size, in_invert, {in_nibbles, 2'b00}), in_nibbles, in_invert}), .q({word, nibbles, inverted})
    );

    wire [1:0] rest  = word[VALUE_BITS-1] ? 2'd0 : word[VALUE_BITS-2] ? 2'd1 : word[VALUE_BITS-3] ? 2'd2 : 2'd3;
    wire [4:0] shift = {nibbles, rest};

    // The top bit is set for a word of zeros too, so that the steps always converge.
    wire [VALUE_BITS-1:0] normal = moved(word, inverted, {3'd0, rest}) | {1'b1, {(VALUE_BITS-1){1'b0}}};

    wire sqrt  = `CORDIC_IS(op, `CORDIC_SQRT);
    wire atanh = `CORDIC_IS(op, `CORDIC_ATANH);

    assign v = {2'b00, normal, {(GUARD_BITS-1){atanh && !negative}}};

    // ---- w is M for ln, and M (1 + |a|) for atanh. For sqrt it undoes the gain, and makes v w the
    // argument times an even power of two.

    localparam [63:0] SQRT_START = to_word(times(INVERSE_H, INVERSE_H), M_PLACE);
    wire [M_PLACE-1:0] size = {fraction, {(M_PLACE-FRAC_BITS){1'b0}}} ^ {M_PLACE{negative}};
    wire               odd  = shift[0] != M_POWER[0];

    assign w        = sqrt ? SQRT_START[SIZE_BITS-1:0] << odd : {3'b001, size & {M_PLACE{atanh}}};
    assign halvings = shift[4:1] + {3'd0, shift[0] && odd};

    // ---- z is ln(M / 2^shift) / 2, which takes the shift back.

    localparam [63:0] HALF_LN_2 = arc_series(64'd3, 1'b1);
    wire [Z_WIDTH-1:0] log_table [0:31];

    genvar i;
    generate
        for (i = 0; i < 32; i = i + 1) begin : g_log
            localparam [31:0] STEPS = max(i - M_POWER, M_POWER - i);
            localparam [63:0] SIZE  = to_word(HALF_LN_2 * {32'd0, STEPS}, POINT);
            assign log_table[i] = i > M_POWER ? -SIZE[Z_WIDTH-1:0] : SIZE[Z_WIDTH-1:0];
        end
    endgenerate

    assign z = sqrt ? {Z_WIDTH{1'b0}} : log_table[shift];

endmodule

`default_nettype wire
