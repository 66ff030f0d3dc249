// Takes every code of in_op through the proof that suits it, and stops at the first that fails.
#include "proof.hpp"

#include <fmt/format.h>
#include <cordic/golden.hpp>

#include <iostream>

#include "search.hpp"

namespace cordic::equivalence {
namespace {

constexpr int rounds_against_library = 8;

void require_none(const Rows& wrong, const std::string& reason) {
    if (!wrong.empty()) {
        throw Unproved{reason, wrong};
    }
}

/// The proofs for one code of in_op. Each throws Unproved if it fails.
struct Proof {
    /// If the claim is false, `find` looks for requests that show it.
    void check(const std::string& place, const Claim& claim,
               const std::function<Rows(Prover&)>& find) const {
        Prover prover{claim, conflicts};
        if (!prover.premise_can_hold()) {
            throw Unproved{place + ": the solver finds no case that meets the premise"};
        }
        const Verdict verdict = prover.merge_and_decide();
        if (verdict == Verdict::undecided) {
            throw Unproved{place + ": the solver gave up"};
        }
        if (verdict == Verdict::refuted) {
            const std::string reason = place + ": " + prover.broken_goal();
            require_none(find(prover), reason);
            throw Unproved{reason + "; no request was found that shows it"};
        }
    }

    /// Without a cut, the solver's example is itself a request.
    void result_is(const std::string& place, const Words& expected) const {
        check(place, {same_words(rtl.result(), expected)},
              [&](Prover& prover) { return Rows{request_in(prover.example(), 0, rtl.request)}; });
    }

    void equals_golden() const {
        const auto search = [&] {
            return Search{rtl.request, !all_of(same_words(rtl.result(), golden_result(c, rtl)))};
        };
        const std::string unbounded = contains(linear_ops, rtl.op) ? "" : check_bounds(c, rtl.op);
        if (!unbounded.empty()) {
            // The golden model itself has changed, and a request may show that at once.
            throw Unproved{name + ": " + unbounded, search().at_random()};
        }
        for (const Block& block : blocks(c, rtl)) {
            check(name + ", " + block.name, block.claim,
                  [&](Prover& prover) { return search().behind(c, block, prover, conflicts); });
        }
    }

    /// Proves that the result is the one for the same argument with 0 on the other ports, and
    /// returns the trace of that request.
    Trace depends_only_on(const std::string& argument) const {
        Words zeros{{"in_x", 0}, {"in_y", 0}, {"in_z", 0}, {"in_tag", 0}};
        if (zeros.erase("in_" + argument) == 0) {
            throw Unproved{"there is no proof for " + name};
        }
        Trace alone = rtl.with(zeros);
        Words expected = alone.result();
        expected.erase("out_tag");
        Claim claim{same_words(rtl.result(), expected)};
        claim.reference = bits_of(expected);
        // The hyperbolic part of the golden model is given no other input.
        if (!contains(hyperbolic_ops, rtl.op)) {
            claim.goals.push_back(
                {"the golden model's result differs",
                 all_of(same_words(golden_result(c, rtl), golden_result(c, alone)))});
        }
        // A cut saves time, but only the claim without one has requests for its examples.
        Claim shortened = claim;
        if (const std::optional<int> clock = rtl.last_in_common(alone)) {
            shortened.cut = rtl.cut(*clock);
        }
        if (Prover{shortened, conflicts}.merge_and_decide() != Verdict::proved) {
            check(name + ", with 0 for the unused inputs", claim, [&](Prover& prover) {
                return Rows{request_in(prover.example(), 0, rtl.request),
                            request_in(prover.example(), 0, alone.request)};
            });
        }
        return alone;
    }

    const Constants& c;
    const Trace& rtl;
    int conflicts;
    std::string name = to_string(rtl.op);
};

void report(const std::string& part, const std::string& proved) {
    std::cout << fmt::format("{:10}{}", part, proved) << std::endl;
}

}  // namespace

OpSet prove_equivalence(const Design& design, const Effort& effort) {
    const Config& config = design.c.config;
    const std::vector<Trace> traces = trace_every_code(design);
    report("timing", "each result comes in its turn, and depends on its own request alone");
    OpSet left = 0;
    for (const Trace& rtl : traces) {
        const Proof proof{design.c, rtl, effort.conflicts};
        proof.result_is(proof.name, {{"out_tag", rtl.request.at("in_tag")}});
        std::string proved = "equals the golden model for every request";
        if (!config.enables(rtl.op)) {
            const auto [x, y, z, invalid, overflow] = Golden{config}.evaluate({rtl.op});
            proof.result_is("the rejected operation " + proof.name,
                            as_ports({x, y, z, invalid, overflow}));
        } else if (contains(proved_ops, rtl.op)) {
            proof.equals_golden();
        } else {
            const std::string argument{signature(rtl.op).arguments};
            const Trace alone = proof.depends_only_on(argument);
            proved = "depends on " + argument + " alone, ";
            if (config.format(argument[0]).bits > effort.argument_bits) {
                left |= op_set(rtl.op);
                proved += "which has too many values to try";
            } else {
                require_none(Search{config, alone}.exhaustively(),
                             proof.name + ": an argument fails");
                proved +=
                    "and equals the golden model for every " + argument + ", tried one by one";
            }
        }
        // These tie the library to the formulas, which have the same source but are joined up
        // apart.
        require_none(Search{config, rtl}.at_random(rounds_against_library),
                     proof.name + ": a random request fails");
        if (config.enables(rtl.op)) {
            report(proof.name, proved);
        }
    }
    report("the rest", "are rejected, for every request");
    return left;
}

}  // namespace cordic::equivalence
