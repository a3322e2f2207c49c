#include "core/surplus/retrospective.h"

#include "core/statistics/summaries.h"

namespace pesca::surplus {
namespace {

std::optional<StockTrajectory> refitUpTo(int lastYear, const Assessment& full, const Job& job) try {
    if (full.posterior) {
        const PosteriorPointer posterior =
            samplePosterior(full.posterior->design.upTo(lastYear), job.quiet());
        return posterior->converged() ? std::optional(trajectoryOf(*posterior)) : std::nullopt;
    }
    History history = full.history;
    std::erase_if(history.years, [&](const Observation& year) { return year.year > lastYear; });
    const DynamicFit fit = fitDynamic(history, full.scenario.model, full.scenario.dynamic, job);
    return fit.determinesMsy() ? std::optional(trajectoryOf(fit)) : std::nullopt;
} catch (const Unfittable&) {
    return {};
}

} // namespace

// A year with catch alone tells the fit nothing, so removing it would revise nothing.
Retrospective retrospective(const Assessment& assessment, const Job& job) {
    const std::vector<int>& indexed = assessment.fittedYears;
    const StockTrajectory full = trajectoryOf(assessment);
    Retrospective result{full, std::max(full.lastYear(), indexed.back())};
    result.peels.resize(
        std::min<std::size_t>(assessment.scenario.retrospectiveYears, indexed.size() - 1));
    parallelFor(job, result.peels.size(), [&](std::size_t index) {
        const int lastYear = indexed[indexed.size() - 2 - index];
        result.peels[index] = {lastYear, refitUpTo(lastYear, assessment, job)};
    });

    std::vector<double> absolute;
    std::vector<double> relative;
    for (const Peel& peel : result.peels) {
        if (!peel.trajectory)
            continue;
        const int year = peel.lastYear;
        absolute.push_back(peel.trajectory->biomassIn(year) / full.biomassIn(year) - 1);
        relative.push_back(peel.trajectory->relativeBiomassIn(year) / full.relativeBiomassIn(year) -
                           1);
    }
    if (!absolute.empty()) {
        result.biomassRho = mean(absolute);
        result.relativeBiomassRho = mean(relative);
    }
    return result;
}

} // namespace pesca::surplus
