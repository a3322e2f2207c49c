#include "core/tradeoff/goals.h"

#include "core/common/spelling.h"
#include "core/common/transformed.h"
#include "core/fields/named_choice.h"
#include "core/tradeoff/indicators.h"
#include "core/tradeoff/scenario.h"

namespace pesca::tradeoff {
namespace {

void declarePredator(FieldVisitor& visitor, Predator& predator, std::vector<Goal>& goals) {
    if (const QString before = predator.name;
        visitor.text(predator.name, entryNameSpec()) && visitor.isEditing()) {
        for (Goal& goal : goals)
            goal.predator =
                goal.predator == before && !before.isEmpty() ? predator.name : goal.predator;
    }
    visitor.number(
        predator.needsT,
        {.key = "needs_t",
         .label = Tr::tr("Needs in the sea"),
         .unit = units::millionTonnes(),
         .range = {0, mostTonnes},
         .help = Tr::tr("A season that leaves less total biomass after the catch is lean. It is "
                        "your threshold: PESCA does not predict the predator's numbers.")});
    visitor.integer(predator.spellSeasons,
                    {.key = "spell_seasons",
                     .label = Tr::tr("Length of a bad spell"),
                     .unit = units::seasons(),
                     .range = {1, limits::timeSteps},
                     .optional = true,
                     .help = Tr::tr("So many lean seasons in a row count as a long spell.")});
}

// Its key is empty if the goal names none.
Indicator subjectOf(const Goal& goal) {
    const std::vector<Indicator> all = indicators();
    const auto found = std::ranges::find(all, goal.indicator, &Indicator::key);
    return found != all.end() ? *found : Indicator();
}

// The window has a direction and one bound for the file's two keys.
void declareBound(FieldVisitor& visitor, Goal& goal, const Unit& unit) {
    const auto fileSpec = [&](const char* key, const QString& label) {
        return FieldSpec{.key = key,
                         .label = label,
                         .unit = unit,
                         .help = Tr::tr("A goal has one of these two bounds."),
                         .scope = Scope::FileOnly};
    };
    visitor.number(goal.atMost, fileSpec("at_most", Tr::tr("At most")));
    visitor.number(goal.atLeast, fileSpec("at_least", Tr::tr("At least")));
    std::size_t direction = goal.atMost ? 0 : 1;
    double bound = goal.boundIn(false).value_or(0);
    const bool turned = visitor.choice(
        direction, {{"at_most", Tr::tr("At most")}, {"at_least", Tr::tr("At least")}},
        {.key = "direction",
         .label = Tr::tr("It must be"),
         .help = Tr::tr("In every ordinary situation, and under each curve."),
         .scope = Scope::WindowOnly});
    if (visitor.number(bound, {.key = "bound",
                               .label = Tr::tr("Bound"),
                               .unit = unit,
                               .help = Tr::tr("In every ordinary situation, and under each curve."),
                               .scope = Scope::WindowOnly}) ||
        turned) {
        goal.atMost = direction == 0 ? std::optional(bound) : std::nullopt;
        goal.atLeast = direction == 1 ? std::optional(bound) : std::nullopt;
    }
}

// Another indicator would need another unit, name and bound, so the window adds a goal for it.
void declareGoal(FieldVisitor& visitor, Goal& goal, const QStringList& predators) {
    visitor.text(goal.name, entryNameSpec());
    visitor.text(goal.indicator, {.key = "indicator",
                                  .label = Tr::tr("Indicator"),
                                  .optional = true,
                                  .help = Tr::tr("The JSON key of any indicator."),
                                  .scope = Scope::FileOnly});
    const Indicator subject = subjectOf(goal);
    FieldSpec predator{
        .key = "predator",
        .label = Tr::tr("Predator"),
        .optional = true,
        .help = Tr::tr("For lean seasons and long spells: the name of one of the predators."),
        .scope = Scope::FileOnly};
    if (subject.group == IndicatorGroup::Predators)
        declareName(visitor, goal.predator, optionsNamed(predators), std::move(predator));
    else
        visitor.text(goal.predator, predator);
    const Unit& unit = subject.column.unit;
    declareBound(visitor, goal, unit);
    visitor.number(
        goal.underStress,
        {.key = "under_stress",
         .label = Tr::tr("Under stress"),
         .unit = unit,
         .help = Tr::tr("The bound in stress situations. If not set, they do not judge this goal."),
         .whenEmpty = Tr::tr("not judged")});
}

void declareSituation(FieldVisitor& visitor, Situation& situation,
                      const QStringList& environments) {
    visitor.text(situation.name, entryNameSpec());
    declareName(visitor, situation.environment, optionsNamed(environments),
                {.key = "environment",
                 .label = Tr::tr("Environment"),
                 .help = Tr::tr("The name of one of the environments; the first by default.")});
    visitor.number(situation.weight,
                   {.key = "weight",
                    .label = Tr::tr("Weight"),
                    .range = {0, 1e6},
                    .optional = true,
                    .help = Tr::tr("How much an ordinary situation counts in a rule's profit.")});
    visitor.flag(situation.isStress,
                 {.key = "stress",
                  .label = Tr::tr("Stress test"),
                  .help = Tr::tr("Only goals with a bound under stress are judged there, and its "
                                 "profit does not count.")});
    visitor.texts(situation.set, {.key = "set",
                                  .label = Tr::tr("Changes"),
                                  .optional = true,
                                  .help = Tr::tr("Each is KEY=VALUE or KEY*=FACTOR, as for --set."),
                                  .scope = Scope::FileOnly,
                                  .length = {0, limits::listEntries}});
}

QString unknownName(const QString& sentence, const QString& user, const QString& name,
                    const QStringList& known) {
    const QString said = sentence.arg(excerpt(user), excerpt(name));
    return known.isEmpty()
               ? said
               : said + ' ' +
                     Tr::tr("The nearest known one is %1.").arg(inQuotes(nearestWord(name, known)));
}

void checkGoal(const Goal& goal, const Scenario& scenario) {
    const Indicator subject = subjectOf(goal);
    const QStringList predators = textsOf(scenario.predators, &Predator::name);
    if (subject.key.isEmpty())
        reject("indicator",
               unknownName(Tr::tr("The goal “%1” names the indicator “%2”, and there is none."),
                           goal.name, goal.indicator, textsOf(indicators(), &Indicator::key)));
    if ((subject.group == IndicatorGroup::Predators && predators.size() != 1 &&
         goal.predator.isEmpty()))
        reject("predator",
               Tr::tr("The goal “%1” needs a predator. Name one of the scenario's, or add one.")
                   .arg(excerpt(goal.name)));
    if (!goal.predator.isEmpty() && !predators.contains(goal.predator))
        reject("predator", unknownName(Tr::tr("The goal “%1” needs the predator “%2”. Keep "
                                              "that predator, or change the goal."),
                                       goal.name, goal.predator, predators));
    if (goal.atMost.has_value() == goal.atLeast.has_value())
        reject(
            "at_most",
            Tr::tr("The goal “%1” needs one bound: at most, or at least.").arg(excerpt(goal.name)));
    // Nothing is ever five times as likely as certain, or five times the unfished stock.
    constexpr double leastSlip = 2;
    if (subject.column.unit.scale == units::percent().scale &&
        std::max(goal.boundIn(false), goal.underStress) >= leastSlip)
        reject(goal.boundIn(false) < leastSlip ? "under_stress"
               : goal.atMost                   ? "at_most"
                                               : "at_least",
               inQuotes(excerpt(goal.name)) + ": " +
                   Tr::tr("Write a percentage as a share: 35% is 0.35."));
}

void checkSituation(const Situation& situation, const Scenario& scenario) {
    if (!situation.environment.isEmpty() &&
        !scenario.environmentNames().contains(situation.environment))
        reject("environment",
               unknownName(Tr::tr("The situation “%1” needs the environment “%2”. Keep "
                                  "that environment, or change the situation."),
                           situation.name, situation.environment, scenario.environmentNames()));
    for (const QString& change : situation.set) {
        const QString key = change.section('=', 0, 0).trimmed();
        if (!change.contains('='))
            reject("set", Tr::tr("The situation “%1” has the change “%2”. Write it as KEY=VALUE.")
                              .arg(excerpt(situation.name), excerpt(change)));
        if (QStringList{"policy", "goal", "situation", "choice", "kind"}.contains(
                key.section('.', 0, 0)) ||
            key.endsWith(".file") || key.endsWith(".name"))
            reject("set", Tr::tr("The situation “%1” changes %2. A situation may not touch "
                                 "a rule, a goal, another situation, a name or a file.")
                              .arg(excerpt(situation.name), excerpt(key)));
    }
}

} // namespace

std::vector<Goal> goalsOf(const Scenario& scenario) {
    if (!scenario.goals.empty())
        return scenario.goals;
    // Names in a scenario do not depend on the language.
    const double risk = scenario.acceptedRisk();
    return {{.name = "Desovantes sobre el límite",
             .atMost = risk,
             .underStress = std::min(1.0, 2 * risk)}};
}

std::vector<Situation> situationsOf(const Scenario& scenario) {
    if (!scenario.situations.empty())
        return scenario.situations;
    const auto hasEvents = [](const Environment& one) {
        return std::holds_alternative<EventsEnvironment>(one.climate);
    };
    const bool allHave = std::ranges::all_of(scenario.environments, hasEvents);
    return transformed(scenario.environments, [&](const Environment& one) {
        return Situation{one.name, one.name, one.weight, hasEvents(one) && !allHave};
    });
}

void declareGoals(FieldVisitor& visitor, Scenario& scenario) {
    visitor.affecting(result::ofSea, [&] {
        visitor.list(scenario.predators,
                     {.key = "predator",
                      .label = Tr::tr("Predators"),
                      .help = Tr::tr("Each gets its lean seasons and long spells.")},
                     [&](Predator& predator) {
                         // One that was just added has no name yet.
                         if (visitor.isEditing() && predator.name.isEmpty())
                             predator.needsT = scenario.referencePoints.limitBiomassT;
                         declarePredator(visitor, predator, scenario.goals);
                     });
    });
    visitor.affecting(result::choice, [&] {
        visitor.list(scenario.goals, {.key = "goal", .label = Tr::tr("Goals"), .onStudyPage = true},
                     [&](Goal& goal) {
                         declareGoal(visitor, goal, textsOf(scenario.predators, &Predator::name));
                     });
        visitor.list(scenario.situations,
                     {.key = "situation", .label = Tr::tr("Situations"), .onStudyPage = true},
                     [&](Situation& situation) {
                         declareSituation(visitor, situation, scenario.environmentNames());
                     });
    });

    visitor.group({.key = "choice", .label = Tr::tr("Choice of a rule"), .onStudyPage = true});
    declareName(
        visitor, scenario.presentPolicy, optionsNamed(scenario.policyNames()),
        {.key = "present_policy",
         .label = Tr::tr("Present rule"),
         .help = Tr::tr(
             "The rule in force, against which the others are compared; the first by default."),
         .affects = result::choice | result::decision | result::frontierMarks | result::shock});

    visitor.group({.key = "brief", .label = Tr::tr("Brief"), .onStudyPage = true});
    visitor.text(scenario.briefText, {.key = "text",
                                      .label = Tr::tr("Your own paragraph"),
                                      .help = Tr::tr("It stands on the first page of the brief."),
                                      .multiline = true,
                                      .affects = 0});
}

void checkGoals(const Scenario& scenario) {
    const auto checkList = [&](const QString& list, const auto& entries, auto check) {
        if (entries.size() > limits::goalEntries)
            reject(list, Tr::tr("A list holds at most %1 entries.").arg(limits::goalEntries));
        checkEntries(list, entries, [&](const auto& entry) { check(entry, scenario); });
    };
    checkList("predator", scenario.predators, [](const Predator&, const Scenario&) {});
    checkList("goal", scenario.goals, checkGoal);
    checkList("situation", scenario.situations, checkSituation);
    if (!scenario.presentPolicy.isEmpty() &&
        !scenario.policyNames().contains(scenario.presentPolicy))
        reject("choice.present_policy",
               Tr::tr("The present rule is “%1”. Keep that rule, or make another the present one.")
                   .arg(excerpt(scenario.presentPolicy)));
}

} // namespace pesca::tradeoff
