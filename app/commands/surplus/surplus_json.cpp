#include "app/commands/surplus/surplus_json.h"

#include "ui/results/surplus/presentations.h"
#include "ui/results/surplus/wording.h"

namespace pesca::cli {
namespace {

using namespace surplus;

// What the data do not give is null.
QJsonValue ifFinite(double value) {
    return onlyIf(std::isfinite(value), value);
}

QJsonObject fitChoiceJson(Model model, Method method) {
    return {{"model", modelOptions().at(std::size_t(model)).key},
            {"method", methodOptions().at(std::size_t(method)).key}};
}

QJsonObject estimatesJson(const Assessment& fit) {
    using enum Estimated;
    QJsonObject json = fitChoiceJson(fit.scenario.model, fit.scenario.method);
    for (int index = 0; index <= int(Intercept); ++index) {
        const auto quantity = Estimated(index);
        if (quantity > Quota && (quantity >= Slope) != fit.equilibrium.has_value())
            continue;
        const Fitted estimate =
            fit.estimates.contains(quantity) ? fit.estimates.at(quantity) : Fitted{NAN};
        const Interval ends = estimate.interval.value_or(Interval{NAN, NAN});
        const QString key = nameOf(quantity, fit.scenario).key;
        json[key] = ifFinite(estimate.value);
        if (fit.posterior ? quantity != Shape : quantity <= Effort || quantity == Start)
            json[key + "_interval"] = QJsonArray{ifFinite(ends.low), ifFinite(ends.high)};
    }
    const std::optional<Caution> cause = whyNoMsy(fit);
    json["cause"] = cause ? cause->text : QJsonValue();
    if (fit.posterior) {
        json["converged"] = fit.posterior->converged();
        json["r_hat"] = ifFinite(fit.posterior->convergence.rHat);
        json["effective_draws"] = fit.posterior->convergence.effectiveDraws;
        return json;
    }
    json["r_squared"] = toJson(fit.rSquared);
    json["observations"] = int(fit.fittedYears.size());
    if (fit.dynamic) {
        const QStringList boundKeys{"r", "k", "p", "biomass", "initial_biomass_fraction"};
        json["at_bound"] =
            toJsonArray(fit.dynamic->bounds, [&](Bound bound) { return boundKeys[int(bound)]; });
        json["converged"] = fit.dynamic->converged;
        if (fit.dynamic->fellToFox())
            json["p"] = QJsonValue();
    }
    return json;
}

QJsonObject indexJson(const Posterior& posterior, int index) {
    const FittedIndex& own = posterior.design.indices[index];
    const bool known = posterior.converged();
    QJsonArray years;
    for (std::size_t row = 0; row < own.times.size(); ++row)
        years << QJsonObject{{"year", int(own.times[row])},
                             {"time", own.times[row]},
                             {"residual", known ? posterior.residuals[index][row] : QJsonValue()}};
    const auto median = [&](std::vector<double> StockDraw::*values) {
        const auto ofIndex = [&](const StockDraw& draw) { return (draw.*values)[index]; };
        return onlyIf(known, medianOf(posterior.valuesOf(ofIndex)));
    };
    return {{"name", own.name},
            {"q", median(&StockDraw::catchabilities)},
            {"tau", median(&StockDraw::indexErrors)},
            {"years", years}};
}

QJsonObject stockYearJson(const Assessment& stock, const StockYear& year) {
    const bool known = !stock.isExact();
    return {{"year", year.year},
            {"biomass", year.biomass},
            {"biomass_interval", QJsonArray{onlyIf(known, year.biomassSpread.low90),
                                            onlyIf(known, year.biomassSpread.high90)}},
            {"relative_biomass", year.relativeBiomass},
            {"relative_biomass_interval", QJsonArray{onlyIf(known, year.relativeSpread.low90),
                                                     onlyIf(known, year.relativeSpread.high90)}},
            {"risk_below_bmsy", onlyIf(known, year.riskBelowBmsy)},
            {"risk_exhausted", onlyIf(known, year.riskExhausted)}};
}

} // namespace

QJsonObject fitJson(const Assessment& assessment) {
    QJsonObject json = estimatesJson(assessment);
    json["catch_unit"] = assessment.scenario.catchUnit;
    if (const PosteriorPointer& posterior = assessment.posterior) {
        QJsonArray indices;
        for (int index = 0; index < int(posterior->design.indices.size()); ++index)
            indices << indexJson(*posterior, index);
        json["indices"] = indices;
        return json;
    }
    json["bootstrap"] = QJsonObject{{"confidence", confidenceLevel},
                                    {"replicates", assessment.replicates},
                                    {"failed", assessment.failed},
                                    {"without_msy", assessment.withoutMsy}};
    json["years_above_quota"] = toJsonArray(assessment.yearsAboveQuota);
    QJsonArray years;
    for (const Observation& year : assessment.history.years)
        years << QJsonObject{{"year", year.year},
                             {"catch", toJson(year.catchTaken)},
                             {"effort", toJson(year.effort)},
                             {"cpue", toJson(year.cpue)},
                             {"fitted_cpue", toJson(assessment.fittedCpue(year))},
                             {"in_fit", assessment.isFitted(year.year)}};
    json["years"] = years;
    return json;
}

QJsonObject statusJson(const Assessment& stock, const StockStatus& status) {
    QJsonArray years;
    for (const StockYear& year : status.years) {
        QJsonObject entry = stockYearJson(stock, year);
        entry["relative_harvest_rate"] = toJson(year.relativeHarvestRate);
        years << entry;
    }
    const auto chance = [&](Quadrant quadrant) {
        return onlyIf(!stock.isExact(), status.chances[quadrant]);
    };
    return {
        {"years", years},
        {"kobe", QJsonObject{{"healthy", chance(Healthy)},
                             {"overfishing", chance(Overfishing)},
                             {"overfished", chance(Overfished)},
                             {"overfished_with_overfishing", chance(OverfishedWithOverfishing)}}},
        {"risk_above_fmsy", onlyIf(!stock.isExact(), status.riskAboveFmsy)}};
}

QJsonObject retrospectiveJson(const Retrospective& result) {
    QJsonArray peels;
    for (const Peel& peel : std::span(result.fits).subspan(1))
        peels << QJsonObject{
            {"last_year", peel.lastYear},
            {"msy", peel.isFitted() ? peel[Estimated::Msy] : QJsonValue()},
            {"biomass", peel.isFitted() ? peel.in(peel.lastYear).biomass : QJsonValue()}};
    return {{"last_year", result.fits.front().lastYear},
            {"fits", peels},
            {"rho_biomass", toJson(result.rho(&StockYear::biomass))},
            {"rho_relative_biomass", toJson(result.rho(&StockYear::relativeBiomass))}};
}

QJsonObject projectionJson(const Assessment& stock, const Projection& projection) {
    const auto yearJson = std::bind_front(stockYearJson, std::cref(stock));
    QJsonArray alternatives;
    for (const CatchOutcome& outcome : projection.alternatives) {
        QJsonObject entry = yearJson(outcome.years.back());
        entry["catch"] = outcome.yearlyCatch;
        alternatives << entry;
    }
    return {{"catch", projection.chosen.yearlyCatch},
            {"years", toJsonArray(projection.chosen.years, yearJson)},
            {"alternatives", alternatives}};
}

QJsonObject comparedJson(const ComparedFit& fit) {
    if (!fit.failure)
        return estimatesJson(*fit.assessment);
    QJsonObject json = fitChoiceJson(fit.model, fit.method);
    json["msy"] = QJsonValue();
    json["error"] = fit.failure();
    return json;
}

} // namespace pesca::cli
