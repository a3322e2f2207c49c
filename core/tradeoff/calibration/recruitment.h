#pragma once

#include "core/statistics/least_squares.h"
#include "core/tradeoff/calibration/climate_record.h"

/// A recruitment curve in Csirke's form, fitted on the log scale. With x = P2·S·c(Q),
///     ln(R/S) = ln P1 + ln s + ln(the share that crowding x leaves) + error
namespace pesca::calibration {

struct RecruitmentOptions {
    std::optional<YearSpan> years; ///< of spawning
    /// Years from spawning to the count of recruits, or seasons in a table by season.
    int lag = 0;
    /// Also estimates season 1's spawning success, against 1 for season 2.
    bool bySeason = false;
    std::optional<ClimateIndex> climate;
    /// Of Q. It is estimated if not given.
    std::optional<double> climateCv;
    tradeoff::Response response = tradeoff::Response::Linear;
    tradeoff::RecruitmentForm form = tradeoff::RecruitmentForm::Ricker;
};

struct Spawning {
    Period period;
    double spawnersT = 0;
    double recruits = 0;
    double q = 1;
    double expectedRecruits = 0; ///< the median
};

struct RecruitmentFit {
    QString source;
    RecruitmentOptions options;
    bool hasYears = true;
    std::vector<Spawning> observations;
    /// Its coefficients are ln P1, P2 times the mean S, then ln s and k where they are estimated.
    Regression regression;
    double meanSpawnersT = 0;
    Fitted p1PerT; ///< the median
    Fitted p2PerT;
    std::optional<Fitted> firstSeasonFactor;
    std::optional<Fitted> climateCv;
    QStringList warnings;
    /// Why it must not be applied; empty if it may be.
    QString obstacle;
    /// False where P2 stopped at a bound, which leaves P1 and P2 unknown.
    bool isDetermined = true;

    /// Each observation counts a whole year's recruits.
    bool isYearly() const { return observations.front().period.season == 0; }

    double sigma() const { return regression.sigma; }
    /// P1·exp(σ²/2), which goes with noise of mean 1.
    double meanP1PerT() const;
    /// Median recruits when Q is 1, with the interval of the curve, or of a single new count.
    Fitted curve(double spawnersT, int season) const;
    Fitted newCount(double spawnersT, int season) const;
};

/// Completes a fit that holds its options and observations. Throws InputError where they allow
/// none.
RecruitmentFit regressRecruitment(RecruitmentFit fit, const Job& job = {});

/// The noise to apply with a fit. Without a climate index, the fit's σ holds the climate's effect
/// too, so what that environment of the scenario adds through Q is taken out of it.
double sigmaBeyondClimate(const tradeoff::Scenario& scenario, int environment,
                          const RecruitmentFit& fit);

/// The scenario with the estimates and their source. A year's recruits are shared between the
/// seasons by their factors. A climate index joins its environments.
/// Throws InputError with the fit's obstacle.
tradeoff::Scenario withRecruitment(tradeoff::Scenario scenario, const RecruitmentFit& fit,
                                   bool withSigma, int environment = 0);

} // namespace pesca::calibration
