// Looks up where exp, sinhcosh and tanh start: v and w are e^m and e^-m, scaled, for the middle m
// of the unit interval that holds the argument. z is the rest of the way.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_start_power #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = `CORDIC_POWER,  // those operations
    parameter integer FRAC_BITS = 16,
    parameter integer POINT     = 21,
    parameter integer Z_WIDTH   = 26,
    parameter [63:0]  INVERSE_H = 0  // undoes the gain of the steps; 60 fraction bits
) (
    input  wire                        clk,
    input  wire                        advance,
    input  wire [7:0]                  in_whole,  // the argument's integer bits

    // A clock later.
    input  wire [`CORDIC_OP_COUNT-1:0] op,
    input  wire [FRAC_BITS-1:0]        fraction,
    output wire [POINT+8:0]            v,
    output wire [POINT+8:0]            w,
    output wire [Z_WIDTH-1:0]          z
);

    `include "cordic_math.vh"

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

    // These numbers are held as a 256th of themselves. None starts above 256, which still overflows.
    function [63:0] grown(input [63:0] start, input [63:0] divisor);
        grown = start < divisor ? mul_div(start, ONE, divisor) : ONE;
    endfunction

    // Entry n is for m = n + 1/2, or for -m.
    wire [POINT+8:0] exp_up [0:31], exp_down [0:31], cosh_up [0:31], cosh_down [0:31];

    genvar n;
    generate
        for (n = 0; n < 32; n = n + 1) begin : g_entry
            localparam [63:0] DECAY     = decay(n);
            localparam [63:0] LARGER    = grown(INVERSE_H >> 9, DECAY);
            localparam [63:0] EXP_UP    = to_word(grown(INVERSE_H >> 8, DECAY), POINT + 8);
            localparam [63:0] EXP_DOWN  = to_word(times(INVERSE_H >> 8, DECAY), POINT + 8);
            localparam [63:0] COSH_UP   = to_word(LARGER, POINT + 8);
            localparam [63:0] COSH_DOWN = to_word(times(times(LARGER, DECAY), DECAY), POINT + 8);
            assign exp_up[n]    = EXP_UP[POINT+8:0];
            assign exp_down[n]  = EXP_DOWN[POINT+8:0];
            assign cosh_up[n]   = COSH_UP[POINT+8:0];
            assign cosh_down[n] = COSH_DOWN[POINT+8:0];
        end
    endgenerate

    // Beyond the last entry no result changes any more.
    wire [6:0] entry = in_whole[6:0] ^ {7{in_whole[7]}};
    reg  [4:0] entry_q;
    reg        down_q;

    always @(posedge clk) begin
        if (advance) begin
            entry_q <= entry[4:0] | {5{|entry[6:5]}};
            down_q  <= in_whole[7];
        end
    end

    // With w = 0, x and y are both e^m.
    wire [POINT+8:0] exp_v = down_q ? exp_down[entry_q] : exp_up[entry_q];
    assign {v, w} = `CORDIC_IS(op, `CORDIC_EXP) ? {exp_v, {(POINT+9){1'b0}}}
                  : down_q                      ? {cosh_down[entry_q], cosh_up[entry_q]}
                  :                               {cosh_up[entry_q], cosh_down[entry_q]};
    assign z = {{(Z_WIDTH-POINT+1){!fraction[FRAC_BITS-1]}}, fraction[FRAC_BITS-2:0],
                {(POINT-FRAC_BITS){1'b0}}};

endmodule

`default_nettype wire
