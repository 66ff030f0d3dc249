// The arithmetic of a stage, and the module around it.
#include <cordic/systemc/stage.hpp>

#include <algorithm>

#include "words.hpp"

namespace cordic::systemc {

// No word has 60 bits, so a longer shift leaves the same 0.
StageLogic::Shifter::Shifter(int places)
    : shift{std::min(places, 60)}, half{power_of_two(shift) / 2} {}

StageLogic::StageLogic(const Constants& constants, int shift)
    : angle_{constants.angles.at(static_cast<std::size_t>(shift))},
      arc_angle_{constants.arc_angles.at(static_cast<std::size_t>(shift))},
      hyperbolic_angle_{constants.hyperbolic_angles.at(static_cast<std::size_t>(shift))},
      term_{shift},
      trim_{2 * shift + 2},
      growth_{2 * shift + 4},
      hyperbolic_term_{Constants::hyperbolic_shift(shift)},
      first_{shift == 0 ? 1 : 0},
      last_{shift == constants.config.stages - 1} {}

void StageLogic::advance(const Iteration& now, Iteration& next) const {
    next = now;
    if (now.hyperbolic) {
        move_on_hyperbola(now, next);
    } else if (!now.hold) {
        turn(now, next);
    }
}

// Masks stand in for branches here: in a mix of operations no branch could be predicted.
inline void StageLogic::turn(const Iteration& now, Iteration& next) const {
    const Code arc = fill(now.arc);
    const Code mirrored = fill(now.mirrored);

    // A shift of 0 drops no bit to round by, and the inverse of y is then one short of -y.
    const Code x_term = term_(now.x);
    const Code y_term = term_(now.y) + (first_ & mirrored);

    // Two rotations by 2^-(shift+1) are one by 2^-shift, less a small trim: asin and acos use that.
    const Code x = now.x - y_term - (trim_(now.x) & arc);
    const Code y = now.y + x_term - (trim_(now.y) & arc);
    const Code z = now.z - ((arc_angle_ & arc) | (angle_ & ~arc));
    const Code t = now.t + growth_(now.t);

    // A rotation goes by z, the others by y. Past 90 degrees, where z is negative, an arc turns
    // back.
    const Code z_past = fill(z < 0);
    const Code y_past = fill(y + now.t - mirrored >= 0);
    const Code by_z = fill(now.rotation) | (arc & (z_past ^ mirrored));
    const Code flip = last_ ? mirrored : (by_z & z_past) | (~by_z & y_past);

    next.x = x;
    next.y = y ^ flip;
    next.z = z ^ flip;
    next.t = t ^ flip;
    next.mirrored = mirrored != flip;
}

inline void StageLogic::move_on_hyperbola(const Iteration& now, Iteration& next) const {
    const Code y = now.y + hyperbolic_term_(now.x);
    const Code z = now.z - hyperbolic_angle_;
    const bool flip = last_ ? now.mirrored : now.rotation ? z < 0 : y >= 0;

    next.x = now.x + hyperbolic_term_(now.y);
    next.y = y ^ fill(flip);
    next.z = z ^ fill(flip);
    next.t = now.t ^ fill(flip);
    next.mirrored = now.mirrored != flip;
}

void Stage::advance() {
    Iteration next;
    logic_.advance(in.read(), next);
    out.write(next);
}

}  // namespace cordic::systemc
