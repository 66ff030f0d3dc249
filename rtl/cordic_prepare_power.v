// Looks up where exp, sinhcosh and tanh start: v and w are e^m and e^-m, scaled, for the middle m
// of the unit interval that holds the argument. z is the rest of the way.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_prepare_power #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = `CORDIC_POWER,  // those operations
    parameter [127:0] KEPT       = ~128'd0,
    parameter integer VALUE_BITS = 24,
    parameter integer FRAC_BITS  = 16,
    parameter integer GUARD_BITS = 5,
    parameter integer SIZE_BITS  = 30,  // of v and w, which have no sign
    parameter integer Z_WIDTH    = 26,
    parameter [63:0]  INVERSE_H  = 0    // undoes the gain of the steps; 60 fraction bits
) (
    input  wire                          clk,
    input  wire                          advance,
    input  wire [VALUE_BITS-1:FRAC_BITS] in_whole,  // the argument's integer bits

    // A step later.
    input  wire [`CORDIC_OP_COUNT-1:0]   op,
    input  wire [FRAC_BITS-1:0]          fraction,
    output wire [SIZE_BITS-1:0]          v,
    output wire [SIZE_BITS-1:0]          w,
    output wire [Z_WIDTH-1:0]            z
);

    `include "cordic_math.vh"

    localparam integer INT_BITS = VALUE_BITS - FRAC_BITS;

    localparam [63:0] HALF_DECAY = half_decay(ONE);
    localparam [63:0] UNIT_DECAY = times(HALF_DECAY, HALF_DECAY);

    // e^-(n + 1/2).
    function [63:0] decay(input integer n);
        integer i;
        begin
            decay = HALF_DECAY;
            for (i = 0; i < n; i = i + 1) decay = times(decay, UNIT_DECAY);
        end
    endfunction

    // No start is above 2^INT_BITS, which still overflows. These numbers are held divided by that.
    localparam [63:0] UNIT = INVERSE_H >> INT_BITS;

    function [63:0] grown(input [63:0] start, input [63:0] divisor);
        grown = start < divisor ? mul_div(start, ONE, divisor) : ONE;
    endfunction

    // Entry n is for m = n + 1/2, or for -m.
    wire [SIZE_BITS-1:0] exp_up [0:31], exp_down [0:31], cosh_up [0:31], cosh_down [0:31];

    genvar n;
    generate
        for (n = 0; n < 32; n = n + 1) begin : g_entry
            localparam [63:0] DECAY     = decay(n);
            localparam [63:0] LARGER    = grown(UNIT >> 1, DECAY);
            localparam [63:0] EXP_UP    = to_word(grown(UNIT, DECAY), SIZE_BITS - 1);
            localparam [63:0] EXP_DOWN  = to_word(times(UNIT, DECAY), SIZE_BITS - 1);
            localparam [63:0] COSH_UP   = to_word(LARGER, SIZE_BITS - 1);
            localparam [63:0] COSH_DOWN = to_word(times(times(LARGER, DECAY), DECAY), SIZE_BITS - 1);
            assign exp_up[n]    = EXP_UP[SIZE_BITS-1:0];
            assign exp_down[n]  = EXP_DOWN[SIZE_BITS-1:0];
            assign cosh_up[n]   = COSH_UP[SIZE_BITS-1:0];
            assign cosh_down[n] = COSH_DOWN[SIZE_BITS-1:0];
        end
    endgenerate

    // Beyond the last entry no result changes any more.
    wire                down  = in_whole[VALUE_BITS-1];
    wire [INT_BITS+4:0] entry = {5'd0, in_whole ^ {INT_BITS{down}}};
    wire [4:0]          entry_q;
    wire                down_q;

    cordic_registers #(.WIDTH(6), .KEPT(KEPT)) u_entry (
        .clk(clk), .rst(1'b0), .advance(advance),
        .d({down, entry[4:0] | {5{|entry[INT_BITS+4:5]}}}), .q({down_q, entry_q})
    );

    // With w = 0, x and y are both e^m.
    wire [SIZE_BITS-1:0] exp_v = down_q ? exp_down[entry_q] : exp_up[entry_q];
    assign {v, w} = `CORDIC_IS(op, `CORDIC_EXP) ? {exp_v, {SIZE_BITS{1'b0}}}
                  : down_q                      ? {cosh_down[entry_q], cosh_up[entry_q]}
                  :                               {cosh_up[entry_q], cosh_down[entry_q]};
    assign z = {{(Z_WIDTH-FRAC_BITS-GUARD_BITS+1){!fraction[FRAC_BITS-1]}}, fraction[FRAC_BITS-2:0],
                {GUARD_BITS{1'b0}}};

endmodule

`default_nettype wire
