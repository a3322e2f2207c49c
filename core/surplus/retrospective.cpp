#include "core/surplus/retrospective.h"

#include "core/statistics/summaries.h"

namespace pesca::surplus {
namespace {

std::optional<DynamicFit> fitUpTo(int lastYear, const Assessment& assessment, const Job& job) {
    History history = assessment.history;
    std::erase_if(history.years, [&](const Observation& year) { return year.year > lastYear; });
    try {
        DynamicFit fit =
            fitDynamic(history, assessment.scenario.model, assessment.scenario.dynamic, job);
        return fit.boundSetsMsy() ? std::nullopt : std::optional(std::move(fit));
    } catch (const Failure&) {
        return {};
    }
}

} // namespace

Retrospective retrospective(const Assessment& assessment, const Job& job) {
    const DynamicFit& full = *assessment.dynamic();
    Retrospective result;
    // A year with catch alone tells the fit nothing, so removing it would revise nothing.
    const std::vector<int>& indexed = full.years;
    result.peels.resize(
        std::min<std::size_t>(assessment.scenario.retrospectiveYears, indexed.size() - 1));
    parallelFor(job, result.peels.size(), [&](std::size_t index) {
        const int lastYear = indexed[indexed.size() - 2 - index];
        result.peels[index] = {lastYear, fitUpTo(lastYear, assessment, job)};
    });
    std::vector<double> absolute;
    std::vector<double> relative;
    for (const auto& [year, fit] : result.peels) {
        if (!fit)
            continue;
        absolute.push_back(fit->biomassIn(year) / full.biomassIn(year) - 1);
        relative.push_back(fit->relativeBiomass(year) / full.relativeBiomass(year) - 1);
    }
    if (!absolute.empty()) {
        result.biomassRho = mean(absolute);
        result.relativeBiomassRho = mean(relative);
    }
    return result;
}

} // namespace pesca::surplus
