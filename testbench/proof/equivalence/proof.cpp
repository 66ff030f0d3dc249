// Takes every code of in_op through the proof that suits it, and stops at the first that fails.
#include "proof.hpp"

#include <cordic/golden.hpp>

#include <functional>

#include "search.hpp"
#include "tracer.hpp"
#include "trial.hpp"

namespace cordic::equivalence {
namespace {

class Proof {
public:
    Proof(const Design& design, const Effort& effort)
        : design_{design}, effort_{effort}, tracer_{design} {}

    Finding prove_code(Op op) const {
        const Trace rtl = tracer_.run(op, design_.request);
        const Claim tag{
            {{"out_tag differs", rtl.result().at("out_tag") == design_.request.at("in_tag")}}};
        Finding finding = check_whole(to_string(op), tag, op, {design_.request});
        if (finding.verdict != Verdict::proved) {
            return finding;
        }
        finding = !design_.c.config.enables(op) ? rejects(op, rtl)
                  : contains(proved_ops, op)    ? equals_golden(op, rtl)
                                                : enumerate(op, rtl);
        if (finding.verdict == Verdict::proved) {
            if (const auto sample = try_at_random(design_, op, rtl.result())) {
                return {Verdict::refuted, to_string(op) + ": a random request fails", {*sample}};
            }
        }
        return finding;
    }

private:
    Finding equals_golden(Op op, const Trace& rtl) const {
        const std::string unbounded = contains(linear_ops, op) ? "" : check_bounds(design_.c, op);
        if (!unbounded.empty()) {
            // The golden model itself has changed, and a request may show that at once.
            const std::optional<Sample> request = search(op, rtl).at_random();
            const std::string reason = to_string(op) + ": " + unbounded;
            return request ? Finding{Verdict::refuted, reason, {*request}}
                           : Finding{Verdict::undecided, reason};
        }
        for (const Block& block : blocks(design_, op, rtl)) {
            Finding finding =
                check(to_string(op) + ", " + block.name, block.claim, [&](Prover& prover) {
                    const std::optional<Sample> request =
                        search(op, rtl).behind(block, prover, effort_.conflicts);
                    return request ? std::vector{*request} : std::vector<Sample>{};
                });
            if (finding.verdict != Verdict::proved) {
                return finding;
            }
        }
        return {};
    }

    /// Proves that the result is the one for the same argument with 0 on the other ports, and then
    /// tries every argument.
    Finding enumerate(Op op, const Trace& any) const {
        const std::string_view argument = signature(op).arguments;
        if (argument.size() != 1) {
            return {Verdict::undecided, "there is no proof for " + to_string(op)};
        }
        const Words& request = design_.request;
        const std::string port = "in_" + std::string{argument};
        Words bare{{"in_x", 0}, {"in_y", 0}, {"in_z", 0}, {"in_tag", 0}};
        bare[port] = request.at(port);
        const Trace alone = tracer_.run(op, bare);
        Claim claim{same_result(result_of(any.result()), result_of(alone.result()))};
        claim.reference = bits_of(alone.result());
        // The hyperbolic part of the golden model is given no other input.
        if (!contains(hyperbolic_ops, op)) {
            const auto golden = [&](const Words& ports) {
                return golden_result(design_, op, ports);
            };
            claim.goals.push_back({"the golden model's result differs",
                                   all_of(same_result(golden(request), golden(bare)))});
        }
        // A cut saves time, but only the claim without one has requests for its examples.
        Claim shortened = claim;
        if (const std::optional<int> clock = any.last_in_common(alone)) {
            shortened.cut = any.cut(*clock);
        }
        if (prove(shortened, effort_.conflicts) != Verdict::proved) {
            Finding finding = check_whole(to_string(op) + ", with 0 for the unused inputs", claim,
                                          op, {request, bare});
            if (finding.verdict != Verdict::proved) {
                return finding;
            }
        }
        if (design_.c.config.format(argument[0]).bits > effort_.argument_bits) {
            return {Verdict::proved, "", {}, op_set(op)};
        }
        const std::optional<Sample> sample = try_every_argument(design_, op, alone.result());
        return sample ? Finding{Verdict::refuted, to_string(op) + ": an argument fails", {*sample}}
                      : Finding{};
    }

    Finding rejects(Op op, const Trace& rtl) const {
        const Result golden = Golden{design_.c.config}.evaluate({op});
        const Claim claim{same_result(result_of(rtl.result()), {golden.x, golden.y, golden.z,
                                                                golden.invalid, golden.overflow})};
        return check_whole("the rejected operation " + to_string(op), claim, op, {design_.request});
    }

    Search search(Op op, const Trace& rtl) const {
        const auto golden = golden_result(design_, op, design_.request);
        return {design_, op, !all_of(same_result(result_of(rtl.result()), golden))};
    }

    /// For a claim without a cut, whose example is itself a value for each of these requests.
    Finding check_whole(const std::string& place, const Claim& claim, Op op,
                        const std::vector<Words>& requests) const {
        return check(place, claim, [&](Prover& prover) {
            std::vector<Sample> samples;
            samples.reserve(requests.size());
            for (const Words& request : requests) {
                samples.push_back(sample_in(prover.example(), 0, op, request));
            }
            return samples;
        });
    }

    /// If the claim is false, `find` looks for requests that show it.
    Finding check(const std::string& place, const Claim& claim,
                  const std::function<std::vector<Sample>(Prover&)>& find) const {
        Prover prover{claim, effort_.conflicts};
        if (!prover.premise_can_hold()) {
            return {Verdict::undecided,
                    place + ": the solver finds no case that meets the premise"};
        }
        prover.merge_equal_gates();
        const Verdict verdict = prover.decide();
        if (verdict != Verdict::refuted) {
            return {verdict, verdict == Verdict::proved ? "" : place + ": the solver gave up"};
        }
        const std::string reason = place + ": " + prover.broken_goal();
        const std::vector<Sample> requests = find(prover);
        return requests.empty()
                   ? Finding{Verdict::undecided, reason + "; no request was found that shows it"}
                   : Finding{Verdict::refuted, reason, requests};
    }

    const Design& design_;
    Effort effort_;
    Tracer tracer_;
};

std::string what_is_proved(Op op, bool left) {
    if (contains(proved_ops, op)) {
        return "equals the golden model for every request";
    }
    const std::string argument{signature(op).arguments};
    return "depends on " + argument + " alone, " +
           (left ? "which has too many values to try"
                 : "and equals the golden model for every " + argument + ", tried one by one");
}

}  // namespace

Finding prove_equivalence(const Design& design, const Effort& effort, std::ostream& log) try {
    const auto log_line = [&](const std::string& name, const std::string& what) {
        log << name << std::string(10 - name.size(), ' ') << what << std::endl;
    };
    const Proof proof{design, effort};
    log_line("timing", "each result comes in its turn, and depends on its own request alone");
    Finding all;
    for (int code = 0; code < 1 << op_bits; ++code) {
        const auto op = static_cast<Op>(code);
        Finding finding = proof.prove_code(op);
        if (finding.verdict != Verdict::proved) {
            return finding;
        }
        all.left |= finding.left;
        if (design.c.config.enables(op)) {
            log_line(to_string(op), what_is_proved(op, finding.left != 0));
        }
    }
    log_line("the rest", "are rejected, for every request");
    return all;
} catch (const Unproved& error) {
    return {Verdict::undecided, error.what()};
}

}  // namespace cordic::equivalence
