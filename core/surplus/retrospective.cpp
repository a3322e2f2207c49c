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
        return fit.determinesMsy() ? std::optional(std::move(fit)) : std::nullopt;
    } catch (const Unfittable&) {
        return {};
    }
}

// A year with catch alone tells the fit nothing, so removing it would revise nothing.
Retrospective peeled(const StockTrack& full, const std::vector<int>& indexed, int years,
                     const Job& job, const std::function<Peel(int lastYear)>& peelTo) {
    Retrospective result{.lastYear = std::max(full.lastYear(), indexed.back())};
    result.peels.resize(std::min<std::size_t>(years, indexed.size() - 1));
    parallelFor(job, result.peels.size(), [&](std::size_t index) {
        result.peels[index] = peelTo(indexed[indexed.size() - 2 - index]);
    });
    std::vector<double> absolute;
    std::vector<double> relative;
    for (const Peel& peel : result.peels) {
        if (!peel.track)
            continue;
        const int year = peel.lastYear;
        absolute.push_back(peel.track->biomassIn(year) / full.biomassIn(year) - 1);
        relative.push_back(peel.track->relativeBiomassIn(year) / full.relativeBiomassIn(year) - 1);
    }
    if (!absolute.empty()) {
        result.biomassRho = mean(absolute);
        result.relativeBiomassRho = mean(relative);
    }
    return result;
}

} // namespace

Retrospective retrospective(const Assessment& assessment, const Job& job) {
    const DynamicFit& full = *assessment.dynamic();
    return peeled(trackOf(full), full.years, assessment.scenario.retrospectiveYears, job,
                  [&](int lastYear) {
                      Peel peel{lastYear, fitUpTo(lastYear, assessment, job)};
                      if (peel.fit)
                          peel.track = trackOf(*peel.fit);
                      return peel;
                  });
}

Retrospective retrospective(const StateSpaceFit& fit, const Job& job) {
    const StateSpaceDesign& design = fit.posterior->design;
    return peeled(trackOf(*fit.posterior), design.indexedYears(), fit.scenario.retrospectiveYears,
                  job, [&](int lastYear) {
                      try {
                          const PosteriorPointer posterior =
                              samplePosterior(design.upTo(lastYear), job.quiet());
                          return posterior->converged() ? Peel{lastYear, {}, trackOf(*posterior)}
                                                        : Peel{lastYear};
                      } catch (const Unfittable&) {
                          return Peel{lastYear};
                      }
                  });
}

} // namespace pesca::surplus
