// The arithmetic of prepare's clocks, and the module around it.
#include <cordic/systemc/prepare.hpp>

#include <algorithm>

#include "other_operations.hpp"
#include "words.hpp"

namespace cordic::systemc {
namespace {

int clocks_of(const Constants& constants, std::optional<int> given) {
    return given.value_or(constants.clocks_through(constants.stage_step(0) - 1));
}

}  // namespace

PrepareLogic::PrepareLogic(const Constants& constants, std::optional<int> clocks)
    : constants_{constants},
      delays_{static_cast<std::size_t>(std::clamp(clocks_of(constants, clocks) - 1, 0, 2))} {
    const Code step = power_of_two(angle_.bits - 6);
    Code middle = angle_.min() + step / 2;
    for (Fold& fold : folds_) {
        const double in_quarters = std::ldexp(static_cast<double>(middle), constants.fine_scale) /
                                   static_cast<double>(constants.fine_quarter);
        const Code halves = std::llround(in_quarters / 2);
        const Code quarters = std::llround(in_quarters);
        const int finer = Constants::axis_bits;
        fold = {halves % 2 != 0, -constants.quarters(2 * halves, constants.angle_guard),
                constants.config.axes_have_codes() ? constants.quarters(quarters) : 0,
                quarters % 2 != 0, -(-constants.quarters(quarters, finer) >> finer)};
        middle += step;
    }
}

Iteration PrepareLogic::advance(const Offer& in) {
    for (std::size_t i = delays_; i > 0; --i) {
        held_q_[i] = held_q_[i - 1];
    }
    held_q_[0] = in.valid ? classify(in) : Held{};
    return held_q_[delays_].valid ? place(held_q_[delays_]) : Iteration{};
}

void PrepareLogic::trace_registers(sc_core::sc_trace_file* file, const std::string& name) const {
    sc_core::sc_trace(file, held_q_[0].notes.op, name + ".held_op_q");
    sc_core::sc_trace(file, held_q_[0].x, name + ".held_x_q");
    sc_core::sc_trace(file, held_q_[0].y, name + ".held_y_q");
    sc_core::sc_trace(file, held_q_[0].z, name + ".held_z_q");
    sc_core::sc_trace(file, held_q_[0].half_turn, name + ".held_half_turn_q");
}

PrepareLogic::Held PrepareLogic::classify(const Offer& in) const {
    const OpSet op = constants_.config.ops & (OpSet{1} << (in.op % (1U << op_bits)));
    const bool arc = (op & arc_ops) != 0;

    // atan y is the angle of (1, y). Both arcs work on x, and finish takes asin as 90 - acos.
    const Code y = value_.wrap(in.y);
    const Code x = op == op_set(Op::atan)   ? value_.one()
                   : op == op_set(Op::asin) ? y
                                            : value_.wrap(in.x);
    const Code z = angle_.wrap(in.z);
    const Fold& fold = folds_[static_cast<std::size_t>((z - angle_.min()) >> (angle_.bits - 6))];

    Notes notes;
    notes.tag = in.tag & constants_.config.tag_mask();
    notes.op = static_cast<std::uint16_t>(op);
    const Code used_bits = (x ^ fill(x < 0)) | (y ^ fill(y < 0)) | fill((op & vectoring_ops) == 0);
    for (int n = 0, top = value_.bits - 5; n < constants_.most_nibbles; ++n, top -= 4) {
        notes.nibbles = static_cast<std::uint8_t>(notes.nibbles + (used_bits >> top == 0 ? 1 : 0));
    }
    notes.x_negative = x < 0;
    notes.y_negative = y < 0 && !arc;
    notes.outside = arc && std::abs(x) > value_.one();
    notes.vertical = arc ? x == 0 : y != 0;
    notes.z_on_axis = z == fold.axis;
    notes.on_axis = op == op_set(Op::sincos)
                        ? notes.z_on_axis
                        : x == 0 || (arc ? std::abs(x) >= value_.one() : y == 0);
    const bool odd = notes.on_axis ? notes.vertical : notes.x_negative != notes.y_negative;
    const bool lower = notes.on_axis && !notes.vertical ? notes.x_negative : notes.y_negative;
    notes.quadrant = static_cast<std::uint8_t>((lower ? 2 : 0) + (odd ? 1 : 0));
    if ((op & ~default_ops) != 0) {
        find_special(x, y, z < fold.above_axis, fold.odd_axis, notes);
    }

    // The vector moves up by whole bytes in this clock, and by the odd nibble in the next.
    const Code scale = power_of_two(8 * (notes.nibbles / 2));
    return {true,
            fold.half_turn,
            x * scale,
            y * scale,
            z * power_of_two(constants_.angle_guard) + fold.offset,
            notes};
}

// As rtl/cordic_prepare_special.v.
void PrepareLogic::find_special(Code x, Code y, bool below_axis, bool odd_axis,
                                Notes& notes) const {
    const Code one = value_.one();
    notes.exact = x == 0;
    notes.negative = x < 0;
    if (notes.op == op_set(Op::ln)) {
        notes.outside = x < 0;
        notes.exact = x == one;
        notes.pole = x <= 0;
        notes.negative = true;
    } else if (notes.op == op_set(Op::sqrt)) {
        notes.outside = x < 0;
        notes.exact = x <= 0;
    } else if (notes.op == op_set(Op::atanh)) {
        notes.outside = std::abs(x) > one;
        notes.pole = std::abs(x) >= one;
    } else if (notes.op == op_set(Op::tan)) {
        notes.exact = notes.z_on_axis && !odd_axis;
        notes.pole = notes.z_on_axis && odd_axis;
        notes.negative = !notes.z_on_axis && below_axis != odd_axis;
    } else if ((notes.op & linear_ops) != 0) {
        notes.outside = notes.op == op_set(Op::divide) && x == 0 && y == 0;
        notes.exact = notes.outside;
        notes.negative = (x < 0) != (y < 0);
    }
}

Iteration PrepareLogic::place(const Held& held) const {
    Iteration start;
    start.valid = true;
    start.notes = held.notes;
    if ((held.notes.op & hyperbolic_ops) != 0) {
        start_hyperbolic(constants_, held.x, start);
    } else if ((held.notes.op & linear_ops) != 0) {
        start.rotation = true;
        start.hold = true;
        start.x = held.y;
        start.y = held.x;
    } else {
        place_circular(held, start);
    }
    return start;
}

// As rtl/cordic_prepare_circular.v.
void PrepareLogic::place_circular(const Held& held, Iteration& start) const {
    const Notes& notes = held.notes;
    start.rotation = (notes.op & ops_in_mode(Mode::rotation)) != 0;
    start.arc = (notes.op & arc_ops) != 0;
    // An angle is measured in the first quadrant, where the first step is clockwise. It starts at
    // half of its last place, so that dropping the guard bits rounds it.
    start.mirrored = !start.rotation || held.z < 0;
    start.z = start.rotation ? held.z : power_of_two(constants_.angle_guard) >> 1;
    start.t = -1;

    if (start.arc) {
        const Code target = low_bits(held.x, value_.fraction_bits)
                            << (constants_.arc_point - value_.fraction_bits);
        start.y = constants_.arc_start;
        start.t = (target ^ fill(notes.x_negative)) & (power_of_two(constants_.arc_point) - 1);
    } else {
        const bool sincos = (notes.op & op_set(Op::sincos, Op::tan)) != 0;
        const Code scale = power_of_two(constants_.guard + 4 * (notes.nibbles % 2));
        start.x = (sincos ? constants_.sincos_start : held.x * scale) ^
                  fill(start.rotation ? held.half_turn : notes.x_negative);
        start.y = (sincos ? 0 : held.y * scale) ^
                  fill(start.rotation ? held.half_turn : notes.y_negative);
    }
    start.y ^= fill(start.mirrored);
    start.z ^= fill(start.mirrored);
}

Prepare::Prepare(const sc_core::sc_module_name& name, const Constants& constants,
                 std::optional<int> clocks)
    : Block{name, clocks_of(constants, clocks) > 0}, logic_{constants, clocks} {}

void Prepare::advance() {
    out.write(logic_.advance(in_valid ? Offer{true, in_op, in_x, in_y, in_z, in_tag} : Offer{}));
}

void Prepare::reset() {
    logic_.reset();
    out.write({});
}

}  // namespace cordic::systemc
