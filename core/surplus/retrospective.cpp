#include "core/surplus/retrospective.h"

namespace pesca::surplus {
namespace {

Peel refitUpTo(int lastYear, const Assessment& full, const Job& job) try {
    Assessment shorter;
    if (full.posterior) {
        shorter.posterior = samplePosterior(full.posterior->design.upTo(lastYear), job.quiet());
        shorter.stocks = stocksOf(*shorter.posterior);
    } else {
        History history = full.history;
        std::erase_if(history.years, [&](const Observation& year) { return year.year > lastYear; });
        shorter.dynamic = fitDynamic(history, full.scenario.model, full.scenario.dynamic, job);
        if (shorter.dynamic->determinesMsy())
            shorter.stocks = {shorter.dynamic->estimate};
    }
    if (shorter.stocks.empty())
        return {lastYear};
    return {lastYear, estimatesOf(std::nullopt, shorter.stocks), stockStatus(shorter, job).years};
} catch (const Unfittable&) {
    return {lastYear};
}

} // namespace

std::optional<double> Retrospective::rho(double StockYear::*value) const {
    std::vector<double> revisions;
    for (const Peel& peel : std::span(fits).subspan(1)) {
        if (peel.isFitted())
            revisions.push_back(revision(peel, value));
    }
    return revisions.empty() ? std::nullopt : std::optional(mean(revisions));
}

// A year with catch alone tells the fit nothing, so removing it would revise nothing.
Retrospective retrospective(const Assessment& assessment, const Job& job) {
    const std::vector<int>& indexed = assessment.fittedYears;
    const std::vector<StockYear> years = stockStatus(assessment, job).years;
    std::vector<Peel> fits{
        {std::max(years.back().year - 1, indexed.back()), assessment.estimates, years}};
    fits.resize(std::min<std::size_t>(assessment.scenario.retrospectiveYears + 1, indexed.size()));
    parallelFor(job, fits.size() - 1, [&](std::size_t index) {
        fits[index + 1] = refitUpTo(indexed[indexed.size() - 2 - index], assessment, job);
    });
    return {fits};
}

} // namespace pesca::surplus
