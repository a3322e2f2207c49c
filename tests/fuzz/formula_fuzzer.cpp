// The libFuzzer target for formulas; `scripts/fuzz formulas` builds and runs it. Any text must give
// a mistake inside it, or a rule that the kernel and the quota curve can run.

#include "core/tradeoff/analyses/quota_curves.h"
#include "core/tradeoff/formula_drafts.h"
#include "core/tradeoff/simulation/kernel.h"

#include <cstdlib>

namespace pesca::tradeoff {
namespace {

void abortUnless(bool holds) {
    if (!holds)
        std::abort();
}

void tryFormula(const QString& text) {
    if (const auto mistake = formula::compile(text).mistake) {
        const formula::TextRange place = mistake->place;
        abortUnless(place.start >= 0 && place.length >= 0 &&
                    place.start + place.length <= text.size());
        abortUnless(!mistake->locatedIn(text).isEmpty());
        return;
    }
    static const Scenario scenario{.simulation = {.seasons = 4, .burnIn = 0, .replicates = 3},
                                   .environments = {Environment()}};
    static const FutureBlock futures =
        Futures(scenario, scenario.environments.front(), Sample::Main).draw(0, 3);
    const Policy policy = withFormulaText({.rule = Formula()}, text, scenario);
    abortUnless(!ruleProblem(policy.rule));
    abortUnless(Range{0, 1e8}.contains(quotaAt(scenario, policy, 8e6)));
    BlockRecord record;
    simulateBlock(KernelInputs(scenario), policy, futures, &record);
    for (const LaneRow& fractions : record.fraction)
        abortUnless(Range{0, 1}.contains(fractions.front()));
}

} // namespace
} // namespace pesca::tradeoff

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    pesca::tradeoff::tryFormula(
        QString::fromUtf8(reinterpret_cast<const char*>(data), qsizetype(size)));
    return 0;
}
