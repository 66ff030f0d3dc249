// Turns the first-quadrant angle that the stages measured into the result: a number of quarter
// turns, plus or minus that angle. Takes 2 clocks.

`default_nettype none
`include "cordic_ops.vh"

module cordic_finish_angle #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = 124,  // those that have this result
    parameter integer ANGLE_BITS    = 26,
    parameter integer WIDTH         = 24,
    parameter [63:0]  QUARTER       = 0,  // 90 degrees in angle codes, times 2^QUARTER_SCALE
    parameter integer QUARTER_SCALE = 24
) (
    input  wire                        clk,
    input  wire                        advance,
    input  wire [`CORDIC_OP_COUNT-1:0] op,
    input  wire                        x_negative,
    input  wire                        y_negative,
    input  wire                        on_axis,
    input  wire                        vertical,
    input  wire [WIDTH-1:0]            measured,
    output reg  [ANGLE_BITS-1:0]       angle_q
);

    `include "cordic_quarters.vh"

    localparam [63:0] RIGHT_ANGLE = quarters(1, 0);

    // ---- Keep the angle in its quadrant. Off the axes it stays above 0, so that no result
    // lands on 360 or -180 degrees; on an axis it is 0, and the quarter turns alone are exact.

    wire wanted = |(op & OPS);
    wire atan2  = `CORDIC_IS(op, `CORDIC_ATAN2);
    wire asin   = `CORDIC_IS(op, `CORDIC_ASIN);

    wire too_low  = measured[WIDTH-1] || ~|measured;
    wire too_high = measured[WIDTH-2:0] >= RIGHT_ANGLE[WIDTH-2:0];
    wire [WIDTH-2:0] offset = on_axis || !wanted ? {(WIDTH-1){1'b0}}
                            : too_low            ? {{(WIDTH-2){1'b0}}, 1'b1}
                            : too_high           ? RIGHT_ANGLE[WIDTH-2:0]
                            :                      measured[WIDTH-2:0];

    // The axis that the angle counts from, in quarter turns. The three bits hold -2 to 4.
    wire [2:0] above = on_axis && vertical ? 3'd1 : x_negative ? 3'd2 : 3'd0;
    wire [2:0] phase = y_negative ? (atan2 ? 3'd4 : 3'd0) - above : above;
    wire [2:0] axis  = !wanted ? 3'd0 : asin ? 3'd1 - phase : phase;
    wire       minus = x_negative ^ y_negative ^ asin;

    reg [WIDTH-2:0] offset_q;  // inverted if minus_q
    reg [2:0]       axis_q;
    reg             minus_q;

    // ---- Add.

    wire [ANGLE_BITS-1:0] axis_table [0:7];

    genvar i;
    generate
        for (i = 0; i < 8; i = i + 1) begin : g_axis
            localparam [63:0] AXIS = quarters(i > 4 ? i - 64'sd8 : i + 64'sd0, 0);
            assign axis_table[i] = AXIS[ANGLE_BITS-1:0];
        end
    endgenerate

    always @(posedge clk) begin
        if (advance) begin
            offset_q <= offset ^ {(WIDTH-1){minus}};
            axis_q   <= axis;
            minus_q  <= minus;
            angle_q  <= axis_table[axis_q] + {{(ANGLE_BITS-WIDTH+1){minus_q}}, offset_q}
                      + {{(ANGLE_BITS-1){1'b0}}, minus_q};
        end
    end

endmodule

`default_nettype wire
