#include "core/tradeoff/history_fit/history_fit.h"

#include "core/common/errors.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/fields/field_edits.h"
#include "core/fields/field_tree.h"
#include "core/statistics/summaries.h"

namespace pesca::history_fit {
namespace {

using tradeoff::LognormalEnvironment;
using tradeoff::Scenario;

// More digits would say nothing, and would double the file.
double toFourDigits(double value) {
    return roundedTo(value, 4);
}

// Student's t on 4 degrees of freedom has √2 times the deviation of its scale.
std::array<double, 2> surveyCvOf(double errorScale) {
    const double cv = roundedTo(std::sqrt(std::expm1(2 * errorScale * errorScale)), 2);
    return {cv, cv};
}

void takeDraws(tradeoff::Uncertainty& uncertainty, const HistoryFit& fit) {
    for (const CurveFit& curve : fit.curves) {
        std::vector<tradeoff::Draw> draws(curve.draws.size());
        for (std::size_t row = 0; row < draws.size(); ++row) {
            for (int index = 0; index < tradeoff::estimatedCount; ++index)
                draws[row].parameters[index] =
                    fit.estimates(Estimated(index)) ? toFourDigits(curve.draws[row][index]) : 0;
            const Stock& stock = curve.finalStocks[row];
            draws[row].stock = {toFourDigits(stock.number), toFourDigits(stock.adults),
                                toFourDigits(stock.juveniles)};
        }
        uncertainty.setDraws(curve.form, draws);
    }
}

// A few giant draws would otherwise land more than any fleet could.
void limitFleet(tradeoff::Fleet& fleet, const HistoryFit& fit) {
    const double capacityT = std::max(std::ranges::max(fit.history().catchT),
                                      tradeoff::usualMaxFractionCaught * fit.space.typicalT);
    fleet = {fleet.capacityT.value_or(toFourDigits(capacityT)),
             fleet.maxFractionCaught.value_or(tradeoff::usualMaxFractionCaught)};
}

QString yearsOf(const tradeoff::History& history) {
    return QString("%1-%2").arg(history.firstYear).arg(history.yearOf(history.seasons() - 1));
}

double medianOverCurves(const HistoryFit& fit, Estimated which) {
    return medianOf(transformed(fit.pooled(&CurveFit::draws),
                                [&](const Parameters& draw) { return draw[which]; }));
}

// The adults that a season's surveys saw. The fit's share of adults divides a total.
std::optional<double> surveyedAdultsT(const HistoryFit& fit, int season) {
    const Stock& fitted = fit.curves.front().medianStocks[season];
    const auto total = tradeoff::valueAt(fit.history().biomassT, season);
    const auto adults = tradeoff::valueAt(fit.history().spawnersT, season);
    return !total || (adults && *adults <= *total) ? adults
                                                   : *total * fitted.adults / fitted.total();
}

void takeLastSurvey(Scenario& scenario, const HistoryFit& fit) {
    const tradeoff::History& history = fit.history();
    int season = history.seasons() - 1;
    while (!history.surveyedT(season))
        --season;
    const Stock& fitted = fit.curves.front().medianStocks[season];
    const double adultsT = toFourDigits(surveyedAdultsT(fit, season).value_or(0));
    const double totalT = tradeoff::valueAt(history.biomassT, season)
                              .value_or(adultsT * fitted.total() / fitted.adults);
    scenario.stock = {adultsT, toFourDigits(adultsT * fitted.number / fitted.adults),
                      std::max(0.0, std::round(totalT - adultsT)), history.halfOf(season) + 1,
                      history.yearOf(season)};
    recordSource(
        scenario.about, {"stock.adult_biomass_t", "stock.adult_number", "stock.juvenile_biomass_t"},
        Tr::tr("The survey of %1. What it does not give of the juveniles' share and the mean "
               "weight comes from the fit.")
            .arg(history.nameOf(season)));
}

// An environment that is gone, or of another type, is edited as a whole.
QStringList climateEdits(const Scenario& scenario) {
    const tradeoff::Uncertainty& fit = scenario.uncertainty;
    if (scenario.fittedEnvironment() < 0)
        return {"environment"};
    const tradeoff::Climate& climate = scenario.environments[scenario.fittedEnvironment()].climate;
    const auto* own = std::get_if<LognormalEnvironment>(&climate);
    // Only an older file whose environment was edited lacks the fit's values.
    if (!fit.fittedClimate)
        return own == nullptr ? QStringList{"environment"}
                              : QStringList{"environment.mean", "environment.cv",
                                            "environment.autocorrelation"};
    const auto [cv, autocorrelation, firstQ] = *fit.fittedClimate;
    if (cv == 0 && climate == tradeoff::Climate(tradeoff::ConstantEnvironment()))
        return {};
    if (cv == 0 || own == nullptr)
        return {"environment"};
    QStringList paths;
    if (own->mean != 1)
        paths << "environment.mean";
    if (own->cv != cv)
        paths << "environment.cv";
    if (own->autocorrelation != autocorrelation)
        paths << "environment.autocorrelation";
    // A typed Q gives way to the next season's, and to an index that has come since the fit.
    const tradeoff::History& history = scenario.history;
    const auto gaveFirstQ = [&, given = firstQ](double withCv) {
        return history.qAt(history.presentSeason(), withCv).value_or(0) == given;
    };
    const bool stillHolds =
        fit.startsInPresentSeason(history) && (gaveFirstQ(cv) || gaveFirstQ(own->cv));
    if (own->initialQ.value_or(0) != firstQ && (!own->initialQ || stillHolds))
        paths << "environment.initial_q";
    return paths;
}

void takeClimate(Scenario& scenario, const QStringList& kept) {
    if (scenario.fittedEnvironment() < 0 || kept.contains("environment"))
        return;
    auto& fitted = scenario.uncertainty.fittedClimate;
    tradeoff::Climate& climate = scenario.environments[scenario.fittedEnvironment()].climate;
    if (fitted && fitted->front() == 0 && kept.filter("environment.").isEmpty())
        climate = tradeoff::ConstantEnvironment();
    else if (fitted && !std::holds_alternative<LognormalEnvironment>(climate))
        climate = LognormalEnvironment();
    auto* own = std::get_if<LognormalEnvironment>(&climate);
    if (own == nullptr)
        return;
    const auto takes = [&](const char* path) { return fitted && !kept.contains(path); };
    own->mean = takes("environment.mean") ? 1 : own->mean;
    own->cv = takes("environment.cv") ? (*fitted)[0] : own->cv;
    own->autocorrelation =
        takes("environment.autocorrelation") ? (*fitted)[1] : own->autocorrelation;
    const auto firstQ = scenario.history.qAt(scenario.history.presentSeason(), own->cv);
    if (!kept.contains("environment.initial_q"))
        own->initialQ = firstQ;
    if (fitted)
        fitted->back() = firstQ.value_or(0);
}

} // namespace

QStringList editsSinceFit(const Scenario& scenario) {
    QStringList paths = departuresFromFit(scenario) + climateEdits(scenario);
    if (const auto error = scenario.uncertainty.surveyError;
        error && scenario.management.surveyCv != surveyCvOf(*error))
        paths << "management.survey_cv";
    return paths;
}

void takeFittedValues(Scenario& scenario, const QStringList& kept) {
    const tradeoff::Uncertainty& fit = scenario.uncertainty;
    const Parameters medians = fit.medians(fit.mediansOf).parameters;
    tradeoff::Dynamics dynamics = scenario.dynamics();
    for (int index = 0; index < tradeoff::estimatedCount; ++index) {
        if (const auto& key = tradeoff::estimatedParameters()[index].drawn;
            key && medians[index] > 0 && !kept.contains(key->path))
            key->write(dynamics, medians[index]);
    }
    dynamics.recruitment.form = fit.mediansOf;
    if (!kept.contains("recruitment.season_factors"))
        dynamics.recruitment.seasonFactors[1] = 1;
    if (fit.surveyError && !kept.contains("management.survey_cv"))
        dynamics.management.surveyCv = surveyCvOf(*fit.surveyError);
    scenario.setDynamics(dynamics);
    takeClimate(scenario, kept);
}

void startFromDraws(Scenario& scenario, const std::optional<Spread>& expectedSurveyT) {
    const tradeoff::History& history = scenario.history;
    tradeoff::Uncertainty& fit = scenario.uncertainty;
    fit.startYear = history.yearOf(history.presentSeason());
    fit.startSeason = history.halfOf(history.presentSeason()) + 1;
    fit.fittedTo = history.digest();
    fit.expectedSurveyT.reset();
    if (expectedSurveyT)
        fit.expectedSurveyT = {roundedTo(expectedSurveyT->low90, 3),
                               roundedTo(expectedSurveyT->median, 3),
                               roundedTo(expectedSurveyT->high90, 3)};
    scenario.decision.start = tradeoff::DecisionStart::Fit;
    scenario.decision.currentQ.reset();
}

Scenario withFit(Scenario scenario, const HistoryFit& fit, Edits edits) {
    if (!fit.converged())
        throw Failure(Tr::tr("The fit did not converge, so it cannot be applied."));
    // What was said of other data no longer holds. That they are not official is the user's to
    // clear.
    if (scenario.history.seasons() > 0) {
        scenario.about.title.replace(yearsOf(scenario.history), yearsOf(fit.history()));
        if (scenario.history.source != fit.history().source)
            recordSource(scenario.about, {"history"}, fit.history().source);
    }
    const tradeoff::History& history = scenario.history = fit.history();
    QStringList kept = edits == Edits::Kept ? editsSinceFit(scenario) : QStringList();
    // These priors were the scenario's values, which the fit replaces. Another fit must not take
    // its own results for priors.
    scenario.priors.of[Estimated::MortalityPerYear].median =
        fit.space.priors[Estimated::MortalityPerYear].median;
    scenario.priors.startWeightG = fit.space.startWeightG;

    tradeoff::Uncertainty& uncertainty = scenario.uncertainty;
    takeDraws(uncertainty, fit);
    uncertainty.mediansOf =
        isFitted(scenario.recruitment.form) ? scenario.recruitment.form : RecruitmentForm::Ricker;
    std::vector<double> expected = fit.pooled(&CurveFit::expectedSurveysT);
    startFromDraws(scenario, expected.empty() ? std::nullopt : std::optional(spreadOf(expected)));
    scenario.objective.biomassMeasure = tradeoff::BiomassMeasure::Share;
    uncertainty.fittedUnder =
        transformed(takenAsKnown(scenario), [](const auto& known) { return known.second; });
    uncertainty.beatsSeasonalMean =
        levelSkill * fit.leastError() < fit.seasonalMeanError.value_or(HUGE_VAL);
    uncertainty.mostSeenAdultsT = 0;
    for (int season = 0; season < history.seasons(); ++season)
        uncertainty.mostSeenAdultsT = std::max(
            uncertainty.mostSeenAdultsT, toFourDigits(surveyedAdultsT(fit, season).value_or(0)));
    uncertainty.surveyError = toFourDigits(
        medianOverCurves(fit, fit.estimates(Estimated::BiomassError) ? Estimated::BiomassError
                                                                     : Estimated::SsbError));
    uncertainty.fittedClimate.emplace();
    if (fit.estimates(Estimated::ClimateCv))
        uncertainty.fittedClimate = {toFourDigits(medianOverCurves(fit, Estimated::ClimateCv)),
                                     history.climateAutocorrelation, 0};
    if (scenario.fittedEnvironment() < 0) {
        // Names in a scenario do not depend on the language.
        uncertainty.environment = uniqueName("Histórico", scenario.environmentNames());
        scenario.environments.insert(scenario.environments.begin(), {uncertainty.environment});
        kept.removeAll("environment");
    }
    takeFittedValues(scenario, kept);
    limitFleet(scenario.fleet, fit);
    takeLastSurvey(scenario, fit);
    QStringList fitted;
    for (int index = 0; index < tradeoff::estimatedCount; ++index) {
        if (const auto& key = tradeoff::estimatedParameters()[index].drawn;
            key && fit.estimates(Estimated(index)))
            fitted << key->path;
    }
    recordSource(
        scenario.about, fitted << "management.survey_cv",
        Tr::tr("A state-space fit to %1, from %2 to %3.")
            .arg(history.source, history.nameOf(0), history.nameOf(history.seasons() - 1)));
    if (const auto problem = firstProblem(scenario))
        throw Failure(Tr::tr("This fit cannot be applied.") + ' ' + problem->message);
    return scenario;
}

} // namespace pesca::history_fit
