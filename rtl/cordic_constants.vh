// Every width and constant that follows from the parameters; docs/arithmetic.md says why.
// For a module with the parameters of cordic_pipeline or cordic_serial.

`include "cordic_math.vh"

localparam integer INT_BITS = VALUE_BITS - FRAC_BITS;

// Ports of the default shape have rules of their own for z, for short vectors and for angles near an axis.
localparam [0:0] DEFAULT_SHAPE = INT_BITS == 8 && ANGLE_BITS == VALUE_BITS + 2;

// ---- x, y and t. Operations share the adders from bit 0 up, each with its own binary point,
// so leaving one out drops top bits and changes no result of the others.

localparam integer POINT       = FRAC_BITS + GUARD_BITS;
localparam integer SINCOS_BITS = POINT + 2;
localparam integer VECTOR_BITS = VALUE_BITS + GUARD_BITS + 2;  // a corner of the format grows 2.33 times
localparam integer ARC_POINT   = GUARD_BITS + FRAC_BITS / 2 + max(FRAC_BITS, ANGLE_BITS - 18);
localparam integer T_WIDTH     = ARC_POINT + 2;
localparam integer WIDTH       = max(VECTOR_BITS, T_WIDTH);
localparam integer T_BITS      = `CORDIC_HAS(`CORDIC_ARC) ? T_WIDTH : 1;  // those that the stages carry
localparam integer XY_BITS     = max(`CORDIC_HAS(`CORDIC_ARC) ? T_WIDTH : SINCOS_BITS,
      `CORDIC_HAS(`CORDIC_ROTATE | `CORDIC_VECTORING | `CORDIC_HYPERBOLIC) ? VECTOR_BITS
    : `CORDIC_HAS(`CORDIC_LINEAR) ? VALUE_BITS : SINCOS_BITS);

// How far prepare may lengthen a short vector, in steps of 4 bits.
localparam integer MOST_NIBBLES = (VALUE_BITS - (DEFAULT_SHAPE ? 1 : 2)) / 4;

// The linear steps: how many there are, and the bits of a magnitude in them.
localparam integer LINEAR_COUNT = `CORDIC_HAS(`CORDIC_LINEAR_STEPS) ? VALUE_BITS + 1 : 0;
localparam integer LINEAR_WIDTH = `CORDIC_HAS(`CORDIC_TANH) ? VECTOR_BITS - 1
                                : max(VALUE_BITS, `CORDIC_HAS(`CORDIC_TAN) ? POINT + 1 : 0);

localparam [63:0] K            = inverse_gain(STAGES);
localparam [63:0] INVERSE_H    = inverse_hyperbolic_gain(STAGES);
localparam [63:0] SINCOS_START = K >> (60 - POINT);
localparam [63:0] ARC_START    = (64'd4 << ARC_POINT) / 64'd5;

localparam integer GAIN_BITS    = VALUE_BITS + GUARD_BITS - 3;
localparam [127:0] GAIN_FACTORS = gain_factors(K, GAIN_BITS);
localparam integer GAIN_COUNT   = REMOVE_GAIN && `CORDIC_HAS(`CORDIC_SCALED) ? factor_count(GAIN_FACTORS) : 0;

// ---- z. The table is as fine as an angle port of TABLE_BITS would be: it has ANGLE_GUARD more
// bits than the port, or TABLE_ZEROS fewer. A hyperbolic angle has the binary point of x and y, and
// stays within 16.

localparam [0:0]   IN_TURNS      = ANGLE_UNIT == 1;
localparam integer TABLE_BITS    = DEFAULT_SHAPE ? ANGLE_BITS + max(GUARD_BITS - 4, 0)
                                 : STAGES + (GUARD_BITS < 8 ? max(GUARD_BITS, 4) : 8) + (IN_TURNS ? 0 : 2);
localparam integer ANGLE_GUARD   = max(TABLE_BITS - ANGLE_BITS, 0);
localparam integer TABLE_ZEROS   = max(ANGLE_BITS - TABLE_BITS, 0);
localparam integer CIRCLE_Z_BITS = ANGLE_BITS + ANGLE_GUARD - (IN_TURNS ? 0 : 2);
localparam integer Z_WIDTH       = max(CIRCLE_Z_BITS, `CORDIC_HAS(`CORDIC_HYPERBOLIC) ? POINT + 5 : 0);

// The angle port spans 1024 degrees, 1 turn or 16 radians.
localparam integer ANGLE_POINT   = ANGLE_BITS - (ANGLE_UNIT == 0 ? 10 : IN_TURNS ? 0 : 4);
localparam [63:0]  HALF_PI       = 64'd2 * atan_radians(0);
localparam integer QUARTER_SCALE = max(24, ANGLE_GUARD + 12);
localparam [63:0]  QUARTER       =  // 90 degrees in angle codes, times 2^QUARTER_SCALE
      ANGLE_UNIT == 0 ? 64'd90 << (ANGLE_POINT + QUARTER_SCALE)
    : IN_TURNS        ? 64'd1 << (ANGLE_POINT + QUARTER_SCALE - 2)
    :                   HALF_PI >> (60 - ANGLE_POINT - QUARTER_SCALE);

// In radians the code nearest to an axis stands for it, if no value could tell the two apart.
localparam [0:0] AXES_HAVE_CODES = ANGLE_UNIT != 2 || ANGLE_POINT >= max(FRAC_BITS, INT_BITS);

// The table's word for an angle in radians.
function [63:0] to_z(input [63:0] radians);
    to_z = (mul_div(radians, QUARTER, HALF_PI) >> (QUARTER_SCALE - ANGLE_GUARD + TABLE_ZEROS - 1)) + 64'd1
           >> 1 << TABLE_ZEROS;
endfunction

// The z words of step k: on a circle, in an arc and on a hyperbola.
function [63:0] circle_angle(input integer k);
    circle_angle = to_z(atan_radians(k));
endfunction

function [63:0] arc_angle(input integer k);
    arc_angle = to_z(64'd2 * atan_radians(k + 1));
endfunction

function [63:0] hyperbolic_angle(input integer k);
    hyperbolic_angle = to_word(arc_series(64'd1 << `CORDIC_HYPERBOLIC_SHIFT(k), 1'b1), POINT);
endfunction

// The bits that z can fill after step k of a rotation. On a circle, step 0 can leave 53 degrees, and
// a later one its own angle. On a hyperbola each leaves less than twice its own. The rounding of the
// angles so far comes on top.
function integer z_bits(input integer k);
    reg [63:0] slack;
    begin
        slack  = 64'd2 + {32'd0, k};
        z_bits = `CORDIC_HAS(`CORDIC_HYPERBOLIC) ? signed_bits(64'd2 * hyperbolic_angle(k) + slack) : 0;
        if (!`CORDIC_ONLY(`CORDIC_HYPERBOLIC | `CORDIC_LINEAR)) begin
            z_bits = max(z_bits, signed_bits((k == 0 ? arc_angle(0) : circle_angle(k)) + (slack << TABLE_ZEROS)));
        end
    end
endfunction
