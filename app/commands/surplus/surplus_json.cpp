#include "app/commands/surplus/surplus_json.h"

#include "app/cli/command.h"
#include "ui/results/surplus/wording.h"

namespace pesca::cli {
namespace {

using namespace surplus;

QJsonArray openIntervalJson(const OpenInterval& interval) {
    return {toJson(interval.low), toJson(interval.high)};
}

QJsonObject fitChoiceJson(Model model, Method method) {
    return {{"model", modelOptions().at(std::size_t(model)).key},
            {"method", methodOptions().at(std::size_t(method)).key}};
}

void addDynamicKeys(QJsonObject& json, const Assessment& assessment) {
    const DynamicFit& fit = *assessment.dynamic();
    const Production& best = fit.estimate.production;
    const auto known = [&](double value) { return onlyIf(assessment.optimum.has_value(), value); };
    json["r"] = known(best.r);
    json["k"] = known(best.k);
    json["q"] = known(fit.estimate.q);
    json["p"] = fit.fellToFox() ? QJsonValue() : known(best.p);
    json["initial_biomass_fraction"] =
        assessment.optimum ? fit.estimate.initialFraction
                           : toJson(assessment.scenario.dynamic.initialBiomassFraction);
    json["initial_biomass_fraction_interval"] = openIntervalJson(
        fit.design.initialFraction ? OpenInterval() : assessment.uncertainty.initialFraction);
    json["converged"] = fit.converged;
    json["sigma"] = known(fit.sigma);
    json["biomass_at_msy"] = known(best.biomassAtMsy());
    json["harvest_rate_at_msy"] = known(best.harvestRateAtMsy());
    const QStringList boundKeys{"r", "k", "p", "biomass", "initial_biomass_fraction"};
    json["at_bound"] = toJsonArray(fit.bounds, [&](auto bound) { return boundKeys[int(bound)]; });
}

QJsonObject estimatesJson(const Assessment& assessment) {
    QJsonObject json = fitChoiceJson(assessment.scenario.model, assessment.scenario.method);
    const auto& top = assessment.optimum;
    json["msy"] = top ? top->msy : QJsonValue();
    json["effort_at_msy"] = top ? top->effort : QJsonValue();
    json["quota_after_predators"] = toJson(assessment.quota);
    json["msy_interval"] = openIntervalJson(assessment.uncertainty.msy);
    json["effort_at_msy_interval"] = openIntervalJson(assessment.uncertainty.effort);
    const std::optional<Caution> cause = whyNoMsy(assessment);
    json["cause"] = cause ? cautionText(*cause) : QJsonValue();
    json["r_squared"] = onlyIf(!assessment.residuals().empty(), assessment.rSquared());
    json["observations"] = int(assessment.fittedYears().size());
    if (const EquilibriumFit* fit = assessment.equilibrium()) {
        json["slope"] = fit->curve.slope;
        json["intercept"] = fit->curve.intercept;
    } else {
        addDynamicKeys(json, assessment);
    }
    return json;
}

QJsonObject estimatesJson(const StateSpaceFit& fit) {
    const Posterior& posterior = *fit.posterior;
    QJsonObject json = fitChoiceJson(fit.scenario.model, Method::StateSpace);
    const auto put = [&](const QString& key, const std::optional<Spread>& spread) {
        json[key] = spread ? spread->median : QJsonValue();
        json[key + "_interval"] =
            openIntervalJson(spread ? OpenInterval{spread->low90, spread->high90} : OpenInterval());
    };
    const auto estimate = [&](const QString& key, const Posterior::Quantity& quantity) {
        put(key,
            posterior.converged() ? std::optional(posterior.spreadOf(quantity)) : std::nullopt);
    };
    const auto ofProduction = [&](const QString& key, auto part, double factor = 1) {
        estimate(key, [&](const StockDraw& draw) {
            return factor * std::invoke(part, draw.production);
        });
    };
    ofProduction("msy", &Production::msy);
    ofProduction("quota_after_predators", &Production::msy, 1 - fit.scenario.predatorShare);
    ofProduction("r", &Production::r);
    ofProduction("k", &Production::k);
    ofProduction("biomass_at_msy", &Production::biomassAtMsy);
    ofProduction("harvest_rate_at_msy", &Production::harvestRateAtMsy);
    if (const std::optional<double> start = posterior.design.initialFraction) {
        put("initial_biomass_fraction", {});
        json["initial_biomass_fraction"] = *start;
    } else {
        estimate("initial_biomass_fraction", &StockDraw::initialFraction);
    }
    estimate("sigma", &StockDraw::processError);
    estimate("q", [](const StockDraw& draw) { return draw.catchabilities.front(); });
    put("effort_at_msy", posterior.converged() ? fit.effortAtMsy() : std::nullopt);
    json["p"] = posterior.design.shape;
    json["converged"] = posterior.converged();
    json["cause"] = posterior.converged() ? QJsonValue() : cautionText({CautionKind::NotConverged});
    json["r_hat"] = onlyIf(std::isfinite(posterior.convergence.rHat), posterior.convergence.rHat);
    json["effective_draws"] = posterior.convergence.effectiveDraws;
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
        return known ? posterior
                           .spreadOf([&](const StockDraw& draw) { return (draw.*values)[index]; })
                           .median
                     : QJsonValue();
    };
    return {{"name", own.name},
            {"q", median(&StockDraw::catchabilities)},
            {"tau", median(&StockDraw::indexErrors)},
            {"years", years}};
}

QJsonObject stockYearJson(const FittedStock& stock, const StockYear& year) {
    const bool known = !stock.isExact;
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
    json["bootstrap"] = QJsonObject{{"confidence", confidenceLevel},
                                    {"replicates", assessment.uncertainty.replicates},
                                    {"failed", assessment.uncertainty.failed},
                                    {"without_msy", assessment.uncertainty.withoutMsy}};
    json["years_above_quota"] = toJsonArray(assessment.yearsAboveQuota);
    QJsonArray years;
    for (const Observation& year : assessment.history.years)
        years << QJsonObject{
            {"year", year.year},
            {"catch", toJson(year.catchTaken)},
            {"effort", toJson(year.effort)},
            {"cpue", toJson(year.cpue)},
            {"fitted_cpue", toJson(assessment.fittedCpue(year))},
            {"in_fit", std::ranges::binary_search(assessment.fittedYears(), year.year)}};
    json["years"] = years;
    return json;
}

QJsonObject fitJson(const StateSpaceFit& fit) {
    QJsonObject json = estimatesJson(fit);
    json["catch_unit"] = fit.scenario.catchUnit;
    QJsonArray indices;
    for (int index = 0; index < int(fit.posterior->design.indices.size()); ++index)
        indices << indexJson(*fit.posterior, index);
    json["indices"] = indices;
    return json;
}

QJsonObject statusJson(const FittedStock& stock, const StockStatus& status) {
    QJsonArray years;
    for (const StockYear& year : status.years) {
        QJsonObject entry = stockYearJson(stock, year);
        entry["relative_harvest_rate"] = toJson(stock.trajectory.relativeHarvestRateIn(year.year));
        years << entry;
    }
    const auto chance = [&](Quadrant quadrant) {
        return onlyIf(!stock.isExact, status.chances[quadrant]);
    };
    return {
        {"years", years},
        {"kobe", QJsonObject{{"healthy", chance(Healthy)},
                             {"overfishing", chance(Overfishing)},
                             {"overfished", chance(Overfished)},
                             {"overfished_with_overfishing", chance(OverfishedWithOverfishing)}}},
        {"risk_above_fmsy", onlyIf(!stock.isExact, status.riskAboveFmsy)}};
}

QJsonObject retrospectiveJson(const Retrospective& result) {
    QJsonArray peels;
    for (const Peel& peel : result.peels)
        peels << QJsonObject{{"last_year", peel.lastYear},
                             {"msy", peel.trajectory ? peel.trajectory->msy : QJsonValue()},
                             {"biomass", peel.trajectory ? peel.trajectory->biomassIn(peel.lastYear)
                                                         : QJsonValue()}};
    return {{"last_year", result.lastYear},
            {"fits", peels},
            {"rho_biomass", toJson(result.biomassRho)},
            {"rho_relative_biomass", toJson(result.relativeBiomassRho)}};
}

QJsonObject projectionJson(const FittedStock& stock, const Projection& projection) {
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
        return fit.assessment ? estimatesJson(*fit.assessment) : estimatesJson(*fit.stateSpace);
    QJsonObject json = fitChoiceJson(fit.model, fit.method);
    json["msy"] = QJsonValue();
    json["error"] = fit.failure();
    return json;
}

} // namespace pesca::cli
