// The operations as sets, in the form of the OPS parameter: bit n stands for code n.
// Inside the pipeline a sample's operation is such a set too, with one member, or with none if
// the core rejects it. A bit that OPS leaves out is then a constant 0, and its logic falls away.

`ifndef CORDIC_OPS_VH
`define CORDIC_OPS_VH

`define CORDIC_OP_COUNT 7

`define CORDIC_SINCOS 7'b000_0001
`define CORDIC_ROTATE 7'b000_0010
`define CORDIC_ATAN2  7'b000_0100
`define CORDIC_ATAN   7'b000_1000
`define CORDIC_POLAR  7'b001_0000
`define CORDIC_ASIN   7'b010_0000
`define CORDIC_ACOS   7'b100_0000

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

`endif
