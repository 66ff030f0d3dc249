// The constant functions from which cordic_constants.vh derives the tables during elaboration.
// They use integers with 60 fraction bits, since reals and $rtoi differ between tools and are too
// narrow. model/src/constants.cpp takes the same steps and so gets the same bits.

localparam [63:0] ONE = 64'd1 << 60;

function integer max(input integer a, input integer b);
    max = a > b ? a : b;
endfunction

// a * b / c, rounded down.
function [63:0] mul_div(input [63:0] a, input [63:0] b, input [63:0] c);
    reg [127:0] quotient;
    begin
        quotient = {64'd0, a} * {64'd0, b} / {64'd0, c};
        mul_div  = |quotient[127:64] ? ~64'd0 : quotient[63:0];
    end
endfunction

function [63:0] times(input [63:0] a, input [63:0] b);
    times = mul_div(a, b, ONE);
endfunction

// The nearest word with `point` fraction bits.
function [63:0] to_word(input [63:0] number, input integer point);
    to_word = ((number >> (59 - point)) + 64'd1) >> 1;
endfunction

// atan(1/n) or atanh(1/n), for n of 2 or more: 1/n -+ 1/(3 n^3) + 1/(5 n^5) -+ ...
function [63:0] arc_series(input [63:0] n, input hyperbolic);
    reg [63:0] power, odd;
    begin
        arc_series = 64'd0;
        power      = ONE / n;
        for (odd = 64'd1; power != 64'd0; odd = odd + 64'd2) begin
            arc_series = odd[1] && !hyperbolic ? arc_series - power / odd : arc_series + power / odd;
            power      = power / n / n;
        end
    end
endfunction

// atan(2^-k) in radians. The series is too slow at 1, but atan 1 = atan 1/2 + atan 1/3.
function [63:0] atan_radians(input integer k);
    if (k == 0) atan_radians = arc_series(64'd2, 1'b0) + arc_series(64'd3, 1'b0);
    else        atan_radians = arc_series(64'd1 << k, 1'b0);
endfunction

// 1 / sqrt(square), by Newton's method.
function [63:0] inverse_root(input [63:0] square);
    reg [63:0] unity;
    integer    i;
    begin
        inverse_root = ONE / 64'd2;
        for (i = 0; i < 7; i = i + 1) begin
            unity        = times(times(inverse_root, inverse_root), square);
            inverse_root = mul_div(inverse_root, 64'd3 * ONE - unity, 64'd2 * ONE);
        end
    end
endfunction

// K = 1 / sqrt((1 + 1)(1 + 1/4)(1 + 1/16)...).
function [63:0] inverse_gain(input integer stages);
    reg [63:0] square;
    integer    i;
    begin
        square = ONE;
        for (i = 0; i < stages; i = i + 1) square = square + (square >> (2 * i));
        inverse_gain = inverse_root(square);
    end
endfunction

// 1/H = 1 / sqrt((1 - 1/16)(1 - 1/64)...).
function [63:0] inverse_hyperbolic_gain(input integer stages);
    reg [63:0] square;
    integer    i;
    begin
        square = ONE;
        for (i = 0; i < stages; i = i + 1) square = square - (square >> (2 * `CORDIC_HYPERBOLIC_SHIFT(i)));
        inverse_hyperbolic_gain = inverse_root(square);
    end
endfunction

// number * e^(-1/2), by the series 1 - 1/2 + 1/(2^2 2!) - ...
function [63:0] half_decay(input [63:0] number);
    reg [63:0] term, n;
    begin
        half_decay = 64'd0;
        term       = number;
        for (n = 64'd1; term != 64'd0; n = n + 64'd1) begin
            half_decay = n[0] ? half_decay + term : half_decay - term;
            term       = term / (64'd2 * n);
        end
    end
endfunction

// Writes k as 1/2 times factors (1 +- 2^-shift), to a relative error under 2^-precision.
// Each byte is {subtract, shift}; the first factor is the lowest byte and a zero byte ends the list.
// The 13/16 leans toward too small a step, which here takes fewer factors than the nearest one.
function [127:0] gain_factors(input [63:0] k, input integer precision);
    reg [63:0] product, gap;
    reg [6:0]  shift;
    integer    i;
    begin
        gain_factors = 128'd0;
        product      = ONE / 64'd2;
        shift        = 7'd1;
        for (i = 0; i < 16; i = i + 1) begin
            gap = product > k ? product - k : k - product;
            if (gap >= product >> precision) begin
                while (gap < (product >> shift) / 64'd16 * 64'd13) shift = shift + 7'd1;
                gain_factors = gain_factors | {120'd0, product > k, shift} << (8 * i);
                product = product > k ? product - (product >> shift) : product + (product >> shift);
            end
        end
    end
endfunction

function integer factor_count(input [127:0] factors);
    integer i;
    begin
        factor_count = 0;
        for (i = 0; i < 16; i = i + 1) if (|(factors >> (8 * i))) factor_count = i + 1;
    end
endfunction

// The width of a two's-complement word that holds -bound to bound.
function integer signed_bits(input [63:0] bound);
    integer i;
    begin
        signed_bits = 1;
        for (i = 0; i < 64; i = i + 1) if (bound[i]) signed_bits = i + 2;
    end
endfunction
