// Turns the first-quadrant angle that the stages measured into the result: a number of quarter
// turns, plus or minus that angle. It takes two steps, and waits for the rest of STEPS.

// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN
`default_nettype none
`include "cordic_ops.vh"

module cordic_finish_angle #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = 124,  // those that have this result
    parameter integer STEPS         = 2,
    parameter [127:0] KEPT          = ~128'd0,
    parameter integer ANGLE_BITS    = 26,
    parameter [0:0]   LEAST_ANGLE   = 1'b1,  // how near to the x axis a vector off it may measure
    parameter integer WIDTH         = 23,
    parameter [63:0]  QUARTER       = 0,  // 90 degrees in angle codes, times 2^QUARTER_SCALE
    parameter integer QUARTER_SCALE = 24
) (
    input  wire                        clk,
    input  wire                        advance,
    input  wire [`CORDIC_OP_COUNT-1:0] op,
    input  wire [1:0]                  quadrant,
    input  wire                        on_axis,
    input  wire [WIDTH-1:0]            measured,  // less its sign bit
    output wire [ANGLE_BITS-1:0]       angle_q
);

    `include "cordic_quarters.vh"

    localparam [63:0] RIGHT_ANGLE = quarters(1, 0);

    wire wanted = |(op & OPS);
    wire atan2  = `CORDIC_IS(op, `CORDIC_ATAN2);
    wire asin   = `CORDIC_IS(op, `CORDIC_ASIN);

    // ---- Keep the angle in its quadrant, from LEAST_ANGLE up to 90 degrees. On an axis it is 0,
    // and the quarter turns alone are exact.

    // a >= b as gates, which for a constant b are fewer than the cells of a carry chain.
    function at_least(input [WIDTH-1:0] a, input [WIDTH-1:0] b);
        integer n;
        begin
            at_least = 1'b1;
            for (n = 0; n < WIDTH; n = n + 1) if (a[n] != b[n]) at_least = a[n];
        end
    endfunction

    wire off_axis = wanted && !on_axis;
    wire negative = &measured[WIDTH-1-:3];  // the top eighth of the word is well past 90 degrees
    wire beyond   = at_least(measured, RIGHT_ANGLE[WIDTH-1:0]);
    wire too_low  = off_axis && (negative || ~|measured);

    // Kept as nets, these two leave one gate for each bit of the offset.
    (* keep = "true" *) wire too_high, in_range;
    assign too_high = off_axis && !negative && beyond;
    assign in_range = off_axis && !beyond;

    wire [WIDTH-1:0] offset = {WIDTH{in_range}} & measured
                            | {WIDTH{too_high}} & RIGHT_ANGLE[WIDTH-1:0]
                            | {{(WIDTH-1){1'b0}}, too_low && LEAST_ANGLE};

    // ---- Find the axis that the offset counts from, in quarter turns; three bits hold -2 to 4.
    // In quadrants 1 and 3 it counts back from the next axis. No result may land on 360 or -180
    // degrees, so if the offset can be 0, such a one goes to the other end of its range.

    wire [2:0] from  = on_axis ? {1'b0, quadrant} : {&quadrant, ^quadrant, 1'b0};
    wire       below = quadrant[1] && (quadrant[0] || !on_axis);
    wire       back  = too_low && !LEAST_ANGLE ? &quadrant : below && !atan2;
    wire [2:0] phase = back ? from ^ 3'd4 : from;  // less a whole turn
    wire [2:0] axis  = asin ? 3'd1 - phase : phase;
    wire       minus = wanted && quadrant[0] != asin;

    wire [ANGLE_BITS-1:0] axis_table [0:7];

    genvar i;
    generate
        for (i = 0; i < 8; i = i + 1) begin : g_axis
            localparam [63:0] AXIS = quarters(i > 4 ? i - 64'sd8 : i + 64'sd0, 0);
            assign axis_table[i] = AXIS[ANGLE_BITS-1:0];
        end
    endgenerate

    wire [WIDTH-1:0]      offset_q;  // inverted if minus_q
    wire [ANGLE_BITS-1:0] axis_q;
    wire                  minus_q;

    cordic_registers #(.WIDTH(WIDTH + ANGLE_BITS + 1), .KEPT(KEPT)) u_parts (
        .clk(clk), .rst(1'b0), .advance(advance),
        .d({offset ^ {WIDTH{minus}}, axis_table[axis] & {ANGLE_BITS{wanted}}, minus}), .q({offset_q, axis_q, minus_q})
    );

    // ---- Add them.

    wire [ANGLE_BITS-1:0] angle = axis_q + {{(ANGLE_BITS-WIDTH){minus_q}}, offset_q}
                                + {{(ANGLE_BITS-1){1'b0}}, minus_q};

    cordic_registers #(.WIDTH(ANGLE_BITS), .STEPS(STEPS - 1), .KEPT(KEPT >> 1)) u_angle (
        .clk(clk), .rst(1'b0), .advance(advance), .d(angle), .q(angle_q)
    );

endmodule

`default_nettype wire
