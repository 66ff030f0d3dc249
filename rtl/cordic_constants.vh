// Every width and constant that follows from the parameters; docs/arithmetic.md says why.
// For a module with the parameters of cordic.

`include "cordic_math.vh"

// ---- x, y and t. Operations share the adders from bit 0 up, each with its own binary point,
// so leaving one out drops top bits and changes no result of the others.

localparam integer POINT        = FRAC_BITS + GUARD_BITS;
localparam integer SINCOS_BITS  = POINT + 2;
localparam integer VECTOR_BITS  = POINT + 10;  // a corner of the format grows to 298
localparam integer T_WIDTH      = POINT + FRAC_BITS / 2 + 2;  // arcs are steep near 1
localparam integer WIDTH        = max(VECTOR_BITS, T_WIDTH);
localparam integer XY_BITS      = max(`CORDIC_HAS(`CORDIC_ARC) ? T_WIDTH : SINCOS_BITS,
      `CORDIC_HAS(`CORDIC_ROTATE | `CORDIC_VECTORING | `CORDIC_HYPERBOLIC) ? VECTOR_BITS
    : `CORDIC_HAS(`CORDIC_LINEAR) ? FRAC_BITS + 8 : SINCOS_BITS);

// The bits of a magnitude in the linear steps.
localparam integer LINEAR_WIDTH = `CORDIC_HAS(`CORDIC_TANH) ? POINT + 9
                                : max(FRAC_BITS + 8, `CORDIC_HAS(`CORDIC_TAN) ? POINT + 1 : 0);

localparam [63:0] K            = inverse_gain(STAGES);
localparam [63:0] INVERSE_H    = inverse_hyperbolic_gain(STAGES);
localparam [63:0] SINCOS_START = K >> (60 - POINT);
localparam [63:0] ARC_START    = (64'd4 << (T_WIDTH - 2)) / 64'd5;

localparam [127:0] GAIN_FACTORS = gain_factors(K, POINT + 5);
localparam integer GAIN_COUNT   = `CORDIC_HAS(`CORDIC_SCALED) ? factor_count(GAIN_FACTORS) : 0;

// ---- z. A hyperbolic angle has the binary point of x and y, and stays within 16.

localparam integer ANGLE_GUARD   = max(GUARD_BITS - 4, 0);
localparam integer Z_WIDTH       = max(FRAC_BITS + ANGLE_GUARD + (ANGLE_UNIT == 1 ? 10 : 8),
                                       `CORDIC_HAS(`CORDIC_HYPERBOLIC) ? POINT + 5 : 0);
localparam [63:0]  HALF_PI       = 64'd2 * atan_radians(0);
localparam integer QUARTER_SCALE = 24;
localparam [63:0]  QUARTER       =  // 90 degrees in angle codes, times 2^QUARTER_SCALE
      ANGLE_UNIT == 0 ? 64'd90 << (FRAC_BITS + QUARTER_SCALE)
    : ANGLE_UNIT == 1 ? 64'd1 << (FRAC_BITS + 8 + QUARTER_SCALE)
    :                   HALF_PI >> (60 - FRAC_BITS - 6 - QUARTER_SCALE);

// The z word nearest to an angle in radians.
function [63:0] to_z(input [63:0] radians);
    to_z = ((mul_div(radians, QUARTER, HALF_PI) >> (QUARTER_SCALE - ANGLE_GUARD - 1)) + 64'd1) >> 1;
endfunction

// The z word of step k on a hyperbola.
function [63:0] hyperbolic_angle(input integer k);
    hyperbolic_angle = to_word(arc_series(64'd1 << hyperbolic_shift(k), 1'b1), POINT);
endfunction

// What step k can add to z: the words that cordic_step chooses from.
function [`CORDIC_Z_STEPS*Z_WIDTH-1:0] z_steps(input integer k);
    reg [63:0] angle, arc_angle;
    reg        unused_top_bits;
    begin
        angle           = to_z(atan_radians(k));
        arc_angle       = to_z(64'd2 * atan_radians(k + 1));
        z_steps         = {-arc_angle[Z_WIDTH-1:0], angle[Z_WIDTH-1:0], -angle[Z_WIDTH-1:0]};
        unused_top_bits = &{angle, arc_angle};
    end
endfunction
