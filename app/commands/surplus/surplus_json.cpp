#include "app/commands/surplus/surplus_json.h"

#include "app/cli/command.h"

namespace pesca::cli {
namespace {

QJsonArray openIntervalJson(const surplus::OpenInterval& interval) {
    return {toJson(interval.low), toJson(interval.high)};
}

QJsonObject fitChoiceJson(surplus::Model model, surplus::Method method) {
    return {{"model", surplus::modelOptions().at(std::size_t(model)).key},
            {"method", surplus::methodOptions().at(std::size_t(method)).key}};
}

void addDynamicKeys(QJsonObject& json, const surplus::Assessment& assessment) {
    const surplus::DynamicFit& fit = *assessment.dynamic();
    const surplus::Production& best = fit.estimate.production;
    const auto known = [&](double value) {
        return assessment.optimum ? QJsonValue(value) : QJsonValue();
    };
    json["r"] = known(best.r);
    json["k"] = known(best.k);
    json["q"] = known(fit.estimate.q);
    json["p"] = known(best.p);
    json["sigma"] = known(fit.sigma);
    json["biomass_at_msy"] = known(best.biomassAtMsy());
    json["harvest_rate_at_msy"] = known(best.harvestRateAtMsy());
    const QStringList boundKeys{"r", "k", "p", "biomass"};
    QJsonArray bounds;
    for (const surplus::Bound bound : fit.bounds)
        bounds << boundKeys.at(qsizetype(bound));
    json["at_bound"] = bounds;
}

QJsonObject estimatesJson(const surplus::Assessment& assessment) {
    QJsonObject json = fitChoiceJson(assessment.scenario.model, assessment.scenario.method);
    const auto& top = assessment.optimum;
    json["msy"] = top ? top->msy : QJsonValue();
    json["effort_at_msy"] = top ? top->effort : QJsonValue();
    json["quota_after_predators"] = toJson(assessment.quota);
    json["msy_interval"] = openIntervalJson(assessment.uncertainty.msy);
    json["effort_at_msy_interval"] = openIntervalJson(assessment.uncertainty.effort);
    json["r_squared"] = assessment.rSquared();
    json["observations"] = int(assessment.fittedYears().size());
    if (const surplus::EquilibriumFit* fit = assessment.equilibrium()) {
        json["slope"] = fit->curve.slope;
        json["intercept"] = fit->curve.intercept;
    } else {
        addDynamicKeys(json, assessment);
    }
    return json;
}

QJsonObject stockYearJson(const surplus::Assessment& assessment, const surplus::StockYear& year) {
    const bool known = !assessment.isExact();
    return {{"year", year.year},
            {"biomass", year.biomass},
            {"relative_biomass", year.relativeBiomass},
            {"relative_biomass_interval", QJsonArray{onlyIf(known, year.relativeSpread.low90),
                                                     onlyIf(known, year.relativeSpread.high90)}},
            {"risk_below_bmsy", onlyIf(known, year.riskBelowBmsy)},
            {"risk_exhausted", onlyIf(known, year.riskExhausted)}};
}

} // namespace

QJsonObject assessmentJson(const surplus::Assessment& assessment) {
    QJsonObject json = estimatesJson(assessment);
    json["catch_unit"] = assessment.scenario.catchUnit;
    json["bootstrap"] = QJsonObject{{"confidence", surplus::confidenceLevel},
                                    {"replicates", assessment.uncertainty.replicates},
                                    {"failed", assessment.uncertainty.failed},
                                    {"without_msy", assessment.uncertainty.withoutMsy}};
    QJsonArray above;
    for (const int year : assessment.yearsAboveQuota)
        above << year;
    json["years_above_quota"] = above;
    QJsonArray years;
    for (const surplus::Observation& year : assessment.history.years)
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

QJsonObject statusJson(const surplus::Assessment& assessment, const surplus::StockStatus& status) {
    const surplus::DynamicFit& fit = *assessment.dynamic();
    QJsonArray years;
    for (const surplus::StockYear& year : status.years) {
        QJsonObject entry = stockYearJson(assessment, year);
        entry["relative_harvest_rate"] =
            fit.covers(year.year) ? fit.relativeHarvestRate(year.year) : QJsonValue();
        years << entry;
    }
    return {{"years", years},
            {"risk_above_fmsy", onlyIf(!assessment.isExact(), status.riskAboveFmsy)}};
}

QJsonObject retrospectiveJson(const surplus::Retrospective& result) {
    QJsonArray peels;
    for (const auto& [year, fit] : result.peels)
        peels << QJsonObject{{"last_year", year},
                             {"msy", fit ? fit->estimate.production.msy() : QJsonValue()},
                             {"biomass", fit ? fit->biomassIn(year) : QJsonValue()}};
    return {{"fits", peels},
            {"rho_biomass", toJson(result.biomassRho)},
            {"rho_relative_biomass", toJson(result.relativeBiomassRho)}};
}

QJsonObject projectionJson(const surplus::Assessment& assessment,
                           const surplus::Projection& projection) {
    QJsonArray years;
    for (const surplus::StockYear& year : projection.chosen.years)
        years << stockYearJson(assessment, year);
    QJsonArray alternatives;
    for (const surplus::CatchOutcome& outcome : projection.alternatives) {
        QJsonObject entry = stockYearJson(assessment, outcome.years.back());
        entry["catch"] = outcome.yearlyCatch;
        alternatives << entry;
    }
    return {
        {"catch", projection.chosen.yearlyCatch}, {"years", years}, {"alternatives", alternatives}};
}

QJsonArray comparisonJson(const std::vector<surplus::ComparedFit>& fits) {
    QJsonArray entries;
    for (const surplus::ComparedFit& fit : fits) {
        QJsonObject entry =
            fit.assessment ? estimatesJson(*fit.assessment) : fitChoiceJson(fit.model, fit.method);
        if (!fit.assessment) {
            entry["msy"] = QJsonValue();
            entry["error"] = fit.failure();
        }
        entries << entry;
    }
    return entries;
}

} // namespace pesca::cli
