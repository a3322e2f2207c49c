#include "core/tradeoff/calibration/hindcast.h"

#include "core/common/number_text.h"
#include "core/common/random.h"
#include "core/common/transformed.h"
#include "core/tradeoff/calibration/hindcast_history.h"
#include "core/tradeoff/plausibility.h"

namespace pesca::calibration {

namespace {

using tradeoff::Scenario;
using Stock = tradeoff::State<double>;
using Noise = tradeoff::Noise<double>;

constexpr int mostNoisyRuns = 1000;

// The mean of like seasons misses the anchoveta's surveys by a factor of about 1.25, and a survey's
// own error is less. A run that typically misses by more than this says little about the stock.
constexpr double tolerableMiss = 1.75;
// Without a survey for longer than this, a stock is the model's guess: most of its fish are new.
constexpr double mostUnsurveyedYears = 2;

// Fills in the model's side of each season.
// `noise` is empty, or holds that of each season. Returns whether the stock has fallen short of a
// catch since it last restarted.
bool replay(const Scenario& scenario, const Hindcast& hindcast,
            std::vector<HindcastSeason>& seasons, std::span<const Noise> noise,
            std::optional<Period> alsoRestartAt = {}) {
    const HindcastOptions& options = hindcast.options;
    const tradeoff::Model model = scenario.model();
    const Stock usual = tradeoff::startState(scenario.stock);
    Stock stock = usual;
    if (options.startBiomassT)
        stock = usual.scaled(*options.startBiomassT / usual.total());
    else if (const auto survey = seasons.front().surveyT)
        stock = usual.scaled(*survey /
                             (scenario.management.surveyFactor(seasons.front().period.season - 1) *
                              hindcast.measured(usual)));
    bool fellShort = false;
    for (std::size_t step = 0; step < seasons.size(); ++step) {
        HindcastSeason& season = seasons[step];
        const double seen = scenario.management.surveyFactor(season.period.season - 1);
        season.predictedT = seen * hindcast.measured(stock);
        season.restarted =
            step > 0 && season.surveyT &&
            (options.restart == Restart::EverySurvey || season.period == alsoRestartAt ||
             (options.restart == Restart::AfterShortfall && fellShort));
        if (season.restarted && season.surveyT) {
            // A stock that was fished out has no age structure worth keeping.
            const Stock& shape = fellShort || season.predictedT < 1e-6 ? usual : stock;
            stock = shape.scaled(*season.surveyT / (seen * hindcast.measured(shape)));
            fellShort = false;
        }
        season.stock = stock;
        season.shortfall = season.recordedCatchT > largestHindcastFraction * stock.total();
        season.fraction = season.shortfall
                              ? largestHindcastFraction
                              : tradeoff::perBiomass(season.recordedCatchT, stock.total());
        fellShort = fellShort || season.shortfall;
        stock =
            model.next(stock, season.fraction, season.q, model.biology(season.period.season - 1),
                       noise.empty() ? Noise() : noise[step]);
        if (!std::isfinite(stock.total()))
            throw InputError(Tr::tr("With these parameters the model's stock grows without limit. "
                                    "Check the growth and the recruitment."));
    }
    return fellShort;
}

void addRanges(const Scenario& scenario, Hindcast& hindcast, const Job& job) {
    const RandomStream ofRecruits(scenario.simulation.seed, RandomPurpose::Recruitment);
    const RandomStream ofSurvival(scenario.simulation.seed, RandomPurpose::Survival);
    const std::size_t count = hindcast.seasons.size();
    std::vector<std::vector<double>> predicted(count, std::vector<double>(mostNoisyRuns));
    parallelFor(job, mostNoisyRuns, [&](std::size_t run) {
        std::vector<Noise> noise(count);
        for (std::size_t step = 0; step < count; ++step)
            noise[step] = {
                tradeoff::lognormalFactor(ofRecruits.normal(run, step), scenario.recruitment.sigma),
                tradeoff::lognormalFactor(ofSurvival.normal(run, step), scenario.mortality.sigma)};
        std::vector<HindcastSeason> seasons = hindcast.seasons;
        replay(scenario, hindcast, seasons, noise);
        for (std::size_t step = 0; step < count; ++step)
            predicted[step][run] = seasons[step].predictedT;
    });
    for (std::size_t step = 0; step < count; ++step) {
        const Spread spread = spreadOf(predicted[step]);
        hindcast.seasons[step].range = Interval{spread.low90, spread.high90};
    }
}

void compareWithSurveys(Hindcast& hindcast) {
    double sum = 0;
    double squares = 0;
    for (HindcastSeason& season : hindcast.seasons) {
        const bool isStart =
            &season == &hindcast.seasons.front() && !hindcast.options.startBiomassT;
        if (!season.surveyT || isStart)
            continue;
        // A model that is all but extinct counts as a thousandth of the survey.
        season.residual =
            std::log(*season.surveyT / std::max(season.predictedT, *season.surveyT / 1e3));
        sum += *season.residual;
        squares += *season.residual * *season.residual;
        ++hindcast.comparisons;
    }
    if (hindcast.comparisons > 0) {
        hindcast.modelOverSurveys = std::exp(-sum / hindcast.comparisons);
        hindcast.rootMeanSquareResidual = std::sqrt(squares / hindcast.comparisons);
    }
}

// A run drifts, so a scenario starts from the last survey. That may be the one after the last
// catch.
void findLatestStock(const Scenario& scenario, Hindcast& hindcast, const DatedSeries& surveys) {
    std::vector<HindcastSeason> seasons = hindcast.seasons;
    HindcastSeason& next =
        seasons.emplace_back(HindcastSeason{.period = seasons.back().period.later(1)});
    for (const auto& [period, tonnes] : surveys.means()) {
        if (period.time() == next.period.time() && tonnes > 0)
            next.surveyT = tonnes;
    }
    for (const HindcastSeason& season : seasons)
        hindcast.lastSurvey = season.surveyT ? season.period : hindcast.lastSurvey;
    if (replay(scenario, hindcast, seasons, {}, hindcast.lastSurvey))
        hindcast.obstacle = Tr::tr("The run ends with a stock that could not supply the catch, so "
                                   "it is no starting point for the scenario.");
    hindcast.latestStock = next.stock;
}

void judgeRun(Hindcast& hindcast) {
    const Period next = hindcast.seasons.back().period.later(1);
    const double meanCatchT = mean(transformed(hindcast.seasons, &HindcastSeason::recordedCatchT));
    if (const auto why =
            tradeoff::whyNoRealCatch(meanCatchT, hindcast.seasons.front().stock.total())) {
        hindcast.failure = *why;
    } else if (const double miss = std::exp(hindcast.rootMeanSquareResidual.value_or(0));
               miss > tolerableMiss) {
        const double bias = hindcast.modelOverSurveys.value_or(1);
        hindcast.failure =
            Tr::tr("The hindcast fits poorly: it typically misses the surveys by a factor of %1.")
                .arg(formatNumber(miss)) +
            ' ' +
            (std::max(bias, 1 / bias) > 3
                 ? Tr::tr("Check the units of the catches and the surveys, and the recruitment.")
                 : Tr::tr("The scenario's parameters do not explain this history."));
    } else if (hindcast.lastSurvey &&
               next.time() - hindcast.lastSurvey->time() > mostUnsurveyedYears) {
        hindcast.failure = Tr::tr("The last survey is of %1, so the stock of %2 rests on the model "
                                  "alone. End the run earlier, or add a later survey.")
                               .arg(hindcast.lastSurvey->text(), next.text());
    } else if (!hindcast.lastSurvey) {
        hindcast.failure =
            Tr::tr("No survey checks this run, so its final stock rests on the model alone.");
    }
}

// A run has one curve: that of most weight, at its own medians.
void takeLeadingCurve(Scenario& scenario) {
    if (const double weight = scenario.uncertainty.rickerWeight; weight != 0.5)
        showMediansOf(weight > 0.5 ? tradeoff::RecruitmentForm::Ricker
                                   : tradeoff::RecruitmentForm::BevertonHolt,
                      scenario);
    scenario.uncertainty = {};
}

void flagCatches(Hindcast& hindcast) {
    if (!hindcast.catchAboveSurvey.empty())
        hindcast.warnings << Tr::tr("In the data, the catch reaches or exceeds the biomass in %1. "
                                    "The stock renews itself within a year, and surveys have "
                                    "errors, so the run goes on.")
                                 .arg(listOf(hindcast.catchAboveSurvey));
    if (!hindcast.shortfalls().empty())
        hindcast.warnings << Tr::tr("The model's stock could not supply the catch in %1. There it "
                                    "gave %2 of its biomass.")
                                 .arg(listOf(hindcast.shortfalls()),
                                      units::percent().format(largestHindcastFraction));
}

} // namespace

std::vector<Period> Hindcast::shortfalls() const {
    std::vector<Period> periods;
    for (const HindcastSeason& season : seasons) {
        if (season.shortfall)
            periods.push_back(season.period);
    }
    return periods;
}

Hindcast runHindcast(Scenario scenario, const CatchesAndSurveys& data,
                     const HindcastOptions& options, const Job& job) {
    Hindcast hindcast{
        .source = data.source, .options = options, .surveysAdults = data.surveysAdults};
    if (scenario.uncertainty.exists())
        takeLeadingCurve(scenario);
    hindcast.form = scenario.recruitment.form;
    if (scenario.stock.adultBiomassT <= 0)
        throw InputError(Tr::tr("The scenario starts with no adults. Give it an adult biomass."));
    const DatedSeries landed = data.catches.within(options.years);
    if (landed.values.empty())
        throw InputError(Tr::tr("%1 has no catches in those years.").arg(landed.source));
    hindcast.yearlyCatches = !landed.bySeason;
    layOutSeasons(hindcast, landed, data.surveys);
    replay(scenario, hindcast, hindcast.seasons, {});
    if (scenario.recruitment.sigma > 0 || scenario.mortality.sigma > 0)
        addRanges(scenario, hindcast, job);
    compareWithSurveys(hindcast);
    findLatestStock(scenario, hindcast, data.surveys.within(options.years));
    judgeRun(hindcast);
    if (landed.bySeason && options.firstSeasonShare != HindcastOptions().firstSeasonShare)
        hindcast.warnings << unusedSplitWarning();
    flagCatches(hindcast);
    return hindcast;
}

Scenario withFinalStock(Scenario scenario, const Hindcast& hindcast) {
    if (!hindcast.obstacle.isEmpty())
        throw InputError(hindcast.obstacle);
    const Period next = hindcast.seasons.back().period.later(1);
    const Stock& stock = hindcast.latestStock;
    scenario.stock = {stock.adults, stock.number, stock.juveniles, next.season, next.year};
    recordSource(
        scenario.about, {"stock.adult_biomass_t", "stock.adult_number", "stock.juvenile_biomass_t"},
        hindcast.lastSurvey
            ? Tr::tr("The survey of %1 in %2, carried by the model to %3.")
                  .arg(hindcast.lastSurvey->text(), hindcast.source, next.text())
            : Tr::tr("The model's stock at the end of a hindcast through %1, from %2 to %3.")
                  .arg(hindcast.source, hindcast.seasons.front().period.text(),
                       hindcast.seasons.back().period.text()));
    return scenario;
}

} // namespace pesca::calibration
