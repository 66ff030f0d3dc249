// Sets a netlist with a planted fault beside the same netlist without. They share their variables.
#include "harmless.hpp"

#include <fmt/os.h>

#include <algorithm>
#include <utility>

#include "search.hpp"

namespace cordic::equivalence {
namespace {

/// Where there is another way to an answer, the solver gets no more than this.
constexpr int few_conflicts = 20'000;

Words handshake(const Netlist& netlist) {
    return {*netlist.outputs.find("in_ready"), *netlist.outputs.find("out_valid")};
}

/// Whether the fault changes nothing that in_ready and out_valid are made of, in any earlier clock.
bool spares_handshake(const Netlist& sound, const Netlist& faulty) {
    Bit same = all_of(same_words(handshake(sound), handshake(faulty)));
    std::vector<Bit> read = bits_of(handshake(sound));
    for (Nodes seen; !read.empty();) {
        const std::vector<Node> nodes = cone(std::exchange(read, {}));
        for (std::size_t i = 0; i < sound.state.size(); ++i) {
            const Node reg = sound.state[i].node();
            if (std::binary_search(nodes.begin(), nodes.end(), reg) && seen.insert(reg).second) {
                same = same && sound.next[i].is(faulty.next[i]);
                read.push_back(sound.next[i]);
            }
        }
    }
    return same.is(true);
}

/// There are none if the fault touches the timing.
std::vector<Trace> traces_in_time(const Design& sound, const Design& faulty) try {
    return spares_handshake(sound.netlist, faulty.netlist) ? trace_every_code(faulty)
                                                           : std::vector<Trace>{};
} catch (const Unproved&) {  // it is in an enable
    return {};
}

/// Throws if a request shows the fault. Returns what else stands in the way of a proof, or nothing.
std::string compare(const Constants& c, const Trace& sound, const Trace& faulty, int conflicts) {
    const Bit same = all_of(same_words(sound.result(), faulty.result()));
    Search search{sound.request, !same};
    Rows wrong = search.at_random();
    std::string doubt;
    if (wrong.empty() && !same.is(true)) {
        // From the registers before the fault to the ports, under the bounds that hold there.
        const std::optional<int> clock = sound.last_in_common(faulty);
        Block block{};
        if (c.config.enables(sound.op) && contains(proved_ops, sound.op)) {
            for (const Block& proved : blocks(c, sound)) {
                if (proved.clock == clock && !proved.claim.premise.is(true)) {
                    block = proved;
                }
            }
        }
        const Nodes cut = clock ? sound.cut(*clock) : Nodes{};
        block.claim = {{{"", same}}, block.claim.premise, cut, bits_of(sound.result())};
        Prover prover{block.claim,
                      search.is_small() ? std::min(conflicts, few_conflicts) : conflicts};
        const Verdict verdict = prover.merge_and_decide();
        if (verdict != Verdict::proved && search.is_small()) {
            wrong = search.exhaustively();
        } else if (verdict == Verdict::refuted) {
            wrong = search.behind(c, block, prover, few_conflicts);
            doubt =
                "it shows from a state within the bounds, but no request was found that leads "
                "there";
        } else if (verdict == Verdict::undecided) {
            doubt = "the solver gave up";
        }
    }
    if (!wrong.empty()) {
        throw Unproved{to_string(sound.op) + ": a request shows it", wrong};
    }
    return doubt.empty() ? "" : to_string(sound.op) + ": " + doubt;
}

/// The handshake must be the same, and the result too while it is valid.
void write_miter(const Design& sound, const Design& faulty) {
    const Netlist& a = sound.netlist;
    std::vector<Bit> state = Bits::unknown(static_cast<int>(a.state.size())).bits();
    const Design apart{sound.c.config, faulty.netlist.with({}, state)};
    std::vector<Bit> roots = apart.netlist.next;
    state.insert(state.end(), a.state.begin(), a.state.end());
    roots.insert(roots.end(), a.next.begin(), a.next.end());
    roots.push_back(
        !all_of(same_words(handshake(a), handshake(apart.netlist))) ||
        (a.outputs.at("out_valid")[0] && !all_of(same_words(sound.result, apart.result))));

    const Nodes registers = nodes_of(state);
    auto out = fmt::output_file("miter.blif");
    out.print(".model miter\n.outputs r{}\n.names n0\n", state.size());
    for (const Node node : cone(roots)) {
        if (is_gate(node)) {
            const auto [p, q] = gate(node);
            out.print(".names n{} n{} n{}\n{:d}{:d} 1\n", p.node(), q.node(), node, !p.inverted(),
                      !q.inverted());
        } else if (node != 0 && registers.count(node) == 0) {
            out.print(".inputs n{}\n", node);
        }
    }
    for (std::size_t i = 0; i < roots.size(); ++i) {
        out.print(".names n{} r{}\n{:d} 1\n", roots[i].node(), i, !roots[i].inverted());
        if (i < state.size()) {
            out.print(".latch r{} n{} 0\n", i, state[i].node());
        }
    }
    out.print(".end\n");
    out.close();
}

}  // namespace

bool prove_harmless(const Design& sound, const Design& faulty, int conflicts) {
    // The sound traces come first, as the prover merges later gates into earlier ones.
    const std::vector<Trace> without = trace_every_code(sound);
    const std::vector<Trace> with = traces_in_time(sound, faulty);
    if (with.empty()) {
        write_miter(sound, faulty);
        return false;
    }
    // After a doubt it goes on, as another operation may yet have a request that shows the fault.
    std::string last_doubt;
    for (std::size_t code = 0; code < with.size(); ++code) {
        const std::string doubt = compare(sound.c, without[code], with[code], conflicts);
        last_doubt = doubt.empty() ? last_doubt : doubt;
    }
    if (!last_doubt.empty()) {
        throw Unproved{last_doubt};
    }
    return true;
}

}  // namespace cordic::equivalence
