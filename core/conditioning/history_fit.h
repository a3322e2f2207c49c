#pragma once

#include "core/conditioning/state_space.h"
#include "core/statistics/summaries.h"

namespace pesca::conditioning {

constexpr int drawsPerCurve = 1000;
constexpr int fewestSurveys = 8;

/// The last seasons, as predicted by a fit that did not see their surveys.
struct HeldOutPrediction {
    /// Of what the judging surveys measure, in each of them.
    std::vector<Spread> predictedT;
    std::optional<double> rmsLogError;
};

/// One recruitment curve's posterior. Unless it converged, it holds nothing else.
struct CurveFit {
    RecruitmentForm form = RecruitmentForm::Ricker;
    Convergence convergence;
    std::vector<Parameters> draws;
    /// Each draw's stock at the start of the season after the data.
    std::vector<Stock> finalStocks;
    /// At the start of each season, and of the one after.
    std::vector<Spread> totalT;
    std::vector<Spread> adultsT;
    std::vector<Stock> medianStocks;
    /// Of each season's survey, from the seasons before and the median parameters.
    Series predictedT;
    std::optional<double> rmsLogError;
    /// Empty unless it was asked for and converged.
    std::optional<HeldOutPrediction> heldOut;

    Spread spreadOf(Estimated which) const;
    Parameters medians() const;
};

struct HistoryFit {
    /// With the history and the priors that were fitted.
    tradeoff::Scenario scenario;
    ByEstimated<Prior> priors;
    double startWeightG = 0;
    /// By RecruitmentForm.
    std::array<CurveFit, 2> curves;
    /// The skill of the mean of like seasons, over the history and over the held-out seasons.
    std::optional<double> seasonalMeanError;
    std::optional<double> heldOutSeasonalMeanError;

    const tradeoff::History& history() const { return scenario.history; }
    bool converged() const {
        return curves[0].convergence.isReached() && curves[1].convergence.isReached();
    }
    /// False for a parameter on which the history has no data, and which stays at its prior.
    bool estimates(Estimated which) const;
    /// The prediction error of the better curve.
    double leastError() const;
};

/// Why the scenario's history cannot be fitted, if it cannot.
std::optional<QString> whyNotFittable(const tradeoff::Scenario& scenario);

CurveFit fitCurve(const tradeoff::Scenario& scenario, RecruitmentForm form, const Job& job = {});
/// Fits both curves to the scenario's history. Throws InputError if it cannot be fitted.
HistoryFit fitHistory(const tradeoff::Scenario& scenario, const Job& job = {});

/// All that a fit depends on, so that it need not be repeated after other edits.
tradeoff::Scenario essenceOfFit(const tradeoff::Scenario& scenario);

/// The scenario with the fit's history and draws, its medians, its survey error and environment,
/// and the last survey for the decision. Throws Failure unless both curves converged.
tradeoff::Scenario withFit(tradeoff::Scenario scenario, const HistoryFit& fit);

} // namespace pesca::conditioning
