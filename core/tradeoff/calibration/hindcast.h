#pragma once

#include "core/common/job.h"
#include "core/statistics/summaries.h"
#include "core/tradeoff/calibration/climate_record.h"

/// The scenario's stock, run through a real history of catches and climate.
namespace pesca::calibration {

/// When the model's stock is scaled to a survey, besides at the start.
enum class Restart { AfterShortfall, EverySurvey, Never };

/// The model's fleet never takes more of the stock in a season, so that the run can go on.
constexpr double largestHindcastFraction = 0.9;

struct HindcastOptions {
    std::optional<YearSpan> years;
    /// Of a year's catch, where it is yearly.
    double firstSeasonShare = 0.5;
    /// Without it, Q is 1.
    std::optional<ClimateIndex> climate;
    double climateCv = 0.3;
    Restart restart = Restart::AfterShortfall;
    /// Adults and juveniles. Without it the run starts at the first survey, or else from the
    /// scenario's stock.
    std::optional<double> startBiomassT;
};

struct HindcastSeason {
    Period period;
    double q = 1;
    double recordedCatchT = 0;
    double fraction = 0;
    /// At the start of the season, after any restart.
    tradeoff::State<double> stock{};
    /// The model's value of what surveys measure, before any restart.
    double predictedT = 0;
    /// Its central 90% under noise, if the scenario has any.
    std::optional<Interval> range;
    /// The mean of the surveys. A yearly one stands at the start of its year.
    std::optional<double> surveyT;
    bool restarted = false;
    /// The model's stock could not supply the catch.
    bool shortfall = false;

    /// ln(survey / model), except where the run starts from that survey.
    std::optional<double> residual;
};

struct Hindcast {
    QString source;
    HindcastOptions options;
    tradeoff::RecruitmentForm form = tradeoff::RecruitmentForm::Ricker;
    bool yearlyCatches = false;
    /// The surveys are of spawning biomass, and not of adults and juveniles together.
    bool surveysAdults = false;
    std::vector<HindcastSeason> seasons;
    std::vector<Dated> surveys;
    /// Where the data's own catch reaches their biomass.
    std::vector<Period> catchAboveSurvey;
    int comparisons = 0;
    /// exp(−mean residual): above 1 where the model runs above the surveys.
    std::optional<double> modelOverSurveys;
    std::optional<double> rootMeanSquareResidual;
    QStringList warnings;
    /// Why its final stock must not be applied; empty if it may be.
    QString obstacle;

    /// Why the run is a failure, whose final stock should not be trusted; empty if it is not.
    QString failure;
    /// Where a scenario would start: the last survey, carried through the catches that follow it.
    tradeoff::State<double> latestStock{};
    std::optional<Period> lastSurvey;

    std::vector<Period> shortfalls() const;
    /// What its surveys see of a stock.
    double measured(const tradeoff::State<double>& stock) const {
        return surveysAdults ? stock.adults : stock.total();
    }
};

struct CatchesAndSurveys {
    QString source;
    DatedSeries catches;
    DatedSeries surveys;
    bool surveysAdults = false;
};

/// Throws InputError.
Hindcast runHindcast(tradeoff::Scenario scenario, const CatchesAndSurveys& data,
                     const HindcastOptions& options = {}, const Job& job = {});

/// The scenario, starting from the hindcast's latest stock. Throws InputError with the hindcast's
/// obstacle.
tradeoff::Scenario withFinalStock(tradeoff::Scenario scenario, const Hindcast& hindcast);

} // namespace pesca::calibration
