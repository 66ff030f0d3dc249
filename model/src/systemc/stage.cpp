#include <cordic/systemc/stage.hpp>

#include <algorithm>

#include "words.hpp"

namespace cordic::systemc {

Stage::Stage(const sc_core::sc_module_name& name, const Constants& constants, int shift)
    : sc_module{name},
      shift_{shift},
      last_{shift == constants.config.stages - 1},
      angle_{constants.angles.at(static_cast<std::size_t>(shift))},
      arc_angle_{constants.arc_angles.at(static_cast<std::size_t>(shift))} {}

// Masks stand in for branches here: in a mix of operations no branch could be predicted.
void Stage::advance() {
    const Iteration& now = in.read();
    const Code arc = fill(now.arc);
    const Code mirrored = fill(now.mirrored);

    // A shift of 0 drops no bit to round by, and the inverse of y is then one short of -y.
    const Code x_term = shift_ == 0 ? now.x : shift_rounding(now.x, shift_);
    const Code y_term = shift_ == 0 ? now.y - mirrored : shift_rounding(now.y, shift_);

    // Two rotations by 2^-(shift+1) are one by 2^-shift, less a small trim: asin and acos use that.
    const int trim = std::min(2 * shift_ + 2, 60);
    const Code x = now.x - y_term - (shift_rounding(now.x, trim) & arc);
    const Code y = now.y + x_term - (shift_rounding(now.y, trim) & arc);
    const Code z = now.z - ((arc_angle_ & arc) | (angle_ & ~arc));
    const Code t = now.t + shift_rounding(now.t, trim + 2);

    // A rotation goes by z, the others by y. Past 90 degrees, where z is negative, an arc turns
    // back.
    const Code z_past = fill(z < 0);
    const Code y_past = fill(y + now.t - mirrored >= 0);
    const Code by_z = fill(now.rotation) | (arc & (z_past ^ mirrored));
    const Code flip = last_ ? mirrored : (by_z & z_past) | (~by_z & y_past);

    out.write({x, y ^ flip, z ^ flip, t ^ flip, now.notes, now.valid, now.rotation, now.arc,
               mirrored != flip});
}

void Stage::reset() {
    out.write({});
}

}  // namespace cordic::systemc
