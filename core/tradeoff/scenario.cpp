#include "core/tradeoff/scenario.h"

#include "core/common/spelling.h"
#include "core/common/transformed.h"
#include "core/fields/field_edits.h"
#include "core/fields/field_tree.h"
#include "core/tradeoff/environments/climate_paths.h"

namespace pesca::tradeoff {
namespace {

bool anyRule(const Scenario& scenario, const std::function<bool(const Rule&)>& test) {
    return std::ranges::any_of(scenario.policies, test, &Policy::rule);
}

void declareStudies(FieldVisitor& visitor, Scenario& scenario) {
    declare(visitor, scenario.decision, scenario.uncertainty.exists());
    visitor.affecting(result::shock, [&] {
        declare(visitor, scenario.shock);
        declare(visitor, scenario.climateIndex);
    });

    visitor.group({.key = "forecast", .label = Tr::tr("Forecasts"), .onStudyPage = true});
    visitor.number(
        scenario.forecastSkill,
        {.key = "skill",
         .label = Tr::tr("Forecast skill"),
         .range = {0, 1},
         .help = Tr::tr("A forecast's correlation with the part of ln Q that today's Q does not "
                        "predict. 0 is useless, and 1 is perfect."),
         .affects = result::forecast | (anyRule(scenario, usesForecasts) ? result::ofRules : 0)});

    visitor.group({.key = "across_environments",
                   .label = Tr::tr("Across environments"),
                   .onStudyPage = true});
    visitor.choice(
        scenario.criterion,
        {{"weighted-mean", Tr::tr("The weighted mean")}, {"worst-case", Tr::tr("The worst case")}},
        {.key = "criterion",
         .label = Tr::tr("Optimise one setting for"),
         .help = Tr::tr("What is maximised, across all environments, when one setting is sought "
                        "for each policy."),
         .affects = result::acrossEnvironments});
}

void declareBiology(FieldVisitor& visitor, Scenario& scenario) {
    const bool hasDraws = scenario.uncertainty.exists();
    const Results ofStock = hasDraws ? result::decision | result::hindcast : result::ofModel;
    visitor.affecting(ofStock | (scenario.priors.startWeightG ? 0 : result::historyFit),
                      [&] { declare(visitor, scenario.stock, hasDraws); });
    visitor.affecting(result::ofModel | result::historyFit, [&] {
        declare(visitor, scenario.growth);
        declare(visitor, scenario.mortality,
                !scenario.priors.of[Estimated::MortalityPerYear].median);
        declare(visitor, scenario.recruitment);
    });
    if (visitor.isEditing() && hasDraws && isFitted(scenario.recruitment.form) &&
        scenario.recruitment.form != scenario.uncertainty.mediansOf)
        showMediansOf(scenario.recruitment.form, scenario);
    visitor.affecting(hasDraws ? result::ofModel : 0,
                      [&] { declare(visitor, scenario.uncertainty); });
}

void declareFishery(FieldVisitor& visitor, Scenario& scenario) {
    Economy& economy = scenario.economy;
    const double elasticityBefore = economy.stockElasticity;
    declare(visitor, economy);
    // So that the first move of b's slider is not refused.
    if (visitor.isEditing() && economy.stockElasticity != elasticityBefore &&
        !economy.referenceBiomassT)
        economy.referenceBiomassT = std::max(1.0, startState(scenario.stock).total());
    declare(visitor, scenario.objective);
    declare(visitor, scenario.referencePoints,
            anyRule(scenario, [](const Rule& rule) { return reads(rule, formula::Target); }));
    declare(visitor, scenario.management);
    declare(visitor, scenario.fleet);
    const bool anyRandom = scenario.uncertainty.exists() ||
                           std::ranges::any_of(scenario.environments, [&](const Environment& one) {
                               return isRandom(scenario, one);
                           });
    declare(visitor, scenario.simulation, anyRandom);
}

void followRename(const FieldVisitor& visitor, QString& reference, const QString& before,
                  const QString& now) {
    if (visitor.isEditing() && !before.isEmpty() && reference == before)
        reference = now;
}

void declareLists(FieldVisitor& visitor, Scenario& scenario) {
    visitor.list(scenario.environments,
                 {.key = "environment",
                  .label = Tr::tr("Environments"),
                  .minEntries = 1,
                  .rowName = Tr::tr("Season")},
                 [&](Environment& environment) {
                     const QString before = environment.name;
                     visitor.affecting(result::ofModel, [&] {
                         declare(visitor, environment, scenario.simulation.seasons,
                                 scenario.criterion == Criterion::WeightedMean);
                     });
                     for (Situation& situation : scenario.situations)
                         followRename(visitor, situation.environment, before, environment.name);
                     followRename(visitor, scenario.uncertainty.environment, before,
                                  environment.name);
                 });
    visitor.list(
        scenario.policies, {.key = "policy", .label = Tr::tr("Policies"), .minEntries = 1},
        [&](Policy& policy) {
            const QString& varied = scenario.sensitivity.policy;
            const bool isVaried =
                varied.isEmpty() ? &policy == &scenario.policies.front() : varied == policy.name;
            const QString before = policy.name;
            const QString typeBefore = visitor.isEditing() ? ruleLabel(policy.rule) : QString();
            visitor.affecting((result::ofRules | result::decision) &
                                  ~(isVaried ? 0 : result::sensitivity),
                              [&] { declare(visitor, policy); });
            if (visitor.isEditing() && typeBefore != ruleLabel(policy.rule)) {
                policy.rule = scaledRule(policy.rule, scenario.referencePoints.scale());
                // A rule that is named for its type stays so.
                if (before.startsWith(typeBefore))
                    policy.name = uniqueName(ruleLabel(policy.rule), scenario.policyNames());
            }
            for (Policy& other : scenario.policies)
                followRename(visitor, other.tunedFrom, before, policy.name);
            followRename(visitor, scenario.presentPolicy, before, policy.name);
            followRename(visitor, scenario.sensitivity.policy, before, policy.name);
        });
}

void checkEnvironment(const Scenario& scenario, const Environment& environment) {
    if (const auto* history = std::get_if<HistoryEnvironment>(&environment.climate);
        history != nullptr && std::ranges::adjacent_find(history->index, [](auto one, auto next) {
                                  return one && next;
                              }) == history->index.end())
        reject("index", Tr::tr("A climate history needs at least two seasons."));
    const auto* table = std::get_if<TableEnvironment>(&environment.climate);
    if (table == nullptr)
        return;
    const NumberTable& q = table->values;
    if (q.rows() < scenario.simulation.seasons)
        reject("values", Tr::tr("The table of “%1” has %2 rows, and the simulation has %3 "
                                "seasons. Add rows or simulate fewer seasons.")
                             .arg(excerpt(environment.name), QString::number(q.rows()),
                                  QString::number(scenario.simulation.seasons)));
    for (int row = 0; row < q.rows() && scenario.recruitment.response == Response::Linear; ++row) {
        for (int column = 0; column < q.columns(); ++column) {
            if (q.at(row, column) <= 0)
                reject("values", Tr::tr("In the table of “%1”, Q is not above 0 in row %2, column "
                                        "%3. Only the exponential response allows that.")
                                     .arg(excerpt(environment.name), QString::number(row + 1),
                                          QString::number(column + 1)));
        }
    }
}

} // namespace

void Scenario::setDynamics(const Dynamics& given) {
    mortality = given.mortality;
    recruitment = given.recruitment;
    management = given.management;
}

Model Scenario::model() const {
    Mortality known = mortality;
    if (uncertainty.exists())
        known.fraction = seasonalMortality(medianMortalityPerYear(*this));
    return {growth, known, recruitment, economy};
}

Stock Scenario::simulatedStock() const {
    if (!uncertainty.exists())
        return stock;
    const auto median = [&](RecruitmentForm form) { return uncertainty.medians(form).stock; };
    const State<double> ricker = median(RecruitmentForm::Ricker).scaled(uncertainty.rickerWeight);
    const State<double> other =
        median(RecruitmentForm::BevertonHolt).scaled(1 - uncertainty.rickerWeight);
    return {ricker.adults + other.adults, ricker.number + other.number,
            ricker.juveniles + other.juveniles, uncertainty.startSeason, uncertainty.startYear};
}

QStringList Scenario::environmentNames() const {
    return textsOf(environments, &Environment::name);
}

QStringList Scenario::policyNames() const {
    return textsOf(policies, &Policy::name);
}

int Scenario::presentRule() const {
    return std::max(0, int(policyNames().indexOf(presentPolicy)));
}

std::optional<double> Scenario::fittedClimateCv() const {
    const int fitted = fittedEnvironment();
    const auto* climate =
        fitted >= 0 ? std::get_if<LognormalEnvironment>(&environments[fitted].climate) : nullptr;
    return climate != nullptr ? std::optional(climate->cv) : std::nullopt;
}

bool hasNoiseBesidesClimate(const Scenario& scenario) {
    return scenario.uncertainty.exists() || scenario.recruitment.sigma > 0 ||
           scenario.mortality.sigma > 0 ||
           std::ranges::max(scenario.management.simulatedSurveyCv()) > 0;
}

bool isRandom(const Scenario& scenario, const Environment& environment) {
    return hasNoiseBesidesClimate(scenario) || isRandom(environment.climate);
}

void declareFields(FieldVisitor& visitor, Scenario& scenario) {
    declareBiology(visitor, scenario);
    declareFishery(visitor, scenario);
    declareStudies(visitor, scenario);
    declareLists(visitor, scenario);
    declareGoals(visitor, scenario);
    visitor.affecting(result::sensitivity,
                      [&] { declare(visitor, scenario.sensitivity, scenario); });
    visitor.affecting(result::historyFit, [&] { declare(visitor, scenario.priors); });
    visitor.affecting(result::historyFit | result::hindcast | result::decision |
                          (scenario.uncertainty.exists() ? result::ofModel : 0),
                      [&] { declare(visitor, scenario.history); });
}

std::vector<FieldValue> valuesAffecting(Results results, Scenario scenario) {
    return pesca::valuesAffecting(results,
                                  [&](FieldVisitor& visitor) { declareFields(visitor, scenario); });
}

void checkRules(const Scenario& scenario) {
    if (scenario.simulation.burnIn >= scenario.simulation.seasons)
        reject("simulation.burn_in",
               Tr::tr("The seasons left out (%1) must be fewer than those simulated (%2).")
                   .arg(scenario.simulation.burnIn)
                   .arg(scenario.simulation.seasons));
    if (scenario.referencePoints.targetBiomassT < scenario.referencePoints.limitBiomassT)
        reject("reference_points.target_biomass_t",
               Tr::tr("The target biomass must not be below the limit biomass."));
    if (scenario.economy.stockElasticity != 1 && !scenario.economy.referenceBiomassT)
        reject("economy.reference_biomass_t",
               Tr::tr("Where b is below 1, give the biomass at which the cost θ holds."));
    checkHistory(scenario.history);
    checkUncertainty(scenario);
    checkShock(scenario.shock, scenario.climateIndex);
    checkEntries("environment", scenario.environments,
                 [&](const Environment& one) { checkEnvironment(scenario, one); });
    checkEntries("policy", scenario.policies, [](const Policy& policy) {
        if (const auto problem = ruleProblem(policy.rule))
            reject(problem->path, problem->message);
    });
    checkGoals(scenario);
}

std::vector<std::optional<RecruitmentForm>> curvesOf(const Scenario& scenario) {
    if (!scenario.uncertainty.exists())
        return {std::nullopt};
    std::vector<std::optional<RecruitmentForm>> curves;
    if (scenario.uncertainty.rickerWeight > 0)
        curves.emplace_back(RecruitmentForm::Ricker);
    if (scenario.uncertainty.rickerWeight < 1)
        curves.emplace_back(RecruitmentForm::BevertonHolt);
    return curves;
}

Scenario underCurve(Scenario scenario, RecruitmentForm form) {
    scenario.uncertainty.rickerWeight = form == RecruitmentForm::Ricker ? 1 : 0;
    return scenario;
}

} // namespace pesca::tradeoff
