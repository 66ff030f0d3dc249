// The operations as sets, in the form of the OPS parameter: bit n stands for code n.
// Inside the core a sample's operation is such a set too, with one member, or with none if
// the core rejects it. A bit that OPS leaves out is then a constant 0, and its logic falls away.

`ifndef CORDIC_OPS_VH
`define CORDIC_OPS_VH

`define CORDIC_OP_COUNT 16

`define CORDIC_SINCOS 16'h0001
`define CORDIC_ROTATE 16'h0002
`define CORDIC_ATAN2  16'h0004
`define CORDIC_ATAN   16'h0008
`define CORDIC_POLAR  16'h0010
`define CORDIC_ASIN   16'h0020
`define CORDIC_ACOS   16'h0040

// What the stages do: drive z to zero, drive y to zero, or drive y to a target.
`define CORDIC_ROTATION  (`CORDIC_SINCOS | `CORDIC_ROTATE)
`define CORDIC_VECTORING (`CORDIC_ATAN2 | `CORDIC_ATAN | `CORDIC_POLAR)
`define CORDIC_ARC       (`CORDIC_ASIN | `CORDIC_ACOS)
// The results from which the gain of the stages is removed.
`define CORDIC_SCALED    (`CORDIC_ROTATE | `CORDIC_POLAR)

// Tests on the enclosing module's OPS: it enables something in the set; it enables nothing else.
`define CORDIC_HAS(set)  (|(OPS & (set)))
`define CORDIC_ONLY(set) (~|(OPS & ~(set)))
// The sample's operation is in the set. This is a constant wherever OPS settles it, so a rejected
// sample may read as any operation; its results are zeroed at the end.
`define CORDIC_IS(op, set) (`CORDIC_ONLY(set) || |(op & OPS & (set)))

// Where z never steers, the stages leave it unmirrored: that halves the load on their slowest net.
`define CORDIC_MIRRORS_Z `CORDIC_HAS(`CORDIC_ROTATION | `CORDIC_ARC)

// The bits of a sample's mode, which steers the steps. With neither set, they drive y to zero.
`define CORDIC_MODE_BITS     2
`define CORDIC_MODE_ROTATION 0  // drive z to zero
`define CORDIC_MODE_ARC      1  // drive y to t

// The angles that a step has, for its modes to choose from.
`define CORDIC_Z_STEPS 3

// The fields of a sample's notes, which cordic_start takes for cordic_finish.
`define CORDIC_NOTE_BITS      8
`define CORDIC_NOTE_OUTSIDE   0    // asin or acos of more than 1
`define CORDIC_NOTE_Z_ON_AXIS 1    // the angle is a whole number of quarter turns
`define CORDIC_NOTE_ON_AXIS   2    // the vector lies on the first axis of its quadrant
`define CORDIC_NOTE_QUADRANT  4:3  // 0 to 3; each includes that axis
`define CORDIC_NOTE_NIBBLES   7:5  // the vector was shifted left by 4 times this

`endif
