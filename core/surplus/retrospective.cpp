#include "core/surplus/retrospective.h"

#include "core/statistics/summaries.h"

namespace pesca::surplus {
namespace {

using Refit = std::function<std::optional<StockTrajectory>(int lastYear)>;

// A year with catch alone tells the fit nothing, so removing it would revise nothing.
Retrospective peeled(const StockTrajectory& full, const std::vector<int>& indexed, int years,
                     const Job& job, const Refit& refit) {
    Retrospective result{.lastYear = std::max(full.lastYear(), indexed.back())};
    result.peels.resize(std::min<std::size_t>(years, indexed.size() - 1));
    parallelFor(job, result.peels.size(), [&](std::size_t index) {
        const int lastYear = indexed[indexed.size() - 2 - index];
        try {
            result.peels[index] = {lastYear, refit(lastYear)};
        } catch (const Unfittable&) {
            result.peels[index] = {lastYear};
        }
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

} // namespace

Retrospective retrospective(const Assessment& assessment, const Job& job) {
    const Scenario& scenario = assessment.scenario;
    const auto refit = [&](int lastYear) {
        History history = assessment.history;
        std::erase_if(history.years, [&](const Observation& year) { return year.year > lastYear; });
        const DynamicFit fit = fitDynamic(history, scenario.model, scenario.dynamic, job);
        return fit.determinesMsy() ? std::optional(trajectoryOf(fit)) : std::nullopt;
    };
    const DynamicFit& full = *assessment.dynamic();
    return peeled(trajectoryOf(full), full.years, scenario.retrospectiveYears, job, refit);
}

Retrospective retrospective(const StateSpaceFit& fit, const Job& job) {
    const StateSpaceDesign& design = fit.posterior->design;
    const auto refit = [&](int lastYear) {
        const PosteriorPointer posterior = samplePosterior(design.upTo(lastYear), job.quiet());
        return posterior->converged() ? std::optional(trajectoryOf(*posterior)) : std::nullopt;
    };
    return peeled(trajectoryOf(*fit.posterior), design.indexedYears(),
                  fit.scenario.retrospectiveYears, job, refit);
}

} // namespace pesca::surplus
