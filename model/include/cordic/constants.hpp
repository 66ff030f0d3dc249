// The widths, tables and clock counts that follow from the parameters.
// The golden model and the SystemC model share these and no arithmetic. The RTL derives the same
// bits in rtl/cordic_constants.vh.
#pragma once

#include <cordic/config.hpp>

#include <type_traits>
#include <vector>

namespace cordic {

/// Multiplies by 1 + 2^-shift, or by 1 - 2^-shift.
struct GainFactor {
    int shift;
    bool subtract;
};

/// The clocks that follow a sample's transfer in, while the sink is ready.
struct Timing {
    int latency;   ///< to its transfer out
    int interval;  ///< to the next transfer in
};

struct Constants {
    /// Throws std::invalid_argument if a parameter is out of range.
    explicit Constants(const Config& parameters);

    /// The angle code nearest to `count` quarter turns, with `extra_bits` more fraction bits.
    template <typename Word = Code>
    Word quarters(const std::common_type_t<Word>& count, int extra_bits = 0) const {
        return (((count * fine_quarter) >> (fine_scale - extra_bits - 1)) + 1) >> 1;
    }

    /// The format of x, y and t between the stages, and that of z.
    Format word_format(Op op) const;
    Format z_format(Op op) const;
    /// The format of z where it is a circular angle.
    Format z_format() const { return {z_width, config.angle_format().fraction_bits + angle_guard}; }
    /// The format of z between the linear steps: the multiplier, or the quotient.
    Format linear_z_format(Op op) const;

    /// The shift of stage k on a hyperbola: from 2 up, with 7 and 22 twice.
    static constexpr int hyperbolic_shift(int k) { return k + (k < 6 ? 2 : k < 22 ? 1 : 0); }

    /// For any code, a rejected one too. It never depends on the operands.
    Timing timing(Op op) const;
    /// The most that any operation takes.
    int latency() const;
    int interval() const;

    /// A pipeline is a chain of steps, from 0: prepare's, the stages, finish's and the output
    /// buffer. Their number is the latency at one step a clock.
    int steps() const { return stage_step(stage_count) + finish_clocks + 1; }
    /// The step that is stage k. For k = stage_count it is the first of finish.
    int stage_step(int k) const { return prepare_clocks + normalise_clocks + k; }
    /// Only every STEPS_PER_CLOCK-th step keeps its registers, counted back from the last.
    bool is_registered(int step) const {
        return config.serial || (steps() - 1 - step) % config.steps_per_clock == 0;
    }
    /// How many of the steps from 0 to this one keep their registers.
    int clocks_through(int step) const;

    /// The clocks between prepare and the last of finish in a serial core. `op` has one member, or
    /// none for a rejected sample.
    int serial_steps(OpSet op) const;
    /// A serial core spends no clock on the turns that would only hold a product's or a quotient's
    /// operands.
    int skipped_turns(OpSet op) const {
        return config.serial && (op & linear_ops) != 0 ? stage_count : 0;
    }

    /// Whether the RTL's registers hold y and t, and z, inverted while their flag `mirrored` is
    /// set. If not, the flag only says that the next step is clockwise.
    bool rtl_mirrors_y() const;
    bool rtl_mirrors_z() const;
    /// After so many stages the RTL takes x and y from a table, or 0 if it has none.
    int rtl_table_stages() const;

    Config config;

    int guard;        ///< fraction bits of x and y beyond the ports'
    int angle_guard;  ///< fraction bits of z beyond the ports'
    int point;        ///< fraction bits of x and y
    int arc_point;    ///< fraction bits of x, y and t in asin and acos
    int width;        ///< bits of x and y
    int z_width;      ///< bits of z

    static constexpr int quarter_scale = 24;
    Code quarter;                  ///< 90 degrees in angle codes, times 2^quarter_scale
    std::vector<Code> angles;      ///< atan(2^-k) as a z word, for stage k
    std::vector<Code> arc_angles;  ///< 2 atan(2^-(k+1)) as a z word, for stage k

    double gain;                           ///< K: the stages lengthen a vector by 1/K
    Code sincos_start;                     ///< K as an x word
    Code arc_start;                        ///< 4/5 as a y word; stage 0 lengthens it to 1
    std::vector<GainFactor> gain_factors;  ///< their product is 2K; none if the gain is left in

    // The hyperbolic words, z too, have `point` fraction bits. The stages shorten a vector to H
    // times its length. L is 2^INT_BITS, twice the largest value. A table of starts is empty in a
    // core that has no hyperbolic operation.
    static constexpr Code reach = 32;     ///< of the tables: entry n + reach is for m = n + 1/2
    std::vector<Code> hyperbolic_angles;  ///< atanh(2^-shift), for stage k
    std::vector<Code> exp_starts;         ///< e^m / H, but at most L
    std::vector<Code> cosh_starts;        ///< e^m / 2H; scaled down, with that of -m, to at most L
    std::vector<Code> log_starts;  ///< ln(L / 4 / 2^shift) / 2, for each shift of the argument
    Code sqrt_start;               ///< L / 4 H^2

    int stage_count;   ///< STAGES, or 0 in a core that only multiplies and divides
    int linear_steps;  ///< one for each bit of a quotient; 0 if no operation of the core has them
    int linear_width;  ///< bits of a magnitude in those steps

    static constexpr int prepare_clocks = 2;
    int normalise_clocks;  ///< what prepare takes besides: 1 in a pipeline with ln, sqrt or atanh
    int finish_clocks;     ///< with the linear steps, which run beside the rest of finish

    Code fine_quarter;  ///< as `quarter`, but times 2^fine_scale, which is enough for any z word
    int fine_scale;
    int table_zeros;   ///< low bits of z that the stages cannot resolve, and so never change
    Code least_angle;  ///< how near to the x axis the angle of a vector off it may come: 0 or 1
    int most_nibbles;  ///< by which prepare lengthens a vector
    int root_shift;    ///< the stages leave a square root doubled so often, at the least

    /// The bits by which an angle is refined to tell on which side of an axis it lies.
    static constexpr int axis_bits = 12;
};

}  // namespace cordic
