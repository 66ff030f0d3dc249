// Where ln, sqrt and atanh start: v is the argument, or 1 - |a| for atanh, moved up to between 64
// and 128. The stages will add ln(v / w) / 2 to z, and leave a multiple of sqrt(v w) in x.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_start_log #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = `CORDIC_LOG,  // those operations
    parameter integer FRAC_BITS = 16,
    parameter integer POINT     = 21,
    parameter integer Z_WIDTH   = 26,
    parameter [63:0]  INVERSE_H = 0  // undoes the gain of the steps; 60 fraction bits
) (
    input  wire                        clk,
    input  wire                        advance,
    input  wire [`CORDIC_OP_COUNT-1:0] in_op,
    input  wire [FRAC_BITS+7:0]        in_a,

    // A clock later.
    input  wire [`CORDIC_OP_COUNT-1:0] op,
    input  wire                        negative,
    input  wire [FRAC_BITS-1:0]        fraction,
    output wire [POINT+8:0]            v,
    output wire [POINT+8:0]            w,
    output wire [Z_WIDTH-1:0]          z,
    output wire [3:0]                  halvings  // what finish must do to a root
);

    `include "cordic_math.vh"

    localparam integer GUARD_BITS = POINT - FRAC_BITS;

    // ---- v. 1 - a is the inverse of a's fraction bits, continued by ones.

    wire                 in_atanh    = `CORDIC_IS(in_op, `CORDIC_ATANH);
    wire                 in_invert   = in_atanh && !in_a[FRAC_BITS+7];
    wire [6:0]           in_whole    = in_atanh ? 7'd0 : in_a[FRAC_BITS+:7];
    wire [FRAC_BITS:0]   in_fraction = {in_a[FRAC_BITS-1:0], 1'b0} ^ {(FRAC_BITS+1){in_invert}};
    wire [FRAC_BITS+7:0] normal;
    wire [4:0]           shift;

    cordic_start_normal #(.WIDTH(FRAC_BITS + 8)) u_normal (
        .clk(clk), .advance(advance), .word({in_whole, in_fraction}), .fill(in_invert),
        .normal(normal), .shift(shift)
    );

    wire sqrt  = `CORDIC_IS(op, `CORDIC_SQRT);
    wire atanh = `CORDIC_IS(op, `CORDIC_ATANH);

    assign v = {2'b00, normal, {(GUARD_BITS-1){atanh && !negative}}};

    // ---- w is 64 for ln and 64 (1 + |a|) for atanh. For sqrt it undoes the gain, and an odd shift.

    localparam [63:0] SQRT_START = to_word(times(INVERSE_H, INVERSE_H), POINT + 6);
    wire [POINT+5:0] size = {fraction, {(GUARD_BITS+6){1'b0}}} ^ {(POINT+6){negative}};

    assign w        = sqrt ? SQRT_START[POINT+8:0] << shift[0] : {3'b001, size & {(POINT+6){atanh}}};
    assign halvings = shift[4:1] + {3'd0, shift[0]};

    // ---- z is ln(64 / 2^shift) / 2, which takes the shift back.

    localparam [63:0] HALF_LN_2 = arc_series(64'd3, 1'b1);
    wire [Z_WIDTH-1:0] log_table [0:31];

    genvar i;
    generate
        for (i = 0; i < 32; i = i + 1) begin : g_log
            localparam [63:0] SIZE = to_word(HALF_LN_2 * (i > 6 ? i - 64'd6 : 64'd6 - i), POINT);
            assign log_table[i] = i > 6 ? -SIZE[Z_WIDTH-1:0] : SIZE[Z_WIDTH-1:0];
        end
    endgenerate

    assign z = sqrt ? {Z_WIDTH{1'b0}} : log_table[shift];

endmodule

`default_nettype wire
