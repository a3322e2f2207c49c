#include "core/tradeoff/history_fit/history_fit.h"

#include "core/common/errors.h"
#include "core/common/memo.h"
#include "core/tradeoff/history_fit/history_checks.h"
#include "core/tradeoff/history_fit/skill.h"

namespace pesca::history_fit {
namespace {

using tradeoff::History;
using tradeoff::Scenario;

Memo<StateSpace, std::shared_ptr<const HistoryFit>, 6> lastFits;

std::shared_ptr<const HistoryFit> remember(HistoryFit fit) {
    const auto shared = std::make_shared<const HistoryFit>(std::move(fit));
    return lastFits.keep(shared->space, shared);
}

} // namespace

Spread CurveFit::spreadOf(Estimated which) const {
    return spreadOver(draws, [&](const Parameters& draw) { return draw[which]; });
}

Parameters CurveFit::medians() const {
    Parameters all;
    for (int index = 0; index < tradeoff::estimatedCount; ++index)
        all[index] = spreadOf(Estimated(index)).median;
    return all;
}

bool HistoryFit::estimates(Estimated which) const {
    const History& data = history();
    switch (which) {
    case Estimated::BiomassError:
        return !knownValues(data.biomassT).empty();
    case Estimated::SsbError:
        return !knownValues(data.spawnersT).empty();
    case Estimated::ClimateCv:
        return !knownValues(data.climate).empty();
    case Estimated::SecondSurveyFactor:
        for (int season = 1 - data.halfOf(0); season < data.seasons(); season += 2) {
            if (data.surveyedT(season))
                return true;
        }
        return false;
    default:
        return true;
    }
}

double HistoryFit::leastError() const {
    return std::min(curves[0].rmsLogError.value_or(HUGE_VAL),
                    curves[1].rmsLogError.value_or(HUGE_VAL));
}

HistoryFit fitHistory(const Scenario& scenario, const Job& job) {
    if (const auto why = whyNotFittable(scenario))
        throw InputError(*why);
    const History& history = scenario.history;
    HistoryFit fit{StateSpace(scenario)};
    const int known = history.seasons() - history.heldOutSeasons.value_or(0);
    const Job own = history.heldOutSeasons ? job.part(0, 0.5) : job;
    // The curves run side by side, so that neither leaves a core idle while it adapts.
    parallelFor(job.quiet(), fit.curves.size(), [&](std::size_t curve) {
        fit.curves[curve] =
            fitCurve(scenario, tradeoff::fittedForms[curve], curve == 1 ? own : job.quiet());
    });
    fit.seasonalMeanError = rmsLogError(history, meansOfLikeSeasons(history, history.seasons()));
    if (history.heldOutSeasons && fit.converged()) {
        for (CurveFit& curve : fit.curves)
            curve.heldOut = predictHeldOut(scenario, curve.form, known,
                                           job.part(0.5, 1).step(int(curve.form), 2));
        fit.heldOutSeasonalMeanError =
            rmsLogError(history, meansOfLikeSeasons(history, known), known);
    }
    return fit;
}

std::shared_ptr<const HistoryFit> knownFit(const Scenario& scenario) {
    return whyNotFittable(scenario) ? nullptr
                                    : lastFits.find(StateSpace(scenario)).value_or(nullptr);
}

std::shared_ptr<const HistoryFit> rememberedFit(const Scenario& scenario, const Job& job) {
    const auto known = knownFit(scenario);
    return known ? known : remember(fitHistory(scenario, job));
}

std::shared_ptr<const HistoryFit> rememberedFitWithSkill(const Scenario& scenario, const Job& job) {
    auto known = rememberedFit(scenario, job.part(0, 0.4));
    if (known->rolling || !known->converged())
        return known;
    HistoryFit fit = *known;
    fit.rolling = judgeRolling(scenario, job.part(0.4, 1));
    return remember(std::move(fit));
}

} // namespace pesca::history_fit
