// The operations as sets, in the form of the OPS parameter: bit n stands for code n.
// Inside the core a sample's operation is such a set too, with one member, or with none if
// the core rejects it. A bit that OPS leaves out is then a constant 0, and its logic falls away.

`ifndef CORDIC_OPS_VH
`define CORDIC_OPS_VH

`define CORDIC_OP_COUNT 16

`define CORDIC_SINCOS   16'h0001
`define CORDIC_ROTATE   16'h0002
`define CORDIC_ATAN2    16'h0004
`define CORDIC_ATAN     16'h0008
`define CORDIC_POLAR    16'h0010
`define CORDIC_ASIN     16'h0020
`define CORDIC_ACOS     16'h0040
`define CORDIC_SINHCOSH 16'h0080
`define CORDIC_EXP      16'h0100
`define CORDIC_LN       16'h0200
`define CORDIC_SQRT     16'h0400
`define CORDIC_ATANH    16'h0800
`define CORDIC_TANH     16'h1000
`define CORDIC_TAN      16'h2000
`define CORDIC_MULTIPLY 16'h4000
`define CORDIC_DIVIDE   16'h8000

// On a circle the stages drive z to zero, drive y to zero, or drive y to a target.
`define CORDIC_ROTATION  (`CORDIC_SINCOS | `CORDIC_ROTATE | `CORDIC_TAN)
`define CORDIC_VECTORING (`CORDIC_ATAN2 | `CORDIC_ATAN | `CORDIC_POLAR)
`define CORDIC_ARC       (`CORDIC_ASIN | `CORDIC_ACOS)
// On a hyperbola they drive z to zero, or y.
`define CORDIC_POWER     (`CORDIC_SINHCOSH | `CORDIC_EXP | `CORDIC_TANH)
`define CORDIC_LOG       (`CORDIC_LN | `CORDIC_SQRT | `CORDIC_ATANH)
// These they only carry to the linear steps.
`define CORDIC_LINEAR    (`CORDIC_MULTIPLY | `CORDIC_DIVIDE)

`define CORDIC_HYPERBOLIC   (`CORDIC_POWER | `CORDIC_LOG)
`define CORDIC_DRIVES_Y     (`CORDIC_VECTORING | `CORDIC_LOG)
`define CORDIC_DRIVES_Z     (`CORDIC_ROTATION | `CORDIC_POWER | `CORDIC_LINEAR)
// The results from which the gain of the stages is removed.
`define CORDIC_SCALED       (`CORDIC_ROTATE | `CORDIC_POLAR)
// The results that come from the linear steps.
`define CORDIC_LINEAR_STEPS (`CORDIC_LINEAR | `CORDIC_TAN | `CORDIC_TANH)
// Those that the default core leaves out. Their special cases are facts of their own.
`define CORDIC_OPTIONAL     (`CORDIC_HYPERBOLIC | `CORDIC_LINEAR_STEPS)

// Tests on the enclosing module's OPS: it enables something in the set; it enables nothing else.
`define CORDIC_HAS(set)  (|(OPS & (set)))
`define CORDIC_ONLY(set) (~|(OPS & ~(set)))
// The sample's operation is in the set. This is a constant wherever OPS settles it, so a rejected
// sample may read as any operation; its results are zeroed at the end.
`define CORDIC_IS(op, set) (`CORDIC_ONLY(set) ? 1'b1 : `CORDIC_HAS(set) ? |(op & OPS & (set)) : 1'b0)

// The bits of a sample's mode, which steers the steps. With none set, they drive y to zero.
`define CORDIC_MODE_BITS       4
`define CORDIC_MODE_ROTATION   0  // drive z to zero
`define CORDIC_MODE_ARC        1  // drive y to t
`define CORDIC_MODE_HYPERBOLIC 2  // move along a hyperbola
`define CORDIC_MODE_BYPASS     3  // add nothing

// Tests on a mode, which are constants wherever OPS settles them.
`define CORDIC_BYPASSES(mode) (`CORDIC_HAS(`CORDIC_LINEAR) ? mode[`CORDIC_MODE_BYPASS] : 1'b0)
`define CORDIC_ON_HYPERBOLA(mode) (!`CORDIC_HAS(`CORDIC_HYPERBOLIC) ? 1'b0 \
    : `CORDIC_ONLY(`CORDIC_HYPERBOLIC | `CORDIC_LINEAR) ? 1'b1 : mode[`CORDIC_MODE_HYPERBOLIC])

// The shift of step k on a hyperbola: from 2 up, with 7 and 22 twice.
`define CORDIC_HYPERBOLIC_SHIFT(k) ((k) + ((k) < 6 ? 2 : (k) < 22 ? 1 : 0))

// Mirrored stages that only measure vectors leave z true, which halves the load on their slowest net.
`define CORDIC_MIRRORS_Z `CORDIC_HAS(~`CORDIC_VECTORING)

// A sample's facts: what cordic_prepare finds out about the request, for cordic_finish.
`define CORDIC_FACT_BITS      8
`define CORDIC_FACT_OUTSIDE   0    // the argument is outside the domain
`define CORDIC_FACT_Z_ON_AXIS 1    // the angle is a whole number of quarter turns
`define CORDIC_FACT_ON_AXIS   2    // the vector lies on the first axis of its quadrant
`define CORDIC_FACT_QUADRANT  4:3  // 0 to 3; each includes that axis
`define CORDIC_FACT_NIBBLES   7:5  // the vector was shifted left by 4 times this
// The operations of CORDIC_OPTIONAL have OUTSIDE too, and use the other bits for these.
`define CORDIC_FACT_EXACT     1    // the result is 0; for exp and cosh, 1
`define CORDIC_FACT_POLE      2    // the result is an end of the format
`define CORDIC_FACT_NEGATIVE  3    // the sign of that end, of a product or of a quotient
`define CORDIC_FACT_HALVINGS  7:4  // x is the root, doubled ROOT_SHIFT more times than this

// Tells the linter that some of these bits are left unused on purpose, at no cost to a simulator.
`define CORDIC_UNUSED(bits) wire unused = 1'b0 ? &bits : 1'b0;

`endif
