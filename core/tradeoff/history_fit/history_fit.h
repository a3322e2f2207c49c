#pragma once

#include "core/common/job.h"
#include "core/statistics/convergence.h"
#include "core/statistics/samples.h"
#include "core/statistics/summaries.h"
#include "core/tradeoff/history_fit/state_space.h"

namespace pesca::history_fit {

constexpr int drawsPerCurve = 1000;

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
    /// A sample of the open season's survey, as the earlier seasons predicted it.
    std::vector<double> expectedSurveysT;
    /// Each draw's stock at the start of the present season.
    std::vector<Stock> finalStocks;
    /// At the start of each season, up to the present one.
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

/// The errors of predicting each later survey from the seasons before it alone.
struct RollingSkill {
    int firstSeason = 0;
    /// By RecruitmentForm.
    std::array<std::optional<double>, 2> errors;
    std::optional<double> seasonalMeanError;
    std::optional<double> yearBeforeError;
};

/// Errors within this ratio of each other are level: a few dozen surveys cannot tell them apart.
constexpr double levelSkill = 1.05;

struct HistoryFit {
    StateSpace space;
    /// By RecruitmentForm.
    std::array<CurveFit, 2> curves;
    /// The skill of the mean of like seasons, over the history and over the held-out seasons.
    std::optional<double> seasonalMeanError;
    std::optional<double> heldOutSeasonalMeanError;
    /// Empty unless it was asked for.
    std::optional<RollingSkill> rolling;

    const tradeoff::History& history() const { return space.history; }
    bool converged() const {
        return curves[0].convergence.isReached() && curves[1].convergence.isReached();
    }
    /// False for a parameter on which the history has no data, and which stays at its prior.
    bool estimates(Estimated which) const;
    /// The draws of both curves, one after the other.
    template <class Value>
    std::vector<Value> pooled(std::vector<Value> CurveFit::*sample) const {
        std::vector<Value> all = curves[0].*sample;
        std::ranges::copy(curves[1].*sample, std::back_inserter(all));
        return all;
    }
    /// The prediction error of the better curve.
    double leastError() const;
};

/// An open season's survey is weighed into a fit to the others, so that its effect is not lost in
/// the noise of a new sample.
CurveFit fitCurve(const tradeoff::Scenario& scenario, RecruitmentForm form, const Job& job = {});
/// Fits both curves to the scenario's history. Throws InputError if it cannot be fitted.
HistoryFit fitHistory(const tradeoff::Scenario& scenario, const Job& job = {});

/// A curve has no error where a fit to the earlier seasons failed.
RollingSkill judgeRolling(const tradeoff::Scenario& scenario, const Job& job = {});

/// The last few fits are remembered, since the window, its dialog and a report all ask for the
/// same.
std::shared_ptr<const HistoryFit> rememberedFit(const tradeoff::Scenario& scenario, const Job& job);
/// The same with its rolling skill, if it converged.
std::shared_ptr<const HistoryFit> rememberedFitWithSkill(const tradeoff::Scenario& scenario,
                                                         const Job& job);
/// Null unless it is remembered.
std::shared_ptr<const HistoryFit> knownFit(const tradeoff::Scenario& scenario);

/// What becomes of the values that the last fit set, and the user has changed since.
enum class Edits { Kept, Reset };

/// The scenario with the fit's history and draws, its medians, its survey error, fleet and
/// environment, and the last survey. Throws Failure unless both curves converged.
tradeoff::Scenario withFit(tradeoff::Scenario scenario, const HistoryFit& fit,
                           Edits edits = Edits::Kept);

/// The paths of those changed values. The environment that the fit gave has no number in them.
QStringList editsSinceFit(const tradeoff::Scenario& scenario);
/// Sets all that follows from the scenario's draws, but for the kept paths.
void takeFittedValues(tradeoff::Scenario& scenario, const QStringList& kept);
/// Marks the draws as those of the scenario's history, and starts the decision from them.
void startFromDraws(tradeoff::Scenario& scenario, const std::optional<Spread>& expectedSurveyT);

} // namespace pesca::history_fit
