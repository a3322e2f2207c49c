#include "app/cli/command.h"

#include "core/age_structured/fields.h"
#include "core/common/tr.h"
#include "core/fields/field_tree.h"
#include "ui/results/age_structured/presentations.h"

#include <QMap>

#include <span>

namespace pesca::cli {
namespace {

using namespace age_structured;

QJsonArray numbersAtAgeJson(const Harvest& harvest) {
    const std::size_t years = harvest.fishing.mean.size();
    const std::size_t ages = harvest.meanNumbersMillions.size() / years;
    QJsonArray byYear;
    for (std::size_t year = 0; year < years; ++year)
        byYear << toJsonArray(std::span(harvest.meanNumbersMillions).subspan(year * ages, ages));
    return byYear;
}

// Adds to the given keys. Without a path to go by, all but the counts are null.
QJsonObject harvestJson(const Harvest& harvest, QJsonObject json = {}) {
    json["paths"] = harvest.paths.finished;
    json["paths_used"] = harvest.paths.used;
    json["paths_not_converged"] = harvest.paths.notConverged;
    json["paths_floor_unreachable"] = harvest.paths.floorUnreachable;
    json["paths_floor_binding"] = harvest.paths.floorBinds;
    json["paths_below_floor"] = harvest.paths.belowFloor;
    const QJsonObject figures{{"net_present_value", harvest.value.mean},
                              {"net_present_value_sd", toJson(harvest.value.standardDeviation)},
                              {"cost_present_value", harvest.cost.mean},
                              {"cost_present_value_sd", toJson(harvest.cost.standardDeviation)},
                              {"cost_to_revenue", toJson(costToRevenue(harvest))},
                              {"mean_fishing_mortality", harvest.meanFishing.mean},
                              {"mean_biomass_t", harvest.meanBiomassT.mean},
                              {"mean_catch_t", harvest.meanCatchT.mean},
                              {"mean_recruits_millions", harvest.meanRecruitsMillions.mean},
                              {"final_spawning_biomass_t", harvest.finalSpawningT.mean},
                              {"fishing_mortality", toJsonArray(harvest.fishing.mean)},
                              {"catch_t", toJsonArray(harvest.catchT.mean)},
                              {"biomass_t", toJsonArray(harvest.biomassT.mean)},
                              {"spawning_biomass_t", toJsonArray(harvest.spawningT.mean)}};
    for (const QString& key : figures.keys())
        json[key] = harvest.paths.used > 0 ? figures[key] : QJsonValue();
    return json;
}

QJsonObject detailedJson(const Harvest& harvest) {
    return harvestJson(harvest, {{"net_present_value_by_path", toJsonArray(harvest.values)},
                                 {"numbers_at_age_millions", numbersAtAgeJson(harvest)}});
}

// A row of the comparison. Without an outcome, its figures are null.
QJsonObject planJson(const PlanComparison& comparison, const char* name,
                     std::optional<double> fishing, const std::optional<Outcome>& outcome) {
    const Outcome known = outcome.value_or(Outcome());
    const auto figure = [&](const Moments& moments) {
        return onlyIf(outcome.has_value(), moments.mean);
    };
    const char* const whyNone = fishing ? "above-max" : "none";
    return {{"plan", name},
            {"status", outcome ? "ok" : whyNone},
            {"fishing_mortality", toJson(fishing)},
            {"net_present_value", figure(known.value)},
            {"net_present_value_sd", toJson(known.value.standardDeviation)},
            {"share_of_optimum", toJson(outcome ? comparison.shareOfOptimum(known) : std::nullopt)},
            {"mean_catch_t", figure(known.meanCatchT)},
            {"mean_spawning_biomass_t", figure(known.meanSpawningT)},
            {"years_closed", figure(known.yearsClosed)},
            {"share_below_floor", figure(known.belowFloor)}};
}

Output optimumOutput(const Scenario& scenario, const Job& job) {
    const PlanComparison comparison = comparePlans(scenario, job);
    const Harvest& optimum = comparison.optimum;
    QJsonArray rows{planJson(comparison, "optimum", optimum.meanFishing.mean, optimum)};
    constexpr std::array names{"best-constant", "f0.1", "f40"};
    for (const auto& [kind, fishing, outcome] : comparison.references)
        rows << planJson(comparison, names[std::size_t(kind)], fishing, outcome);
    QJsonObject json = detailedJson(optimum);
    json["comparison"] = rows;
    return {json, presentOptimum(scenario, comparison)};
}

Output heldOutput(const Scenario& scenario, double fishing, const Job& job) {
    const Harvest harvest = constantHarvest(scenario, fishing, job);
    return {detailedJson(harvest), presentConstantHarvest(scenario, harvest)};
}

Output combinationsOutput(const Scenario& scenario, const Job& job) {
    const Combinations combinations = optimizeCombinations(scenario, job);
    QJsonArray rows;
    for (const Combination& one : combinations.all)
        rows << harvestJson(one.harvest,
                            {{"price", one.priceByWeight ? "by-weight" : "constant"},
                             {"selectivity", one.knifeEdge ? "knife-edge" : "own"},
                             {"natural_mortality", one.mortalityByAge ? "by-age" : "constant"}});
    return {{{"combinations", rows}}, presentCombinations(scenario, combinations)};
}

Output variantsOutput(const Scenario& scenario, const Job& job) {
    const std::vector<VariantHarvest> variants = optimizeVariants(scenario, job);
    QJsonArray rows;
    for (const auto& [variant, harvest] : variants)
        rows << harvestJson(harvest, {{"scenario", variant.code()}});
    return {{{"scenarios", rows}}, presentVariants(scenario, variants)};
}

QJsonObject pointJson(const ConstantPoint& point) {
    return {{"fishing_mortality", point.fishing},
            {"net_present_value", point.value.mean},
            {"net_present_value_sd", toJson(point.value.standardDeviation)},
            {"mean_catch_t", point.meanCatchT.mean},
            {"mean_biomass_t", point.meanBiomassT.mean},
            {"final_spawning_biomass_t", point.finalSpawningT.mean},
            {"share_below_floor", point.belowFloor.mean}};
}

Output curvesOutput(const Scenario& scenario, const Job& job) {
    const std::vector<ConstantCurve> curves = sweepConstantFishing(scenario, job);
    QJsonArray rows;
    for (const ConstantCurve& curve : curves)
        rows << QJsonObject{{"scenario", curve.variant.code()},
                            {"best", curve.best ? pointJson(*curve.best) : QJsonValue()},
                            {"points", toJsonArray(curve.points, pointJson)}};
    return {{{"scenario", variantOf(scenario).code()}, {"curves", rows}},
            presentConstantCurves(scenario, curves)};
}

Output historyOutput(const Scenario& scenario, const Job& job) {
    const HistoryComparison comparison = compareWithHistory(scenario, job);
    return {{{"historical", detailedJson(comparison.historical)},
             {"optimal", detailedJson(comparison.optimal)},
             {"share_optimum_wins", comparison.shareOptimumWins}},
            presentHistory(scenario, comparison)};
}

Output shadowCostOutput(const Scenario& scenario, const Job& job) {
    const std::vector<LimitedHarvest> all = shadowCosts(scenario, job);
    QJsonArray rows;
    for (const auto& [limits, harvest, cost] : all)
        rows << harvestJson(harvest, {{"min_change", toJson(limits.min)},
                                      {"max_change", toJson(limits.max)},
                                      {"shadow_cost", cost ? cost->mean : QJsonValue()},
                                      {"shadow_cost_standard_error",
                                       cost && harvest.value.standardDeviation ? cost->standardError
                                                                               : QJsonValue()}});
    return {{{"limits", rows}}, presentShadowCosts(scenario, all)};
}

struct HarvestStudy {
    Output (*run)(const Scenario&, const Job&);
    Results result;
};
const QMap<QString, HarvestStudy> harvestStudies{
    {"optimum", {optimumOutput, result::optimum}},
    {"combinations", {combinationsOutput, result::combinations}},
    {"scenarios", {variantsOutput, result::scenarios}},
    {"constant", {curvesOutput, result::constant}},
    {"history", {historyOutput, result::history}},
    {"shadow-cost", {shadowCostOutput, result::shadowCost}}};

Output runHarvest(const Invocation& call) {
    call.refuseBoth("constant", "study");
    const QString study = call.has("study") ? call.text("study") : "optimum";
    requireAmong("study", {study}, harvestStudies.keys());
    const auto fishing = call.number("constant", fishingMortalityRange);
    const auto scenario = call.scenario<Scenario>();
    Output output = fishing ? heldOutput(scenario, *fishing, call.job)
                            : harvestStudies[study].run(scenario, call.job);
    output.json["currency"] = scenario.currency;
    output.about = scenario.about;
    output.idlePaths =
        pathsNotAffecting(fishing ? result::held : harvestStudies[study].result, scenario);
    return output;
}

} // namespace

Command harvestCommand() {
    return {.name = "harvest",
            .operands = {"FILE"},
            .summary = Tr::tr("Find the most profitable fishing mortality for each year of an "
                              "age-structured stock."),
            .options =
                {{"constant", "F",
                  Tr::tr("Simulate this fishing mortality every year, without optimising.")},
                 {"study", "NAME",
                  Tr::tr("Run one of these studies: %1.").arg(harvestStudies.keys().join(", "))}},
            .run = runHarvest};
}

} // namespace pesca::cli
