#include "core/tradeoff/history_fit/new_survey.h"

#include "core/common/errors.h"
#include "core/common/notes.h"
#include "core/common/number_text.h"
#include "core/common/random.h"
#include "core/common/transformed.h"
#include "core/tradeoff/history_fit/history_checks.h"
#include "core/tradeoff/history_fit/history_fit.h"
#include "core/tradeoff/history_fit/posterior.h"
#include "core/tradeoff/present_stock.h"

#include <numbers>

namespace pesca::history_fit {
namespace {

using tradeoff::History;
using tradeoff::Scenario;

// Each draw meets so many futures and errors.
constexpr int futuresEach = 4;

struct Prediction {
    std::vector<tradeoff::Draw> draws;
    /// What a survey would find without its error.
    std::vector<double> seenT;
};

bool hasCurrentDraws(const Scenario& scenario) {
    return scenario.uncertainty.exists() && scenario.history.seasons() > 0 &&
           !drawsAreStale(scenario);
}

// Format 2 kept only the CV, of √2 times this deviation.
double errorScaleOf(const Scenario& scenario) {
    return scenario.uncertainty.surveyError.value_or(
        logDeviation(scenario.management.advisedSurveyCv(0)) / std::numbers::sqrt2);
}

Prediction predictNextSeason(Scenario scenario, RecruitmentForm form, double lastCatchT) {
    History& history = scenario.history;
    const int last = history.seasons() - 1;
    const bool wasOpen = history.isOpen();
    if (wasOpen)
        history.catchT.back() = lastCatchT;
    const StateSpace space(scenario);
    const RandomStream noise(space.seed, RandomPurpose::Particles, 3);
    Prediction prediction;
    for (const tradeoff::Draw& draw : scenario.uncertainty.drawsOf(form)) {
        Parameters parameters = draw.parameters;
        parameters[Estimated::ClimateCv] = scenario.fittedClimateCv().value_or(0);
        if (parameters[Estimated::SecondSurveyFactor] == 0)
            parameters[Estimated::SecondSurveyFactor] = scenario.management.secondSurveyFactor;
        const HistoryRun run(space, form, parameters);
        for (int future = 0; future < futuresEach; ++future) {
            const auto place = std::uint32_t(prediction.draws.size());
            const Stock stock = wasOpen ? run.next(draw.stock, last, run.q(last),
                                                   {noise.normal(place, 0), noise.normal(place, 1)})
                                        : draw.stock;
            prediction.draws.push_back({draw.parameters, stock});
            prediction.seenT.push_back(run.surveyFactor(last + 1) * stock.total());
        }
    }
    return prediction;
}

// By RecruitmentForm.
std::vector<Prediction> predictUnderEachCurve(const Scenario& scenario, double lastCatchT) {
    return transformed(tradeoff::fittedForms, [&](RecruitmentForm form) {
        return predictNextSeason(scenario, form, lastCatchT);
    });
}

Spread spreadOfSurveys(const std::vector<Prediction>& predictions, double errorScale) {
    std::vector<double> surveysT;
    for (const Prediction& prediction : predictions) {
        for (const double seenT : prediction.seenT) {
            const double even = std::fmod(double(surveysT.size() + 1) * std::numbers::phi, 1.0);
            surveysT.push_back(seenT * std::exp(errorScale * tradeoff::surveyErrorQuantile(even)));
        }
    }
    return spreadOf(surveysT);
}

void closeLastSeason(History& history, std::optional<double> catchT) {
    const Remedy remedy{.option = "--last-catch"};
    const int last = history.seasons() - 1;
    if (history.isOpen() != catchT.has_value())
        throw InputError((catchT
                              ? Tr::tr("The catch of %1 is already in the history. Leave it out, "
                                       "or correct it there.")
                              : Tr::tr("%1 is still open. Give its catch, or 0 if it was closed."))
                             .arg(history.nameOf(last)),
                         remedy);
    if (!catchT)
        return;
    const double surveyT = history.surveyedT(last).value_or(0);
    const QString said =
        Tr::tr("The catch of %1 is given as %2, and its survey found %3.")
            .arg(history.nameOf(last), formatTonnes(*catchT), formatTonnes(surveyT));
    constexpr double usualFraction = 0.25;
    constexpr double leastFraction = 1e-3;
    if (*catchT > mostTimesItsLike * surveyT || (*catchT > 0 && *catchT < leastFraction * surveyT))
        throw InputError(said + ' ' + likelyUnitSlip(*catchT / surveyT / usualFraction), remedy);
    if (*catchT > surveyT)
        throw InputError(
            said + ' ' + Tr::tr("Check its digits, and that it is the catch of that season alone."),
            remedy);
    history.catchT.back() = *catchT;
    history.lacksCatch.clear();
}

std::optional<double> standardised(const History& history, std::optional<double> index) {
    // The El Niño of 1997 reached 4.
    constexpr double mostDeviations = 8;
    if (!index)
        return {};
    if (!history.climateMean || !history.climateSd)
        throw InputError(
            Tr::tr("The history lacks the mean and deviation of its climate index, so it cannot "
                   "place a new value. Give the index's file, or leave the value out."),
            {.option = "--climate INDEX"});
    const double z = (*index - *history.climateMean) / *history.climateSd;
    if (std::abs(z) > mostDeviations)
        throw InputError(
            Tr::tr("%1 is far beyond any value of %2. Give the index, and not a temperature.")
                .arg(formatNumber(*index), history.climateName),
            {.option = "--index"});
    return std::round(1e4 * z) / 1e4;
}

} // namespace

std::optional<Spread> expectedSurvey(const Scenario& scenario, double lastCatchT) {
    if (!hasCurrentDraws(scenario))
        return {};
    return spreadOfSurveys(predictUnderEachCurve(scenario, lastCatchT), errorScaleOf(scenario));
}

Scenario withSurvey(Scenario scenario, const NewSurvey& survey) {
    History& history = scenario.history;
    std::optional<double> index = standardised(history, survey.index);
    if (survey.correctsOpenSeason && history.isOpen()) {
        index = index ? index : tradeoff::valueAt(history.climate, history.presentSeason());
        history = history.part(0, history.presentSeason());
    }
    if (surveyedSeasons(history, history.presentSeason()) == 0)
        throw InputError(Tr::tr("This scenario has no history to add a survey to. Fit it to its "
                                "catches and surveys first."),
                         {.option = "pesca-cli condition FILE --data DATA"});
    if (const auto why = whyNoSuchSurvey(scenario, survey.totalT, survey.spawnersT))
        throw InputError(*why);
    if (survey.spawnersT > survey.totalT)
        throw InputError(
            Tr::tr("The spawners (%1) exceed the total biomass (%2). Are the two swapped?")
                .arg(formatTonnes(survey.spawnersT.value_or(0)), formatTonnes(survey.totalT)),
            {.option = "--ssb"});
    closeLastSeason(history, survey.lastCatchT);
    const int open = history.seasons();
    const auto append = [&](Series& series, std::optional<double> value) {
        if (value || !series.empty()) {
            series.resize(open);
            series.push_back(value);
        }
    };
    append(history.biomassT, survey.totalT);
    append(history.spawnersT, survey.spawnersT);
    append(history.climate, index);
    history.catchT.push_back(0);
    history.lacksCatch = {open};
    // What was said of the last season does not hold for this one.
    scenario.decision = {.quotaUptake = scenario.decision.quotaUptake};
    if (const auto why = whyNotFittable(scenario))
        throw InputError(*why);
    return scenario;
}

std::optional<Scenario> withSurveyWeighedIn(const Scenario& fitted, Scenario added) {
    const int open = fitted.history.seasons();
    const auto surveyT = tradeoff::valueAt(added.history.biomassT, open);
    if (!hasCurrentDraws(fitted) || !added.history.isOpen() ||
        added.history.seasons() != open + 1 || !surveyT)
        return {};
    const double lastCatchT = added.history.catchT[open - 1];
    History before = added.history.part(0, open);
    before.lacksCatch = fitted.history.lacksCatch;
    before.catchT.back() = before.isOpen() ? 0 : lastCatchT;
    if (before.digest() != fitted.history.digest())
        return {};
    const std::vector<Prediction> predictions = predictUnderEachCurve(fitted, lastCatchT);
    const double errorScale = errorScaleOf(fitted);
    const Spread expected = spreadOfSurveys(predictions, errorScale);
    const double weighedT = weighedSurvey(*surveyT, expected);
    const QStringList kept = editsSinceFit(added);
    for (const RecruitmentForm form : tradeoff::fittedForms) {
        const Prediction& prediction = predictions[int(form)];
        const std::vector<double> weights = transformed(prediction.seenT, [&](double seenT) {
            return std::pow(1 + std::pow(std::log(weighedT / seenT) / errorScale, 2) / 4, -2.5);
        });
        added.uncertainty.setDraws(
            form, transformed(resampleAlong(prediction.seenT, weights,
                                            fitted.uncertainty.draws[int(form)].rows()),
                              [&](std::size_t index) { return prediction.draws[index]; }));
    }
    takeFittedValues(added, kept);
    startFromDraws(added, expected);
    return added;
}

} // namespace pesca::history_fit
