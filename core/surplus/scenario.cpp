#include "core/surplus/scenario.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/surplus/production.h"

#include <set>

namespace pesca::surplus {
namespace {

void declareModel(FieldVisitor& visitor, Scenario& scenario) {
    visitor.group({.label = Tr::tr("Model"), .startsOpen = true, .rowName = Tr::tr("No.")});
    const bool modelChanged = visitor.choice(
        scenario.model, modelOptions(),
        {.key = "model",
         .label = Tr::tr("Model"),
         .optional = true,
         .help = Tr::tr("Production peaks at half the unfished biomass in Schaefer's model, and at "
                        "37% in Fox's. Pella-Tomlinson lets the peak move, and needs the dynamic "
                        "or the state-space method.")});
    // In the window the other choice gives way, so that neither is ever refused.
    if (modelChanged && visitor.isEditing() && scenario.model == Model::PellaTomlinson &&
        scenario.method == Method::Equilibrium)
        scenario.method = Method::Dynamic;
    const bool methodChanged = visitor.choice(
        scenario.method, methodOptions(),
        {.key = "method",
         .label = Tr::tr("Method"),
         .optional = true,
         .help =
             Tr::tr("The equilibrium method assumes that the stock has settled to each year's "
                    "effort. The dynamic method follows the biomass from year to year. "
                    "The state-space method adds good and bad years, and takes several indices.")});
    if (methodChanged && visitor.isEditing() && scenario.method == Method::Equilibrium &&
        scenario.model == Model::PellaTomlinson)
        scenario.model = Model::Schaefer;
    visitor.number(scenario.predatorShare,
                   {.key = "predator_share",
                    .label = Tr::tr("Share for seabirds"),
                    .unit = units::percent(),
                    .range = {.min = 0, .max = 1, .excludesMax = true},
                    .optional = true,
                    .help = Tr::tr("The part of MSY left to seabirds and other predators. The "
                                   "rest is the fishery's quota.")});
    visitor.numbers(scenario.excludedYears,
                    {.key = "excluded_years",
                     .label = Tr::tr("Years switched off"),
                     .range = yearRange,
                     .optional = true,
                     .help = Tr::tr("Their CPUE is left out of the fit; the dynamic method still "
                                    "takes their catch from the stock. Type them as 1965; 1970, or "
                                    "click their points on a chart.")});
}

void declareData(FieldVisitor& visitor, DataColumns& data) {
    visitor.group({.key = "data",
                   .label = Tr::tr("Catch and effort"),
                   .help = Tr::tr("A year, and any two of catch, effort and CPUE."),
                   .startsOpen = true,
                   .columns = true});
    visitor.numbers(data.year, {.key = "year",
                                .label = Tr::tr("Year"),
                                .range = yearRange,
                                .help = Tr::tr("One row for each year. Decimals give the time of "
                                               "the CPUE: 2012.5 is the middle of 2012.")});
    const auto amounts = [&](Series& column, const char* key, const QString& label,
                             const QString& help) {
        visitor.series(
            column,
            {.key = key, .label = label, .range = amountRange, .optional = true, .help = help});
    };
    amounts(data.catches, "catch", Tr::tr("Catch"),
            Tr::tr("The year's total catch, in the catch unit."));
    amounts(data.effort, "effort", Tr::tr("Effort"), Tr::tr("The year's total fishing effort."));
    amounts(
        data.cpue, "cpue", Tr::tr("CPUE"),
        Tr::tr("Catch per unit of effort, or another index that is proportional to the biomass."));
}

void declareUnits(FieldVisitor& visitor, Scenario& scenario) {
    visitor.group({.label = Tr::tr("Units and axes")});
    visitor.text(scenario.catchUnit,
                 {.key = "catch_unit",
                  .label = Tr::tr("Catch unit"),
                  .optional = true,
                  .help = Tr::tr("t, kt (thousand t), Mt (million t) or any other. It labels the "
                                 "results, and converts nothing."),
                  .unitOf = {"data.", "projection.catch", "prior.k"}});
    visitor.text(scenario.effortUnit,
                 {.key = "effort_unit",
                  .label = Tr::tr("Effort unit"),
                  .optional = true,
                  .help = Tr::tr("Such as trips or days at sea. It labels the results, and "
                                 "converts nothing."),
                  .unitOf = {"data.", "chart_max_effort"}});
    visitor.number(
        scenario.chartMaxEffort,
        {.key = "chart_max_effort",
         .label = Tr::tr("Draw effort up to"),
         .range = positiveUpTo(amountRange.max),
         .help = Tr::tr("Where the effort axis ends. If not set, at about twice the "
                        "effort at MSY."),
         .scope = scenario.method == Method::StateSpace ? Scope::FileOnly : Scope::Everywhere,
         .whenEmpty = Tr::tr("automatic")});
}

void declareDynamic(FieldVisitor& visitor, DynamicOptions& options, Model model) {
    visitor.group({.key = "dynamic", .label = Tr::tr("Starting biomass and shape")});
    visitor.number(options.initialBiomassFraction,
                   {.key = "initial_biomass_fraction",
                    .label = Tr::tr("Starting biomass"),
                    .symbol = "B/K",
                    .unit = units::percent(),
                    .range = {0.01, 1},
                    .help = Tr::tr("The biomass in the first year, as a share of the unfished one. "
                                   "If not set, it is estimated. The dynamic method keeps 100% "
                                   "unless the data clearly ask for less."),
                    .whenEmpty = Tr::tr("from the data")});
    visitor.number(
        options.shape,
        {.key = "shape",
         .label = Tr::tr("Pella-Tomlinson shape"),
         .symbol = "p",
         .range = {0, maxShape},
         .help = Tr::tr(
             "1 gives Schaefer's model and 0 gives Fox's. If not set, it is "
             "estimated, which the state-space method cannot do. The other two models ignore it."),
         .scope = model == Model::PellaTomlinson ? Scope::Everywhere : Scope::FileOnly,
         .whenEmpty = Tr::tr("estimated"),
         .affects = model == Model::PellaTomlinson ? everyResult : result::otherMethods});
}

void declareStudyOptions(FieldVisitor& visitor, Scenario& scenario) {
    // The state-space method has no bootstrap, but takes its seed.
    const bool isBootstrapped = scenario.method != Method::StateSpace;
    visitor.group({.key = "bootstrap", .label = Tr::tr("Intervals")});
    visitor.integer(
        scenario.bootstrapReplicates,
        {.key = "replicates",
         .label = Tr::tr("Replicates"),
         .range = {100, limits::replicates},
         .optional = true,
         .help =
             Tr::tr("How many times the residuals are resampled and the model is fitted again."),
         .scope = isBootstrapped ? Scope::Everywhere : Scope::FileOnly,
         .affects = isBootstrapped ? everyResult : result::otherMethods});
    declareSeed(visitor, scenario.seed);

    const Results ofDynamics = scenario.method == Method::Equilibrium ? 0 : everyResult;
    visitor.group({.key = "retrospective",
                   .label = Tr::tr("Retrospective"),
                   .onStudyPage = true,
                   .affects = ofDynamics});
    visitor.integer(scenario.retrospectiveYears,
                    {.key = "years",
                     .label = Tr::tr("Years to remove"),
                     .range = {1, 20},
                     .help = Tr::tr("The model is fitted again without the last year, without the "
                                    "last two, and so on up to this many.")});

    visitor.group({.key = "projection",
                   .label = Tr::tr("Projection"),
                   .onStudyPage = true,
                   .affects = ofDynamics});
    visitor.number(
        scenario.projectedCatch,
        {.key = "catch",
         .label = Tr::tr("Yearly catch"),
         .unit = biomassUnit(scenario),
         .range = amountRange,
         .help = Tr::tr("Taken in every projected year. If not set, the catch of the last year."),
         .whenEmpty = Tr::tr("the last catch")});
    visitor.integer(scenario.projectedYears,
                    {.key = "years",
                     .label = Tr::tr("Years to project"),
                     .range = {1, limits::timeSteps},
                     .help = Tr::tr("How many years of that catch follow the data.")});
}

void checkEachOnce(const std::vector<double>& years, const QString& path) {
    std::set<double> seen;
    for (const double year : years) {
        if (!seen.insert(year).second)
            reject(path, Tr::tr("The year %1 appears twice. Give each year once.")
                             .arg(formatEditable(year)));
    }
}

} // namespace

std::vector<Option> modelOptions() {
    return {{"schaefer", "Schaefer"}, {"fox", "Fox"}, {"pella-tomlinson", "Pella-Tomlinson"}};
}

std::vector<Option> methodOptions() {
    return {{"equilibrium", Tr::tr("Equilibrium")},
            {"dynamic", Tr::tr("Dynamic")},
            {"state-space", Tr::tr("State-space")}};
}

void declareFields(FieldVisitor& visitor, Scenario& scenario) {
    declareModel(visitor, scenario);
    declareData(visitor, scenario.data);
    declareIndices(visitor, scenario);
    declareUnits(visitor, scenario);
    declareDynamic(visitor, scenario.dynamic, scenario.model);
    declareStateSpace(visitor, scenario);
    declareStudyOptions(visitor, scenario);
}

// A table that is still being typed is usable: the fit says what it lacks.
void checkRules(const Scenario& scenario) {
    if (scenario.model == Model::PellaTomlinson && scenario.method == Method::Equilibrium)
        reject("model", Tr::tr("The Pella-Tomlinson model needs the dynamic or the state-space "
                               "method. Choose one of them, or another model."));
    const DataColumns& data = scenario.data;
    checkColumn(data.catches, data.year, "data.catch");
    checkColumn(data.effort, data.year, "data.effort");
    checkColumn(data.cpue, data.year, "data.cpue");
    checkEachOnce(transformed(data.year, [](double time) { return std::floor(time); }),
                  "data.year");
    checkEntries("index", scenario.indices, [](const AbundanceIndex& index) {
        checkColumn(index.value, index.year, "value");
        checkEachOnce(index.year, "year");
    });
    checkEachOnce(scenario.excludedYears, "excluded_years");
    for (const double year : scenario.excludedYears) {
        if (year != std::floor(year))
            reject("excluded_years",
                   Tr::tr("%1 is not a year. Use whole numbers.").arg(formatEditable(year)));
    }
}

Scenario withYearToggled(Scenario scenario, int year) {
    if (std::erase(scenario.excludedYears, year) == 0) {
        scenario.excludedYears.push_back(year);
        std::ranges::sort(scenario.excludedYears);
    }
    return scenario;
}

Unit biomassUnit(const Scenario& scenario) {
    const QString typed = scenario.catchUnit.simplified();
    return {typed == "Mt"   ? units::millionTonnes().label
            : typed == "kt" ? units::thousandTonnes().label
                            : typed};
}

Unit yearlyCatchUnit(const Scenario& scenario) {
    return {Tr::tr("%1 per year").arg(biomassUnit(scenario).label).trimmed()};
}

} // namespace pesca::surplus
