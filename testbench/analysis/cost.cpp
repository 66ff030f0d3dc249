// Adds up the words of each step: those that it adds, and those that it hands on.
#include "analysis/cost.hpp"

#include <algorithm>

namespace cordic::tb {
namespace {

/// The bits of the ports that some operation of the core has among its arguments, or its results.
int port_bits(const Config& config, std::string_view Signature::*ports) {
    int bits = 0;
    for (const char port : {'x', 'y', 'z'}) {
        const std::vector<Op> ops = members(config.ops);
        const bool used = std::any_of(ops.begin(), ops.end(), [&](Op op) {
            return (signature(op).*ports).find(port) != std::string_view::npos;
        });
        bits += used ? config.format(port).bits : 0;
    }
    return bits;
}

}  // namespace

Cost cost_of(const Constants& c) {
    const Config& config = c.config;
    const bool long_vectors = config.enables_any(scaled_ops | vectoring_ops | hyperbolic_ops);
    const int target = config.enables_any(arc_ops) ? c.arc_point + 2 : 0;
    const int vector = std::max(c.point + 2 + (long_vectors ? config.int_bits : 0), target);
    const int angle = c.z_width - (config.enables_any(hyperbolic_ops) ? 0 : c.table_zeros);
    const int linear = c.linear_steps > 0 ? c.linear_width : 0;
    const int arguments = port_bits(config, &Signature::arguments);
    const int results = port_bits(config, &Signature::results);
    const Cost whole_stage{2 * vector + 2 * target + angle, 2 * vector + target + angle};
    if (config.serial) {  // its shifters and its table about double one stage, at 16 steps
        return {whole_stage.adder_bits * (16 + c.stage_count) / 16 + linear,
                whole_stage.register_bits + results};
    }

    Cost total;
    int step = 0;
    const auto add_step = [&](int adder_bits, int register_bits) {
        total.adder_bits += adder_bits;
        total.register_bits += c.is_registered(step++) ? register_bits : 0;
    };
    add_step(c.stage_count > 0 ? config.angle_format().bits : 0, arguments);
    while (step < c.stage_step(0)) {
        add_step(0, arguments);
    }
    // A word that every operation drives to 0 needs one bit less in each stage. As y shrinks, so
    // does the part of x that it is added to.
    const bool z_shrinks = !config.enables_any(vectoring_ops | arc_ops | hyperbolic_ops);
    const bool y_shrinks = !config.enables_any(~vectoring_ops);
    for (int k = 0; k < c.stage_count; ++k) {
        const int shed = z_shrinks ? std::min(k, angle) : y_shrinks ? std::min(k, vector) : 0;
        const int settled = y_shrinks ? shed : 0;
        const int looked_up = k < c.rtl_table_stages() ? 2 * vector : 0;
        add_step(whole_stage.adder_bits - shed - settled - looked_up,
                 whole_stage.register_bits - shed - looked_up);
    }
    const int scaled = vector * (config.enables(Op::rotate)  ? 2
                                 : config.enables(Op::polar) ? 1
                                                             : 0);
    for (int i = 0; step < c.steps(); ++i) {
        const int gain = i < static_cast<int>(c.gain_factors.size()) ? scaled : 0;
        const int product = i < c.linear_steps ? linear : 0;
        add_step(gain + product, std::max(gain + 3 * product, results));
    }
    return total;
}

}  // namespace cordic::tb
