#include "core/tradeoff/choice/templates.h"

#include "core/common/number_text.h"
#include "core/common/transformed.h"
#include "core/tradeoff/climate_environment.h"
#include "core/tradeoff/indicators.h"

namespace pesca::tradeoff {
namespace {

template <class Entry>
std::vector<EntryTemplate> offered(const Scenario& scenario, std::vector<Entry> Scenario::*list,
                                   const std::vector<Entry>& entries) {
    return transformed(entries, [&](const Entry& entry) {
        Scenario added = scenario;
        (added.*list).push_back(entry);
        (added.*list).back().name = uniqueName(entry.name, textsOf(scenario.*list, &Entry::name));
        return EntryTemplate{entry.name, added};
    });
}

// Each is named for its type.
template <std::size_t... types>
std::vector<Policy> ruleTemplates(double scale, std::index_sequence<types...> /*each*/) {
    return transformed(std::array{Rule(std::in_place_index<types>)...}, [&](const Rule& rule) {
        return Policy{ruleLabel(rule), scaledRule(rule, scale)};
    });
}

// The fitted climate, or else the first random one.
LognormalEnvironment usualClimate(const Scenario& scenario) {
    LognormalEnvironment usual;
    for (auto one = scenario.environments.rbegin(); one != scenario.environments.rend(); ++one) {
        if (const auto* lognormal = std::get_if<LognormalEnvironment>(&one->climate)) {
            usual = *lognormal;
            if (one->name == scenario.uncertainty.environment)
                break;
        }
    }
    usual.initialQ.reset();
    return usual;
}

// The scenario's own, or else a strong El Niño as often as those of 1982 and 1997.
EventsEnvironment usualEvents(const Scenario& scenario) {
    for (const Environment& one : scenario.environments) {
        if (const auto* events = std::get_if<EventsEnvironment>(&one.climate);
            events != nullptr && events->probability > 0)
            return *events;
    }
    EventsEnvironment events{.background = usualClimate(scenario), .meanSeasons = 3};
    events.setYearsBetween(15);
    return events;
}

std::vector<Environment> environmentTemplates(const Scenario& scenario) {
    constexpr double shift = 0.15;
    const auto shifted = [&](double factor) {
        LognormalEnvironment climate = usualClimate(scenario);
        climate.mean = roundedTo(factor * climate.mean, 3);
        return climate;
    };
    const ClimateIndex index = climateIndexOf(scenario);
    EventsEnvironment often = usualEvents(scenario);
    often.setYearsBetween(often.yearsBetween().value_or(0) / 2);
    return {{Tr::tr("As in history (%1)").arg(index.name),
             climateOf(index, {.cv = fittedCvOf(scenario, index).value_or(ClimateMapping().cv)})},
            {Tr::tr("El Niño twice as often"), often},
            {Tr::tr("A warmer sea"), shifted(1 + shift)},
            {Tr::tr("A cold regime"), shifted(1 - shift)}};
}

// The bounds are only a start, of about the right size.
std::vector<Goal> goalTemplates(const Scenario& scenario) {
    std::vector<Goal> goals;
    for (const Indicator& indicator : forPredators(indicators(), scenario.predators)) {
        if (indicator.isOfUnfished && !scenario.reachesLongRun())
            continue;
        const Column& column = indicator.column;
        Goal& goal = goals.emplace_back(
            Goal{column.label, indicator.key, indicator.predator.value_or(Predator()).name});
        const bool isShare = column.unit.scale == units::percent().scale;
        if (column.better == Better::Lower)
            goal.atMost = !isShare ? 4 : indicator.key.endsWith("variability") ? 0.5 : usualMaxRisk;
        else if (isShare)
            goal.atLeast = 0.4;
        else
            goal.atLeast = indicator.key.endsWith("_t") && indicator.inOutcome != &Outcome::catchT
                               ? scenario.referencePoints.targetBiomassT
                               : 0;
    }
    return goals;
}

std::vector<Situation> situationTemplates(const Scenario& scenario) {
    const QString first = scenario.environments.front().name;
    std::vector<Situation> situations{
        {Tr::tr("Surveys overstate by a quarter"), first, 1, true, {"management.survey_bias=1.25"}},
        {Tr::tr("A tenth more than the quota is landed"),
         first,
         1,
         true,
         {"management.quota_uptake=[1.1,1.1]"}},
        {Tr::tr("Weak recruitment"), first, 1, true, {"recruitment.p1_per_t*=0.7"}}};
    for (const Environment& one : scenario.environments)
        situations.push_back(
            {one.name, one.name, 1, std::holds_alternative<EventsEnvironment>(one.climate)});
    situations.push_back({Tr::tr("Another stress test"), first, 1, true});
    return situations;
}

} // namespace

std::vector<EntryTemplate> templatesFor(const Scenario& scenario, const QString& list) {
    if (list == "policy")
        return offered(scenario, &Scenario::policies,
                       ruleTemplates(scenario.referencePoints.scale(),
                                     std::make_index_sequence<std::variant_size_v<Rule>>()));
    if (list == "environment")
        return offered(scenario, &Scenario::environments, environmentTemplates(scenario));
    // What held by default goes on holding beside the new entry.
    Scenario whole = scenario;
    if (list == "goal") {
        whole.goals = goalsOf(scenario);
        return offered(whole, &Scenario::goals, goalTemplates(scenario));
    }
    if (list != "situation")
        return {};
    whole.situations = situationsOf(scenario);
    std::vector<EntryTemplate> offers =
        offered(whole, &Scenario::situations, situationTemplates(scenario));
    if (std::ranges::none_of(scenario.environments, [](const Environment& one) {
            return std::holds_alternative<EventsEnvironment>(one.climate);
        })) {
        const QString name =
            uniqueName(Tr::tr("Strong El Niño events"), scenario.environmentNames());
        whole.environments.push_back({name, usualEvents(scenario)});
        offers.insert(offers.begin(),
                      offered(whole, &Scenario::situations, {{name, name, 1, true}}).front());
    }
    return offers;
}

Scenario withYearsOfIndex(const Scenario& scenario, const YearSpan& years) {
    const ClimateIndex whole = climateIndexOf(scenario);
    const QString name =
        QString("%1 %2-%3")
            .arg(whole.name, QString::number(years.first), QString::number(years.last));
    return withClimate(scenario, uniqueName(name, scenario.environmentNames()), whole.during(years),
                       {.cv = fittedCvOf(scenario, whole).value_or(ClimateMapping().cv)});
}

QStringList dropUsersOf(Scenario& scenario, const QString& list, int index) {
    QStringList names;
    const auto drop = [&](auto& entries, auto uses) {
        std::erase_if(entries, [&](const auto& entry) {
            const bool isUser = uses(entry);
            if (isUser)
                names << entry.name;
            return isUser;
        });
    };
    if (list == "policy" && scenario.presentPolicy == scenario.policies[index].name) {
        scenario.presentPolicy.clear();
        names << Tr::tr("Present rule");
    } else if (list == "predator") {
        drop(scenario.goals, [&](const Goal& goal) {
            const std::optional<Predator> predator = indicatorOf(goal, scenario).predator;
            return predator && predator->name == scenario.predators[index].name;
        });
    } else if (list == "environment") {
        drop(scenario.situations, [&](const Situation& situation) {
            // A change finds its environment by its place, which a removal may shift.
            return situation.environment == scenario.environments[index].name ||
                   std::ranges::any_of(situation.set, [&](const QString& change) {
                       return change.startsWith("environment.") &&
                              change.section('.', 1, 1).toInt() > index;
                   });
        });
        if (std::ranges::all_of(scenario.situations, &Situation::isStress))
            drop(scenario.situations, [](const Situation&) { return true; });
    }
    return names;
}

} // namespace pesca::tradeoff
