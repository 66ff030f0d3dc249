// Turns a request into the start of an iteration: folds the angle into the stages' reach, takes
// the vector into the first quadrant and lengthens it, and notes what finish needs to undo that.
// Takes 2 clocks. No path runs from an input to an output.

`default_nettype none
`include "cordic_ops.vh"

module cordic_prepare #(
    parameter [`CORDIC_OP_COUNT-1:0] OPS = 127,
    parameter integer FRAC_BITS   = 16,
    parameter integer GUARD_BITS  = 5,
    parameter integer ANGLE_GUARD = 1,
    parameter integer TAG_BITS    = 8,
    parameter integer WIDTH       = 31,
    parameter integer Z_WIDTH     = 25,
    parameter integer T_WIDTH     = 31,
    parameter [63:0]  QUARTER     = 0,  // 90 degrees in angle codes, times 2^QUARTER_SCALE
    parameter integer QUARTER_SCALE = 24,
    parameter [WIDTH-1:0] SINCOS_START = 0,  // K, which the stages lengthen to 1
    parameter [WIDTH-1:0] ARC_START    = 0   // 4/5, which stage 0 lengthens to 1
) (
    input  wire                        clk,
    input  wire                        rst,
    input  wire                        advance,

    input  wire                        in_valid,
    input  wire [4:0]                  in_op,
    input  wire [FRAC_BITS+7:0]        in_x,
    input  wire [FRAC_BITS+7:0]        in_y,
    input  wire [FRAC_BITS+9:0]        in_z,
    input  wire [TAG_BITS-1:0]         in_tag,

    // As cordic_stage takes them.
    output wire                        valid_q,
    output reg                         rotation_q,
    output reg                         arc_q,
    output reg                         mirrored_q,
    output reg  [WIDTH-1:0]            x_q,
    output reg  [WIDTH-1:0]            y_q,
    output reg  [Z_WIDTH-1:0]          z_q,
    output reg  [T_WIDTH-1:0]          t_q,

    // For cordic_finish. The result is the angle of a vector, or the vector at an angle.
    output wire [TAG_BITS-1:0]         tag_q,
    output reg  [`CORDIC_OP_COUNT-1:0] op_q,
    output wire [2:0]                  nibbles_q,     // the vector was shifted left by 4 times this
    output wire [1:0]                  quadrant_q,    // 0 to 3; each includes its first axis
    output wire                        on_axis_q,     // the vector lies on that axis
    output wire                        z_on_axis_q,   // the angle is a whole number of quarter turns
    output wire                        outside_q      // asin or acos of more than 1
);

    localparam integer VALUE_BITS = FRAC_BITS + 8;
    localparam integer ANGLE_BITS = FRAC_BITS + 10;
    localparam [VALUE_BITS-1:0] ONE = {8'd1, {FRAC_BITS{1'b0}}};

    `include "cordic_quarters.vh"

    // ---- First clock: classify the request.

    localparam [`CORDIC_OP_COUNT-1:0] FIRST_OP = 1;
    wire [`CORDIC_OP_COUNT-1:0] op = OPS & (FIRST_OP << in_op);

    wire is_atan   = `CORDIC_IS(op, `CORDIC_ATAN);
    wire is_asin   = `CORDIC_IS(op, `CORDIC_ASIN);
    wire is_arc    = `CORDIC_IS(op, `CORDIC_ARC);
    wire is_vector = `CORDIC_IS(op, `CORDIC_VECTORING);

    // atan y is the angle of (1, y). Both arcs work on x, and finish takes asin as 90 - acos.
    wire [VALUE_BITS-1:0] x = is_atan ? ONE : is_asin ? in_y : in_x;
    wire [VALUE_BITS-1:0] y = in_y;

    // The top six bits of the angle choose the half turns to take off. That leaves 98 degrees at
    // most, and eight stages reach 99.4.
    wire [Z_WIDTH:0] fold_table [0:63];  // {the count is odd, the angle to add}
    wire [10:0]      z_is_quarter;       // the angle formats span 5 quarter turns either way

    genvar i;
    generate
        for (i = 0; i < 64; i = i + 1) begin : g_fold
            localparam signed [63:0] MIDDLE = (64'sd2 * (i ^ 32) - 64'sd63) <<< (ANGLE_BITS - 7);
            localparam signed [63:0] HALVES = (MIDDLE + quarters(9, 0)) / quarters(2, 0) - 64'sd4;
            localparam signed [63:0] OFFSET = -quarters(64'sd2 * HALVES, ANGLE_GUARD);
            assign fold_table[i] = {HALVES[0], OFFSET[Z_WIDTH-1:0]};
        end
        for (i = 0; i < 11; i = i + 1) begin : g_quarter
            localparam signed [63:0] AXIS = quarters(i - 64'sd5, 0);
            assign z_is_quarter[i] = {{(64-ANGLE_BITS){in_z[ANGLE_BITS-1]}}, in_z} == AXIS;
        end
    endgenerate

    wire                              half_turn;
    wire [Z_WIDTH-1:0]                fold_offset;
    wire [ANGLE_BITS+ANGLE_GUARD-1:0] z_guarded = {in_z, {ANGLE_GUARD{1'b0}}};
    assign {half_turn, fold_offset} = fold_table[in_z[ANGLE_BITS-1-:6]];
    wire [Z_WIDTH-1:0] z_folded = z_guarded[Z_WIDTH-1:0] + fold_offset;

    // A short vector would lose its angle in the rounding, so count the nibbles it can move up by.
    // It moves by whole bytes in this clock, and by the odd nibble in the next.
    localparam integer NIBBLES = (VALUE_BITS - 1) / 4;      // at most
    localparam integer REST    = VALUE_BITS - 4 * NIBBLES;  // bits that always stay

    // Bit n is set if the word can move up by n nibbles, because those only repeat its sign.
    function [NIBBLES:0] room(input [VALUE_BITS-1:0] word);
        integer n;
        begin
            room[0] = 1'b1;
            for (n = 1; n <= NIBBLES; n = n + 1) begin
                room[n] = room[n-1] && word[VALUE_BITS-1-4*n+:4] == {4{word[VALUE_BITS+3-4*n]}};
            end
        end
    endfunction

    wire [NIBBLES:0] x_room = room(x);
    wire [NIBBLES:0] y_room = room(y);

    reg [2:0] nibbles;
    integer   count;
    always @* begin
        nibbles = 3'd0;
        for (count = 0; count <= NIBBLES; count = count + 1) begin
            if (is_vector && x_room[count] && y_room[count]) nibbles = count[2:0];
        end
    end

    wire x_is_unit = x == ONE || x == -ONE;
    wire outside   = is_arc && !x_is_unit && !(&x[VALUE_BITS-1:FRAC_BITS] || ~|x[VALUE_BITS-1:FRAC_BITS]);

    // acos x is the angle of a unit vector whose y is never negative.
    wire x_zero     = x_room[NIBBLES] && ~|x[REST-1:0];
    wire y_zero     = is_arc ? x_is_unit || outside : y_room[NIBBLES] && ~|y[REST-1:0];
    wire x_negative = x[VALUE_BITS-1];
    wire y_negative = y[VALUE_BITS-1] && !is_arc;
    wire on_axis    = x_zero || y_zero;
    wire z_on_axis  = |z_is_quarter;

    wire [1:0] quadrant = y_zero ? {x_negative, 1'b0}
                                 : {y_negative, x_zero || x_negative != y_negative};

    cordic_delay #(.WIDTH(1), .CLOCKS(2)) u_valid (
        .clk(clk), .rst(rst), .advance(advance), .word_in(in_valid), .word_out(valid_q)
    );

    cordic_delay #(.WIDTH(TAG_BITS + 8), .CLOCKS(2)) u_notes (
        .clk(clk), .rst(1'b0), .advance(advance),
        .word_in ({in_tag, nibbles, quadrant, on_axis, z_on_axis, outside}),
        .word_out({tag_q, nibbles_q, quadrant_q, on_axis_q, z_on_axis_q, outside_q})
    );

    wire [VALUE_BITS-2:0] x_moved = x[VALUE_BITS-2:0] << {nibbles[2:1], 3'b000};
    wire [VALUE_BITS-2:0] y_moved = y[VALUE_BITS-2:0] << {nibbles[2:1], 3'b000};

    reg [`CORDIC_OP_COUNT-1:0] held_op_q;
    reg [VALUE_BITS-1:0]       held_x_q, held_y_q;
    reg [Z_WIDTH-1:0]          held_z_q;
    reg                        held_nibble_q;
    reg                        held_half_turn_q;

    always @(posedge clk) begin
        if (advance) begin
            held_op_q        <= op;
            held_x_q         <= {x[VALUE_BITS-1], x_moved};
            held_y_q         <= {y[VALUE_BITS-1], y_moved};
            held_z_q         <= z_folded;
            held_nibble_q    <= nibbles[0];
            held_half_turn_q <= half_turn;
        end
    end

    // ---- Second clock: place the operands in the words of the iteration.

    wire sincos   = `CORDIC_IS(held_op_q, `CORDIC_SINCOS);
    wire rotation = `CORDIC_IS(held_op_q, `CORDIC_ROTATION);
    wire arc      = `CORDIC_IS(held_op_q, `CORDIC_ARC);
    wire x_sign   = held_x_q[VALUE_BITS-1];
    wire y_sign   = held_y_q[VALUE_BITS-1];

    localparam integer HEADROOM = WIDTH - VALUE_BITS - GUARD_BITS;
    wire [VALUE_BITS-2:0] x_long = held_x_q[VALUE_BITS-2:0] << {held_nibble_q, 2'b00};
    wire [VALUE_BITS-2:0] y_long = held_y_q[VALUE_BITS-2:0] << {held_nibble_q, 2'b00};
    wire [WIDTH-1:0] x_word = {{(HEADROOM+1){x_sign}}, x_long, {GUARD_BITS{1'b0}}};
    wire [WIDTH-1:0] y_word = {{(HEADROOM+1){y_sign}}, y_long, {GUARD_BITS{1'b0}}};

    // Inverting a word negates it. A half turn negates the vector; an angle is measured in the
    // first quadrant, where the first step is clockwise, so the sample starts out mirrored.
    wire mirrored = rotation ? held_z_q[Z_WIDTH-1] : 1'b1;
    wire negate_x = rotation ? held_half_turn_q : x_sign;
    wire negate_y = rotation ? held_half_turn_q : y_sign;

    // An angle starts at half of its last place, so that dropping the guard bits rounds it.
    localparam [Z_WIDTH-1:0] Z_START = {{(Z_WIDTH-1){1'b0}}, 1'b1} << ANGLE_GUARD >> 1;

    wire [WIDTH-1:0] x_start = arc ? {WIDTH{1'b0}}
                                   : (sincos ? SINCOS_START : x_word) ^ {WIDTH{negate_x}};
    wire [WIDTH-1:0] y_start = arc ? ARC_START
                                   : (sincos ? {WIDTH{1'b0}} : y_word) ^ {WIDTH{negate_y}};
    wire [T_WIDTH-3:0] target = {held_x_q[FRAC_BITS-1:0], {(T_WIDTH-2-FRAC_BITS){1'b0}}}
                              ^ {(T_WIDTH-2){x_sign}};

    always @(posedge clk) begin
        if (advance) begin
            op_q       <= held_op_q;
            rotation_q <= rotation;
            arc_q      <= arc;
            mirrored_q <= mirrored;
            x_q        <= x_start;
            y_q        <= y_start ^ {WIDTH{mirrored}};
            z_q        <= (rotation ? held_z_q : Z_START) ^ {Z_WIDTH{mirrored && `CORDIC_MIRRORS_Z}};
            t_q        <= arc ? {2'b00, target} : {T_WIDTH{1'b1}};  // negated and mirrored
        end
    end

    wire unused_above_fold = &z_guarded;

endmodule

`default_nettype wire
