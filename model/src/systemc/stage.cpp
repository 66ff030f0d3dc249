// The CORDIC recurrence, on true values. With a direction d of +1 or -1, stage k computes
//
//     x' = x - d * (y >> k)
//     y' = y + d * (x >> k)
//     z' = z - d * angle[k]
//
// and then chooses the next stage's direction. docs/arithmetic.md explains it.
#include <cordic/systemc/stage.hpp>

#include <stdexcept>

#include "words.hpp"

namespace cordic::systemc {
namespace {

/// word / 2^k, rounded to nearest. With a `half` of 0 the stage would truncate.
Code shifted(Code word, int k) {
    const Code half = power_of_two(k) >> 1;
    return (word + half) >> k;
}

/// -1 or +1, with no branch for the processor to guess wrong.
int direction(bool clockwise) {
    return 1 - 2 * static_cast<int>(clockwise);
}

/// The next direction: the one that takes z toward zero, or else y.
int toward_zero(const Words& words, bool drives_z) {
    const int for_z = direction(words.z < 0);
    const int for_y = direction(words.y >= 0);
    return drives_z ? for_z : for_y;
}

}  // namespace

Words StageLogic::turn(const Words& now, int d, int k, Code angle) const {
    const Code x = now.x - d * shifted(now.y, k);
    const Code y = now.y + d * shifted(now.x, k);
    const Code z = now.z - d * angle;
    return {x, y, z};
}

// sincos, rotate and tan drive z to zero. atan2, atan and polar drive y to zero.
inline State StageLogic::on_circle(const State& now, int k, bool drives_z) const {
    const Code angle = constants_.angles[static_cast<std::size_t>(k)];
    const Words out = turn({now.x, now.y, now.z}, now.direction, k, angle);
    return {out.x, out.y, out.z, now.t, toward_zero(out, drives_z)};
}

// asin and acos drive y to a target t, which must grow as the vector does. So they turn twice by
// atan 2^-(k+1), whose gain is a shift and an add. That is one turn by 2^-k, less a small trim.
// Past 90 degrees, where z is negative, they turn back.
inline State StageLogic::on_arc(const State& now, int k) const {
    const Code angle = constants_.arc_angles[static_cast<std::size_t>(k)];
    const Words out = turn({now.x, now.y, now.z}, now.direction, k, angle);
    const Code x = out.x - shift_rounding(now.x, 2 * k + 2);
    const Code y = out.y - shift_rounding(now.y, 2 * k + 2);
    const Code t = now.t + shift_rounding(now.t, 2 * k + 4);
    return {x, y, out.z, t, direction((y > now.t) | (out.z < 0))};
}

// On a hyperbola one sign differs, and the shifts and angles are others.
inline State StageLogic::on_hyperbola(const State& now, int k, bool drives_z) const {
    const int d = now.direction;
    const int shift = Constants::hyperbolic_shift(k);
    const Code x = now.x + d * shifted(now.y, shift);
    const Code y = now.y + d * shifted(now.x, shift);
    const Code z = now.z - d * constants_.hyperbolic_angles[static_cast<std::size_t>(k)];
    return {x, y, z, now.t, toward_zero({x, y, z}, drives_z)};
}

// The ports carry the words mirrored, as the RTL holds them. The mirror ends here.
void StageLogic::step(int k, const Iteration& before, Iteration& after) const {
    after = before;
    if (before.hold) {  // multiply and divide only pass through
        return;
    }
    const State now = true_values(before);
    State next = before.hyperbolic ? on_hyperbola(now, k, before.rotation)
                 : before.arc      ? on_arc(now, k)
                                   : on_circle(now, k, before.rotation);
    if (k == constants_.config.stages - 1) {
        next.direction = +1;  // no turn follows
    }
    set_true_values(after, next);
}

StageLogic::StageLogic(const Constants& constants, int k) : k_{k}, constants_{constants} {
    if (k < 0 || k >= constants.config.stages) {
        throw std::out_of_range{"there is no stage " + std::to_string(k)};
    }
}

Stage::Stage(const sc_core::sc_module_name& name, const Constants& constants, int k)
    : Block{name, constants.is_registered(constants.stage_step(k))}, StageLogic{constants, k} {}

void Stage::advance() {
    const int k = counter_ != nullptr ? counter_->read() : k_;
    out.write_in_place([&](Iteration& next) { step(k, in.read(), next); });
}

}  // namespace cordic::systemc
