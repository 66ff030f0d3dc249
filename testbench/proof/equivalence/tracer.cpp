// Takes time out of the proof, by following one sample along every way that stalls, resets and
// other samples can lead it. A *situation* is where the followed sample is, and what in_ready and
// out_valid are. For each one we keep what is known of every register: a constant, a formula in the
// request, or nothing. One clock of the netlist leads from each situation to the next ones, and
// where two ways meet, only what both know is kept. When no more is lost, what is left holds in
// every run. No register is taken for anything because of its name or its place.
#include <algorithm>
#include <set>
#include <tuple>

#include "prover.hpp"
#include "trace.hpp"

namespace cordic::equivalence {
namespace {

/// What is known of a net. An unknown one says why, for the message and for a split into cases.
struct Value {
    enum class Is : std::uint8_t {
        known,
        foreign,  ///< it comes from `source`, a register or an input of which nothing is known
        tainted,  ///< `source` is such a net, and has met the sample's own bits
        varying,  ///< the register `source` holds the sample in some runs, and something else in
                  ///< others
    };

    bool known() const { return is == Is::known; }
    bool constant() const { return known() && bit.constant(); }
    bool has_cause() const { return is > Is::foreign; }
    Value operator!() const { return {!bit, is, source}; }

    Bit bit;
    Is is = Is::known;
    Node source = 0;
};

/// A value for each register, or for each node of the graph.
using Values = std::vector<Value>;

Value foreign(Node net) {
    return {false, Value::Is::foreign, net};
}

Value value_of(const Values& nets, Bit wire) {
    return wire.inverted() ? !nets[wire.node()] : nets[wire.node()];
}

struct Situation {
    static constexpr int any_op = -1;

    auto key() const { return std::tie(op, place, waits, in_ready, out_valid); }
    bool operator<(const Situation& other) const { return key() < other.key(); }

    bool follows_sample() const { return place > 0 || waits; }

    int op = any_op;  ///< a serial core's clocks depend on it
    /// The clocks that the sample has moved, if one is followed. At its latency it is offered.
    int place = 0;
    bool waits = false;  ///< at the end of the pipeline, for a stalled result to leave first
    bool in_ready = false, out_valid = false;
};

class Induction {
public:
    explicit Induction(const Design& design)
        : design_{design},
          netlist_{design.netlist},
          nodes_{cone(bits_of(netlist_.inner, bits_of(netlist_.outputs, netlist_.next)))} {
        // A reset, in any state. Later resets lead here too, so all other clocks have none.
        clock(drive({}, {{"rst", 1}}), {});
        while (!open_.empty()) {
            leave(open_.extract(open_.begin()).value());
        }
    }

    Trace trace(int op) {
        Trace trace{design_.request};
        for (int place = 0; place <= latency(op); ++place) {
            Values common;
            for (const auto& [situation, state] : states_) {
                const bool is_on_its_way = place == 0 ? situation.in_ready : situation.op == op;
                if (is_on_its_way && situation.place == place && !situation.waits) {
                    meet(common, state);
                }
            }
            if (common.empty()) {
                throw Unproved{"no sample gets to clock " + std::to_string(place)};
            }
            Values nets = drive(common, place == 0 ? entry(op) : Words{});
            settle(nets);
            trace.clocks.push_back(known_words(nets, place == latency(op)));
        }
        return trace;
    }

private:
    static constexpr int most_splits = 8;
    static constexpr int conflicts_per_x = 1000;

    // ---- What may happen in a clock, and what the ports must show.

    int latency(int op) const { return design_.c.timing(static_cast<Op>(std::max(op, 0))).latency; }

    /// The inputs in the clock in which the sample enters.
    Words entry(int op) const {
        Words inputs = design_.request;
        if (op != Situation::any_op) {
            inputs["in_op"] = op;
        }
        inputs["in_valid"] = 1;
        return inputs;
    }

    void leave(const Situation& now) {
        check_handshake(now);
        const Values state = states_.at(now);
        if (now.out_valid) {
            leave(now, state, {{"rst", 0}, {"out_ready", 0}}, true);
            leave(now, state, {{"rst", 0}, {"out_ready", 1}}, false);
        } else {
            leave(now, state, {{"rst", 0}}, false);
        }
    }

    void leave(const Situation& now, const Values& state, Words inputs, bool stalled) {
        const bool serial = design_.c.config.serial;
        const int end = latency(now.op);
        if (!now.follows_sample()) {
            // A pipeline's other samples pass unfollowed. A serial core's are all followed.
            for (int code = 0; now.in_ready && code < (serial ? 1 << op_bits : 1); ++code) {
                const int op = serial ? code : Situation::any_op;
                Words entering = entry(op);
                entering.insert(inputs.begin(), inputs.end());
                const bool waits = stalled && latency(op) == 1;
                clock(drive(state, entering), {op, waits ? 0 : 1, waits});
            }
            if (serial && now.in_ready) {
                inputs["in_valid"] = 0;
            }
            clock(drive(state, inputs), {});
        } else if (now.place == end) {
            clock(drive(state, inputs), stalled ? now : Situation{});
        } else if (!serial && !now.in_ready && !now.waits) {
            clock(drive(state, inputs), now);
        } else if (now.place == end - 1 && stalled) {
            clock(drive(state, inputs), {now.op, now.place, true});
        } else {
            clock(drive(state, inputs), {now.op, now.place + 1});
        }
    }

    void check_handshake(const Situation& now) const {
        const bool offered = now.place == latency(now.op);
        const auto require = [&](bool holds, const std::string& otherwise) {
            if (!holds) {
                throw Unproved{otherwise +
                               (!now.follows_sample()
                                    ? " with no sample inside"
                                    : " in clock " + std::to_string(now.place) + " of a sample")};
            }
        };
        require(now.out_valid || !offered, "out_valid may be low");
        // So no sample overtakes one that waits, or shares its turn.
        require(!(now.in_ready && now.waits), "in_ready may be high, with a result waiting,");
        if (design_.c.config.serial) {
            require(offered || !now.out_valid, "out_valid may be high");
            require(now.place == 0 || !now.in_ready, "in_ready may be high");
        }
    }

    // ---- One clock.

    /// Takes the nets through a clock edge, to `next` with whatever handshake follows. Where that
    /// hangs on an unknown net, such as another sample's valid bit, it takes both cases.
    void clock(Values nets, Situation next, int splits = 0) {
        settle(nets);
        Values state(netlist_.next.size());
        std::transform(netlist_.next.begin(), netlist_.next.end(), state.begin(),
                       [&](Bit wire) { return value_of(nets, wire); });
        Values after = drive(state, {});
        settle(after);
        for (const auto& [port, level] :
             {std::pair{"in_ready", &next.in_ready}, std::pair{"out_valid", &next.out_valid}}) {
            const Value value = value_of(after, netlist_.outputs.at(port)[0]);
            if (value.constant()) {
                *level = value.bit.is(true);
            } else if (value.is == Value::Is::foreign && !nets[value.source].known() &&
                       splits < most_splits) {
                for (const bool guess : {false, true}) {
                    nets[value.source] = {guess};
                    clock(nets, next, splits + 1);
                }
                return;
            } else {
                throw Unproved{port + depends_on(value)};
            }
        }
        for (std::size_t i = 0; i < state.size(); ++i) {
            // The next sample to be followed has the same variables, but not the same request.
            if (!state[i].constant() &&
                (!next.follows_sample() || state[i].is == Value::Is::foreign)) {
                state[i] = foreign(netlist_.state[i].node());
            }
        }
        if (meet(states_[next], state)) {
            open_.insert(next);
        }
    }

    /// Keeps in `kept` what `state` knows too. Says whether that changed it.
    bool meet(Values& kept, const Values& state) const {
        if (kept.empty()) {
            kept = state;
            return true;
        }
        bool changed = false;
        for (std::size_t i = 0; i < state.size(); ++i) {
            if (kept[i].known() && !(state[i].known() && state[i].bit.is(kept[i].bit))) {
                const bool holds_sample =
                    !kept[i].constant() || (state[i].known() && !state[i].constant());
                const bool varies = holds_sample && !state[i].has_cause();
                kept[i] = state[i].has_cause() ? state[i] : foreign(netlist_.state[i].node());
                kept[i].is = varies ? Value::Is::varying : kept[i].is;
                changed = true;
            }
        }
        return changed;
    }

    /// The nets but for the gates. Nothing is known of an x, or of what is not given.
    Values drive(const Values& state, const Words& ports) const {
        Values nets(std::max(nodes_.back(), netlist_.state.back().node()) + 1);
        for (Node variable = 1; variable <= netlist_.state.back().node(); ++variable) {
            nets[variable] = foreign(variable);
        }
        for (const auto& [name, word] : ports) {
            const Bits& variables = netlist_.inputs.at(name);
            for (std::size_t i = 0; i < variables.width(); ++i) {
                nets[variables[i].node()] = {word[i]};
            }
        }
        std::copy(state.begin(), state.end(), &nets[netlist_.state.front().node()]);
        return nets;
    }

    void settle(Values& nets) {
        for (const Node node : nodes_) {
            if (is_gate(node)) {
                nets[node] = both(value_of(nets, gate(node).b), value_of(nets, gate(node).a));
            }
        }
    }

    Value both(Value a, Value b) {
        if (a.known() && b.known()) {
            return {a.bit && b.bit};
        }
        if (a.known() || (b.has_cause() && !a.has_cause())) {
            std::swap(a, b);
        }
        if (b.known() && (b.bit.is(false) || (is_x(a) && never(b.bit)))) {
            return {false};
        }
        a.is = b.known() && !b.constant() && !a.has_cause() ? Value::Is::tainted : a.is;
        return a;
    }

    /// Most are the default of a table that lacks no entry, and so are never let through.
    bool is_x(const Value& value) const {
        return value.is == Value::Is::foreign && netlist_.is_input(value.source) &&
               netlist_.names[value.source].empty();
    }

    bool never(Bit bit) {
        const auto [entry, is_new] = never_.try_emplace({bit.node(), bit.inverted()}, false);
        if (is_new && !bit.constant()) {
            entry->second = Prover{{{{"", !bit}}}, conflicts_per_x}.decide() == Verdict::proved;
        }
        return entry->second;
    }

    // ---- What is read off.

    /// The result ports, which must be known, or else those named words that are.
    Words known_words(const Values& nets, bool ports) const {
        Words words;
        for (const auto& [name, wires] : ports ? design_.result : netlist_.inner) {
            std::vector<Bit> bits;
            for (const Bit wire : wires.bits()) {
                const Value value = value_of(nets, wire);
                if (value.known()) {
                    bits.push_back(value.bit);
                } else if (ports) {
                    throw Unproved{name + depends_on(value)};
                }
            }
            if (bits.size() == wires.width()) {
                words.emplace(name, Bits{bits});
            }
        }
        return words;
    }

    std::string depends_on(const Value& value) const {
        if (value.known()) {
            return " may depend on a request's arguments or tag";
        }
        const std::string& name = netlist_.names[value.source];
        if (value.is == Value::Is::varying) {
            return " may depend on stalls or other samples, which change what " + name + " holds";
        }
        if (!netlist_.is_input(value.source)) {
            return " may depend on the register " + name + ", which its request does not set";
        }
        return " may depend on " +
               (name.empty() ? "an x" : "the port " + name + ", apart from its request");
    }

    const Design& design_;
    const Netlist& netlist_;
    std::vector<Node> nodes_;  ///< of the netlist, each gate after those it reads
    std::map<Situation, Values> states_;
    std::set<Situation> open_;  ///< of which less is known than when they were last left
    std::map<std::pair<Node, bool>, bool> never_;
};

}  // namespace

std::vector<Trace> trace_every_code(const Design& design) {
    Induction induction{design};
    const bool serial = design.c.config.serial;
    const Trace of_pipeline = serial ? Trace{} : induction.trace(Situation::any_op);
    std::vector<Trace> traces;
    for (int code = 0; code < 1 << op_bits; ++code) {
        traces.push_back((serial ? induction.trace(code) : of_pipeline).with({{"in_op", code}}));
        traces.back().op = static_cast<Op>(code);
    }
    return traces;
}

}  // namespace cordic::equivalence
