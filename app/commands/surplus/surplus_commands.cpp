#include "app/cli/command.h"

#include "app/cli/table_options.h"
#include "core/common/tr.h"
#include "core/io/files.h"
#include "core/surplus/data_import.h"
#include "core/surplus/retrospective.h"
#include "core/surplus/stock_paths.h"
#include "ui/results/surplus/presentations.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>

namespace pesca::cli {
namespace {

using namespace surplus;

// In the JSON, what the data do not give is null.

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
    json["p"] = known(best.p);
    json["sigma"] = known(fit.sigma);
    json["biomass_at_msy"] = known(best.biomassAtMsy());
    json["harvest_rate_at_msy"] = known(best.harvestRateAtMsy());
    const QStringList boundKeys{"r", "k", "p", "biomass"};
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
    json["r_squared"] = assessment.rSquared();
    json["observations"] = int(assessment.fittedYears().size());
    if (const EquilibriumFit* fit = assessment.equilibrium()) {
        json["slope"] = fit->curve.slope;
        json["intercept"] = fit->curve.intercept;
    } else {
        addDynamicKeys(json, assessment);
    }
    return json;
}

QJsonObject stockYearJson(const Assessment& assessment, const StockYear& year) {
    const bool known = !assessment.isExact();
    return {{"year", year.year},
            {"biomass", year.biomass},
            {"relative_biomass", year.relativeBiomass},
            {"relative_biomass_interval", QJsonArray{onlyIf(known, year.relativeSpread.low90),
                                                     onlyIf(known, year.relativeSpread.high90)}},
            {"risk_below_bmsy", onlyIf(known, year.riskBelowBmsy)},
            {"risk_exhausted", onlyIf(known, year.riskExhausted)}};
}

QJsonObject assessmentJson(const Assessment& assessment) {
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

QJsonObject statusJson(const Assessment& assessment, const StockStatus& status) {
    const DynamicFit& fit = *assessment.dynamic();
    QJsonArray years;
    for (const StockYear& year : status.years) {
        QJsonObject entry = stockYearJson(assessment, year);
        entry["relative_harvest_rate"] =
            fit.covers(year.year) ? fit.relativeHarvestRate(year.year) : QJsonValue();
        years << entry;
    }
    return {{"years", years},
            {"risk_above_fmsy", onlyIf(!assessment.isExact(), status.riskAboveFmsy)}};
}

QJsonObject retrospectiveJson(const Retrospective& result) {
    QJsonArray peels;
    for (const auto& [year, fit] : result.peels)
        peels << QJsonObject{{"last_year", year},
                             {"msy", fit ? fit->estimate.production.msy() : QJsonValue()},
                             {"biomass", fit ? fit->biomassIn(year) : QJsonValue()}};
    return {{"fits", peels},
            {"rho_biomass", toJson(result.biomassRho)},
            {"rho_relative_biomass", toJson(result.relativeBiomassRho)}};
}

QJsonObject projectionJson(const Assessment& assessment, const Projection& projection) {
    const auto yearJson = std::bind_front(stockYearJson, std::cref(assessment));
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
    if (fit.assessment)
        return estimatesJson(*fit.assessment);
    QJsonObject entry = fitChoiceJson(fit.model, fit.method);
    entry["msy"] = QJsonValue();
    entry["error"] = fit.failure();
    return entry;
}

// --model and --method are short for --set.
void addChoiceOverride(Invocation& call, const QString& option,
                       const std::vector<Option>& choices) {
    if (!call.has(option))
        return;
    const Field field{.type = FieldType::Choice, .value = call.text(option), .options = choices};
    if (const auto message = checkValue(field))
        throw InputError("--" + option + ": " + *message);
    call.options["set"] << option + '=' + call.text(option);
}

// By content too, since a mailed scenario may have lost its extension.
bool isScenarioFile(const QString& path) {
    static const QRegularExpression kindKey(R"(^\s*kind\s*=)", QRegularExpression::MultilineOption);
    return path.endsWith(".pesca", Qt::CaseInsensitive) ||
           kindKey.match(QString::fromLatin1(readFile(path).left(4096))).hasMatch();
}

Scenario readSurplusInput(Invocation call, QStringList& warnings) {
    if (call.text("model") == "pella-tomlinson" && !call.has("method"))
        call.options["set"].prepend("method=dynamic");
    addChoiceOverride(call, "model", modelOptions());
    addChoiceOverride(call, "method", methodOptions());
    if (isScenarioFile(call.file()))
        return call.scenario<Scenario>();
    const DataTable table = readTable(call, wantedDataColumns());
    warnings = table.warnings();
    const QString text = scenarioText(withImportedData({}, table));
    return parseScenario(text, call.file(), call.overrides()).scenario.as<Scenario>();
}

void addBiomassStudies(Output& output, const Assessment& assessment, const Job& job) {
    const StockStatus status = stockStatus(assessment, job);
    const Retrospective peels = retrospective(assessment, job);
    const Projection projection = project(assessment, job);
    appendPresentation(output.presentation, presentStatus(assessment, status));
    appendPresentation(output.presentation, presentRetrospective(assessment, peels));
    appendPresentation(output.presentation, presentProjection(assessment, projection));
    output.json["status"] = statusJson(assessment, status);
    output.json["retrospective"] = retrospectiveJson(peels);
    output.json["projection"] = projectionJson(assessment, projection);
}

Output runSurplusStudies(const Scenario& scenario, bool compares, const Job& job) {
    const double split = compares ? 0.2 : 1;
    const Assessment assessment = assess(scenario, job.part(0, split));
    Output output{assessmentJson(assessment), presentFit(assessment), scenario.about};
    if (assessment.dynamic() != nullptr && assessment.optimum)
        addBiomassStudies(output, assessment, job.quiet());
    if (compares) {
        const auto fits = compareMethods(scenario, job.part(split, 1));
        // First, so that it is what --table and --chart write.
        Presentation comparison = presentComparison(fits);
        appendPresentation(comparison, output.presentation);
        output.presentation = comparison;
        output.json["comparison"] = toJsonArray(fits, comparedJson);
    }
    return output;
}

QStringList unusedKeys(const Scenario& scenario, bool compares) {
    QStringList keys;
    if (scenario.method == Method::Equilibrium)
        keys << QStringList{"projection", "retrospective"};
    if (scenario.model != Model::PellaTomlinson && !compares)
        keys << "dynamic.shape";
    return keys;
}

Output runSurplus(const Invocation& call) {
    QStringList readingWarnings;
    const Scenario scenario = readSurplusInput(call, readingWarnings);
    try {
        Output output = runSurplusStudies(scenario, call.has("compare"), call.job);
        output.presentation.notes = Notes(readingWarnings) << output.presentation.notes;
        output.unusedKeys = unusedKeys(scenario, call.has("compare"));
        return output;
    } catch (const InputError& error) {
        // A row that was left out is often why the fit lacks a year.
        readingWarnings.prepend(displayPath(call.file()) + ": " + error.message());
        throw InputError(readingWarnings.join('\n'));
    }
}

} // namespace

Command surplusCommand() {
    return {.name = "surplus",
            .operands = {"FILE"},
            .summary = Tr::tr("Maximum sustainable yield, from a scenario or from a table with a "
                              "year and two of catch, effort and CPUE."),
            .options = withTableOptions(
                {{"model", "NAME",
                  Tr::tr("schaefer (the default for a table), fox or "
                         "pella-tomlinson.")},
                 {"method", "NAME", Tr::tr("equilibrium (the default for a table) or dynamic.")},
                 {"compare", {}, Tr::tr("Also fit every other model and method.")}}),
            .run = runSurplus};
}

} // namespace pesca::cli
