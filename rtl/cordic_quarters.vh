// The angle code nearest to `count` quarter turns, with `guard` more fraction bits.
// For modules with the parameters QUARTER and QUARTER_SCALE. In radians the multiples of a rounded
// quarter turn would drift, so QUARTER has fraction bits of its own.

function signed [63:0] quarters(input signed [63:0] count, input integer guard);
    quarters = ((count * $signed(QUARTER) >>> (QUARTER_SCALE - guard - 1)) + 64'sd1) >>> 1;
endfunction
