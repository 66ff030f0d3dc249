// Stands for the first STEPS stages of a core whose vector always starts as (K, 0), as in sincos.
// Where they would leave it depends only on the half turn and on their directions. So z alone takes
// those steps, and a table then gives x and y. The last step's registers are cordic_pipeline's.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"
`include "cordic_shift.vh"

module cordic_start_table #(
    parameter integer        STEPS    = 4,
    parameter [127:0]        KEPT     = ~128'd0,  // as in cordic_registers
    parameter [0:0]          MIRRORED = 1'b0,     // the stages that follow are
    parameter integer        WIDTH    = 23,
    parameter integer        Z_WIDTH  = 25,
    parameter integer        Z_BITS   = 22,       // those that z can fill after the last step
    parameter [63:0]         START    = 0,        // K
    parameter [64*STEPS-1:0] ANGLES   = 0         // step 0's is the lowest
) (
    input  wire               clk,
    input  wire               advance,
    input  wire               half_turn,  // the vector starts negated
    input  wire [Z_WIDTH-1:0] z,

    // As from cordic_stage.
    output wire               clockwise_d,
    output wire [WIDTH-1:0]   x_d,
    output wire [WIDTH-1:0]   y_d,
    output wire [Z_WIDTH-1:0] z_d
);

    // A half turn negates the vector, and reversing every step negates y, but for the rounding. So
    // the table leaves those signs out, and goes by which steps differ from the first. All but its
    // lowest bits then depend on two inputs fewer. Its index is {those steps, y's sign, x's sign}.

    // ---- The steps of z, each of which adds a bit to the index. Its lowest bit is as in cordic_stage.

    genvar k;
    generate
        for (k = 0; k < STEPS; k = k + 1) begin : g_step
            localparam integer    WANTED = Z_BITS + STEPS - 1 - k;
            localparam integer    BITS   = WANTED < Z_WIDTH ? WANTED : Z_WIDTH;
            localparam [BITS-1:0] ANGLE  = ANGLES[64*k+:BITS];

            wire [k+1:0]       index;
            wire [Z_WIDTH-1:0] z_in;
            wire [BITS-1:0]    sum;
            wire [Z_WIDTH-1:0] z_next = {{(Z_WIDTH-BITS){sum[BITS-1]}}, sum[BITS-1:1], z_in[0] != ANGLE[0]};

            if (k == 0) begin : g_first
                assign index = {half_turn != z[Z_WIDTH-1], half_turn};
                assign z_in  = z;
            end else begin : g_later
                wire differs = ^{g_step[k-1].z_next[Z_WIDTH-1], g_step[k-1].index[1:0]};
                cordic_registers #(.WIDTH(k + 2 + Z_WIDTH), .KEPT(KEPT >> (k - 1))) u_registers (
                    .clk(clk), .rst(1'b0), .advance(advance),
                    .d({differs, g_step[k-1].index, g_step[k-1].z_next}), .q({index, z_in})
                );
            end

            assign sum = z_in[BITS-1:0] - (z_in[Z_WIDTH-1] ? -ANGLE : ANGLE);
            `CORDIC_UNUSED({z_in, sum})
        end
    endgenerate

    // ---- The table, worked out during elaboration. Its words have bits to spare, so that it does
    // not matter what is shifted into their tops: Icarus Verilog 11 takes zeros.

    function [2*WIDTH-1:0] entry(input [STEPS:0] index);
        reg [63:0] x, y, x_term, y_term;
        reg        clockwise;
        integer    i;
        begin
            x = index[0] ? ~START : START;
            y = {64{index[0]}};
            for (i = 0; i < STEPS; i = i + 1) begin
                clockwise = ^{index[1:0], i > 0 && index[i+1]};
                x_term    = (`CORDIC_SHIFT(x << 1, i) + 64'd1) >> 1;  // as cordic_adder rounds it
                y_term    = (`CORDIC_SHIFT(y << 1, i) + 64'd1) >> 1;
                x         = clockwise ? x + y_term : x - y_term;
                y         = clockwise ? y - x_term : y + x_term;
            end
            entry = {x[WIDTH-1:0] ^ {WIDTH{index[0]}}, y[WIDTH-1:0] ^ {WIDTH{index[1]}}};
        end
    endfunction

    wire [2*WIDTH-1:0] entries [0:2**(STEPS+1)-1];

    generate
        for (k = 0; k < 2 ** (STEPS + 1); k = k + 1) begin : g_entry
            localparam [STEPS:0]     INDEX = k;
            localparam [2*WIDTH-1:0] ENTRY = entry(INDEX);
            assign entries[k] = ENTRY;
        end
    endgenerate

    // ---- The signs go back on, and the words into the mirror if the next step is clockwise.

    wire [STEPS:0]     choices = g_step[STEPS-1].index;
    wire [Z_WIDTH-1:0] z_left  = g_step[STEPS-1].z_next;
    wire [WIDTH-1:0]   x_size, y_size;

    assign {x_size, y_size} = entries[choices];
    assign clockwise_d      = z_left[Z_WIDTH-1];
    assign x_d              = choices[0] ? ~x_size : x_size;

    // The direction settles last. Kept as a net, y leaves one gate between it and each register.
    (* keep = "true" *) wire [WIDTH-1:0] y_true;
    assign y_true = choices[1] ? ~y_size : y_size;
    assign y_d    = MIRRORED && clockwise_d ? ~y_true : y_true;
    assign z_d    = z_left ^ {Z_WIDTH{MIRRORED && clockwise_d}};

endmodule

`default_nettype wire
