// Sets a netlist with a planted fault beside the same netlist without, for scripts/mutate.sh.
#include "harmless.hpp"

#include "search.hpp"
#include "tracer.hpp"

namespace cordic::equivalence {
namespace {

/// Where there is another way to an answer, the solver gets no more than this.
constexpr int few_conflicts = 20'000;

Bit same_sample(const Words& a, const Words& b) {
    return all_of(same_result(result_of(a), result_of(b))) && a.at("out_tag") == b.at("out_tag");
}

/// Whether the handshake is the same, and the result too while it is valid.
Bit same_ports(const Words& a, const Words& b) {
    const auto same = [&](const char* port) { return a.at(port) == b.at(port); };
    return same("in_ready") && same("out_valid") && (!a.at("out_valid")[0] || same_sample(a, b));
}

/// Whether the fault changes nothing that in_ready and out_valid are made of, in any earlier clock.
bool spares_handshake(const Design& design, Code fault) {
    const Netlist& netlist = design.netlist;
    Words ports = design.any_inputs(0);
    const std::vector<Bit> state = netlist.unknown_state();
    const std::vector<Bit> without = netlist.evaluate(ports, state);
    ports["fault"] = fault;
    const std::vector<Bit> with = netlist.evaluate(ports, state);

    std::vector<Netlist::Wire> wires{netlist.outputs.at("in_ready")[0],
                                     netlist.outputs.at("out_valid")[0]};
    std::map<Node, Netlist::Wire> unseen;
    for (std::size_t i = 0; i < state.size(); ++i) {
        unseen[state[i].node()] = netlist.nets[netlist.registers[i]].a;
    }
    while (!wires.empty()) {
        const Bit bit = Netlist::value(without, wires.back());
        if (!bit.is(Netlist::value(with, wires.back()))) {
            return false;
        }
        wires.pop_back();
        for (const Node node : cone({bit})) {
            if (const auto reg = unseen.extract(node)) {
                wires.push_back(reg.mapped());
            }
        }
    }
    return true;
}

Finding harmless_to(const Design& design, Op op, const Tracer& original, const Tracer& mutant,
                    int conflicts) {
    const Trace sound = original.run(op, design.request);
    const Trace faulty = mutant.run(op, design.request);
    const Bit same = same_sample(sound.result(), faulty.result());
    if (same.is(true)) {
        return {};
    }
    Search search{design, op, !same};
    std::optional<Sample> request = search.at_random();
    if (!request) {
        // From the registers before the fault to the ports, under the bounds that hold there.
        const std::optional<int> clock = sound.last_in_common(faulty);
        Block block{"", {{{"", same}}}};
        block.claim.cut = clock ? sound.cut(*clock) : Nodes{};
        if (design.c.config.enables(op) && contains(proved_ops, op)) {
            for (const Block& proved : blocks(design, op, sound)) {
                if (proved.clock == clock && !proved.claim.premise.is(true)) {
                    block.claim.premise = proved.claim.premise;
                    block.turns = proved.turns;
                    block.state = proved.state;
                }
            }
        }
        block.claim.reference = bits_of(sound.result());
        Prover prover{block.claim,
                      search.is_small() ? std::min(conflicts, few_conflicts) : conflicts};
        prover.merge_equal_gates();
        const Verdict verdict = prover.decide();
        if (verdict == Verdict::proved) {
            return {};
        }
        if (search.is_small()) {
            request = search.exhaustively();
        } else if (verdict != Verdict::refuted ||
                   !(request = search.behind(block, prover, few_conflicts))) {
            return {Verdict::undecided,
                    to_string(op) + (verdict == Verdict::refuted
                                         ? ": it shows from a state within the bounds, but no "
                                           "request was found that leads there"
                                         : ": the solver gave up")};
        }
    }
    return request ? Finding{Verdict::refuted, to_string(op) + ": a request shows it", {*request}}
                   : Finding{};
}

}  // namespace

std::optional<Finding> prove_harmless(const Design& design, Code fault, int conflicts) {
    if (!spares_handshake(design, fault)) {
        return std::nullopt;
    }
    const Tracer original{design};
    std::optional<Tracer> mutant;
    try {
        mutant.emplace(design, fault);
    } catch (const Unproved&) {  // it spoils an enable
        return std::nullopt;
    }
    Finding worst;
    for (int code = 0; code < 1 << op_bits && worst.verdict != Verdict::refuted; ++code) {
        const Finding finding =
            harmless_to(design, static_cast<Op>(code), original, *mutant, conflicts);
        worst = finding.verdict == Verdict::proved ? worst : finding;
    }
    return worst;
}

void write_miter(const Design& design, Code fault, std::ostream& out) {
    const Netlist& netlist = design.netlist;
    Words ports = design.any_inputs(0);
    std::vector<Bit> state, roots;
    std::vector<Words> outputs;
    for (const Code switched_on : {Code{0}, fault}) {
        ports["fault"] = switched_on;
        const std::vector<Bit> now = netlist.unknown_state();
        const std::vector<Bit> values = netlist.evaluate(ports, now);
        const std::vector<Bit> next = netlist.next_state(values);
        state.insert(state.end(), now.begin(), now.end());
        roots.insert(roots.end(), next.begin(), next.end());
        outputs.push_back(netlist.read_outputs(values));
    }
    roots.push_back(!same_ports(outputs[0], outputs[1]));

    const Nodes registers = nodes_of(state);
    const std::vector<Node> nodes = cone(roots);
    const auto level = [](Bit bit) { return bit.inverted() ? '0' : '1'; };
    out << ".model miter\n.outputs r" << state.size() << '\n';
    for (const Node node : nodes) {
        if (node != 0 && !is_gate(node) && registers.count(node) == 0) {
            out << ".inputs n" << node << '\n';
        }
    }
    for (std::size_t i = 0; i < state.size(); ++i) {
        out << ".latch r" << i << " n" << state[i].node() << " 0\n";
    }
    out << ".names n0\n";
    for (const Node node : nodes) {
        if (is_gate(node)) {
            const auto [a, b] = gate(node);
            out << ".names n" << a.node() << " n" << b.node() << " n" << node << '\n'
                << level(a) << level(b) << " 1\n";
        }
    }
    for (std::size_t i = 0; i < roots.size(); ++i) {
        out << ".names n" << roots[i].node() << " r" << i << '\n' << level(roots[i]) << " 1\n";
    }
    out << ".end\n";
}

}  // namespace cordic::equivalence
