#include "ui/workspaces/tradeoff/frontier_view.h"

#include "core/tradeoff/analyses/optimum.h"
#include "ui/workspaces/tradeoff/wording.h"

namespace pesca::tradeoff {
namespace {

QString headroomSentence(const FrontierView& view, std::size_t policy) {
    const Headroom headroom = headroomBeyond(view.asSet[policy], view.frontiers);
    const QString& name = view.scenario.policies[policy].name;
    constexpr double noticeable = 5e-4;
    QStringList offers;
    if (headroom.profitAtSameBiomass > noticeable)
        offers << Tr::tr("%1 more profit with the same biomass")
                      .arg(percentText(*headroom.profitAtSameBiomass));
    if (headroom.biomassAtSameProfit > noticeable)
        offers << Tr::tr("%1 more biomass with the same profit")
                      .arg(percentText(*headroom.biomassAtSameProfit));
    const bool illustrative = view.scenario.about.illustrative;
    if (offers.isEmpty())
        return (illustrative ? Tr::tr("With these illustrative parameters, the frontier offers "
                                      "nothing beyond «%1» as set.")
                             : Tr::tr("The frontier offers nothing beyond «%1» as set."))
            .arg(name);
    return (illustrative
                ? Tr::tr("With these illustrative parameters, the frontier offers beyond «%1»: %2.")
                : Tr::tr("Beyond «%1» as set, the frontier offers %2."))
        .arg(name, offers.join(Tr::tr(", or ")));
}

QString tradeoffSentence(const FrontierView& view, const Marks& marks) {
    const std::vector<FrontierPoint>& points = view.frontiers[marks.policy].points;
    const Trial& richest = points.front();
    const Trial& marked = points[*marks.points[marks.policy]];
    const QString& name = view.scenario.policies[marks.policy].name;
    if (richest.profit() <= 0)
        return Tr::tr("No setting of «%1» makes a profit.").arg(name);
    if (&marked == &richest || richest.biomass() == 0)
        return Tr::tr("This is the most profitable setting of «%1».").arg(name);
    return Tr::tr("Against its most profitable setting, «%1» here keeps %2 more biomass for %3 "
                  "less profit.")
        .arg(name, percentText(marked.biomass() / richest.biomass() - 1),
             percentText(1 - marked.profit() / richest.profit()));
}

} // namespace

FrontierView::FrontierView(const Fishery& fishery, const Job& job, FrontierCache* cache)
    : scenario(fishery.scenario()), environment(fishery.environmentIndex()),
      biomassValueUsdPerT(fishery.biomassValueUsdPerT()),
      frontiers(findFrontiers(fishery, job, cache)),
      asSet(fishery.simulator().evaluate(scenario.policies, job.quiet())) {}

Marks FrontierView::marksFor(const FrontierChoice& choice) const {
    Marks marks{.biomassWeight = scenario.objective.biomassWeight};
    const auto valuation = [&] {
        return Valuation{1 - marks.biomassWeight, marks.biomassWeight * biomassValueUsdPerT};
    };
    const auto markAll = [&] {
        marks.points.clear();
        for (const Frontier& frontier : frontiers)
            marks.points.push_back(frontier.points.empty()
                                       ? std::nullopt
                                       : std::optional(frontier.bestFor(valuation())));
    };
    markAll();
    const auto merit = [&](std::size_t policy) {
        const auto point = marks.points[policy];
        return std::pair(scenario.policies[policy].name == choice.policy,
                         point ? valuation()(frontiers[policy].points[*point].outcome) : -HUGE_VAL);
    };
    for (std::size_t policy = 1; policy < frontiers.size(); ++policy)
        marks.policy = merit(policy) > merit(marks.policy) ? policy : marks.policy;

    const Frontier& chosen = frontiers[marks.policy];
    marks.ownSetting = choice.ownSetting || chosen.points.empty();
    if (choice.position && !marks.ownSetting) {
        const std::size_t point = chosen.nearestTo(*choice.position);
        marks.biomassWeight = chosen.impliedWeight(point, biomassValueUsdPerT);
        markAll();
        marks.points[marks.policy] = point;
    }
    return marks;
}

Policy FrontierView::markedPolicy(const Marks& marks, std::size_t policy) const {
    Policy marked = scenario.policies[policy];
    if (!marks.ownSetting && marks.points[policy])
        marked.rule = frontiers[policy].points[*marks.points[policy]].rule;
    return marked;
}

QStringList frontierFindings(const FrontierView& view, const Marks& marks) {
    QStringList findings{marks.ownSetting ? headroomSentence(view, marks.policy)
                                          : tradeoffSentence(view, marks)};
    const std::vector<Policy>& policies = view.scenario.policies;
    const auto imarpe = std::ranges::find_if(
        policies, [](const Policy& policy) { return std::holds_alternative<Imarpe>(policy.rule); });
    if (imarpe != policies.end())
        findings << headroomSentence(view, imarpe - policies.begin());
    findings.removeDuplicates();
    return findings;
}

QStringList frontierWarnings(const FrontierView& view) {
    QStringList warnings = scenarioWarnings(view.scenario);
    for (std::size_t index = 0; index < view.frontiers.size(); ++index) {
        const Policy& policy = view.scenario.policies[index];
        if (view.frontiers[index].points.empty())
            warnings << view.environmentName() + ": " +
                            explainMissing({view.frontiers[index].status, policy});
    }
    return warnings;
}

ResultTable frontierPointsTable(std::span<const FrontierView> views) {
    const Scenario& scenario = views.front().scenario;
    ResultTable table{
        "frontier-points", Tr::tr("Points of the frontier"), {environmentColumn(), policyColumn()}};
    append(table.columns, outcomeColumns(scenario));
    append(table.columns, {{Tr::tr("Profit on fresh replicates"), units::millionUsdPerSeason(), 1},
                           {Tr::tr("Its standard error"), units::millionUsdPerSeason(), 2},
                           {Tr::tr("Biomass on fresh replicates"), units::millionTonnes(), 2},
                           {Tr::tr("Its standard error"), units::millionTonnes(), 3},
                           settingColumn()});
    const bool hasErrors = scenario.simulation.replicates > 1;
    for (const FrontierView& view : views) {
        for (std::size_t policy = 0; policy < view.frontiers.size(); ++policy) {
            for (const FrontierPoint& point : view.frontiers[policy].points) {
                std::vector<Cell> row{view.environmentName(), scenario.policies[policy].name};
                append(row, outcomeCells(point.outcome));
                for (const auto measure : {&Outcome::profitUsd, &Outcome::adultsT}) {
                    row.push_back(point.fresh ? Cell((*point.fresh.*measure).mean) : Cell());
                    row.push_back(point.fresh && hasErrors
                                      ? Cell((*point.fresh.*measure).standardError)
                                      : Cell());
                }
                row.emplace_back(describeRule(point.rule));
                table.rows.push_back(std::move(row));
            }
        }
    }
    return table;
}

} // namespace pesca::tradeoff
