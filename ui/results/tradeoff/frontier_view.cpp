#include "ui/results/tradeoff/frontier_view.h"

#include "core/common/number_text.h"
#include "core/common/transformed.h"
#include "core/tradeoff/analyses/optimum.h"
#include "ui/results/tradeoff/formula_notes.h"
#include "ui/results/tradeoff/verdicts.h"
#include "ui/results/tradeoff/wording.h"

namespace pesca::tradeoff {
namespace {

// From almost nothing, a percentage would run to millions.
QString gainText(double share, double own, const Unit& unit) {
    return share <= 3 ? percentText(share) : unit.format(share * own);
}

double valueAtMark(const FrontierView& view, const Marks& marks, std::size_t policy) {
    return view.weights.at(marks.biomassWeight)(*view.markedOutcome(marks, policy));
}

QString headroomSentence(const FrontierView& view, std::size_t policy) {
    const Outcome& own = view.asSet[policy];
    const QString& name = view.scenario.policies[policy].name;
    if (const QString flaw = describeDegenerate(view.scenario, name, own); !flaw.isEmpty())
        return Tr::tr("As set: %1").arg(flaw);
    const Headroom headroom = headroomBeyond(own, view.frontiers);
    if (!headroom.profitAtSameBiomass && !headroom.biomassAtSameProfit)
        return Tr::tr("No frontier reaches “%1” as set, so there is nothing to compare it with.")
            .arg(name);
    constexpr double noticeable = 5e-4;
    QStringList offers;
    if (const double share = headroom.profitAtSameBiomass.value_or(0); share > noticeable)
        offers << Tr::tr("%1 more profit with the same biomass")
                      .arg(gainText(share, own.profitUsd.mean, units::millionUsd()));
    if (const double share = headroom.biomassAtSameProfit.value_or(0); share > noticeable)
        offers << Tr::tr("%1 more biomass with the same profit")
                      .arg(gainText(share, own.adultsT.mean, units::millionTonnes()));
    if (offers.isEmpty())
        return Tr::tr("“%1” as set lies on the frontier.").arg(name);
    return Tr::tr("The frontier improves on “%1” as set: %2.")
        .arg(name, offers.join(Tr::tr(", or ")));
}

QString tradeoffSentence(const FrontierView& view, const Marks& marks) {
    const std::vector<FrontierPoint>& points = view.frontiers[marks.policy].points;
    const Trial& richest = points.front();
    const Trial& marked = points[*marks.points[marks.policy]];
    const Policy& policy = view.scenario.policies[marks.policy];
    if (SearchSpace(policy, {}).dimensions() == 0)
        return Tr::tr("Every parameter of “%1” is locked, so it has only one setting.")
            .arg(policy.name);
    if (richest.profit() <= 0)
        return (view.scenario.management.maxRisk
                    ? Tr::tr("No setting of “%1” within the accepted risk makes a profit.")
                    : Tr::tr("No setting of “%1” makes a profit."))
            .arg(policy.name);
    if (&marked == &richest)
        return Tr::tr("This is the most profitable setting of “%1”.").arg(policy.name);
    if (marked.outcome.catchT.mean == 0)
        return Tr::tr("Here “%1” closes the fishery, and gives up all its profit.")
            .arg(policy.name);
    const QString lost = percentText(1 - marked.profit() / richest.profit());
    const double gained = marked.biomass() - richest.biomass();
    return Tr::tr("Against its most profitable setting, “%1” here keeps %2 more biomass for %3 "
                  "less profit.")
        .arg(policy.name,
             richest.biomass() > 0
                 ? gainText(gained / richest.biomass(), richest.biomass(), units::millionTonnes())
                 : units::millionTonnes().format(gained),
             lost);
}

// A frontier is searched by profit and biomass alone, but its marks follow the whole objective.
void measurePointsInDetail(const Fishery& fishery, const Policy& policy, Frontier& frontier,
                           const Job& job) {
    std::vector<Policy> settings(frontier.points.size(), policy);
    for (std::size_t point = 0; point < settings.size(); ++point)
        settings[point].rule = frontier.points[point].rule;
    const std::vector<Outcome> outcomes = fishery.simulator().evaluateInDetail(settings, job);
    for (std::size_t point = 0; point < settings.size(); ++point)
        frontier.points[point].outcome = outcomes[point];
}

} // namespace

FrontierView::FrontierView(const Fishery& fishery, const Job& job, FrontierCache* cache)
    : scenario(fishery.scenario()), environment(fishery.environmentIndex()),
      weights(fishery.weights()), frontiers(findFrontiers(fishery, job, cache)),
      asSet(fishery.simulator().evaluateInDetail(scenario.policies, job.quiet())),
      bindingAsSet(transformed(
          scenario.policies,
          [&](const Policy& policy) { return fishery.bindingShares(policy, job.quiet()); })),
      unfished(fishery.unfished()) {
    for (std::size_t policy = 0;
         policy < frontiers.size() && fishery.valuation().weighsSteadiness(); ++policy)
        measurePointsInDetail(fishery, scenario.policies[policy], frontiers[policy], job.quiet());
}

Marks FrontierView::marksFor(const FrontierChoice& choice) const {
    Marks marks{.biomassWeight = scenario.objective.biomassWeight};
    const auto valuation = [&] { return weights.at(marks.biomassWeight); };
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
    marks.isPlaced = choice.position && !chosen.points.empty();
    if (choice.position && marks.isPlaced) {
        const std::size_t point = chosen.nearestTo(*choice.position);
        marks.biomassWeight = chosen.impliedWeight(point, weights);
        markAll();
        marks.points[marks.policy] = point;
    }
    return marks;
}

Policy FrontierView::markedPolicy(const Marks& marks, std::size_t policy) const {
    Policy marked = scenario.policies[policy];
    if (marks.points[policy])
        marked.rule = frontiers[policy].points[*marks.points[policy]].rule;
    return marked;
}

const Outcome* FrontierView::markedOutcome(const Marks& marks, std::size_t policy) const {
    const auto point = marks.points[policy];
    return point ? &frontiers[policy].points[*point].outcome : nullptr;
}

Answer frontierAnswer(const FrontierView& view, const Marks& marks) {
    const Outcome& own = view.asSet[marks.policy];
    Answer answer{titleIn(Tr::tr("“%1” as set").arg(view.scenario.policies[marks.policy].name),
                          view.environmentName()),
                  outcomeFigures(view.scenario, own)};
    const Outcome* marked = view.markedOutcome(marks, marks.policy);
    if (marked == nullptr)
        return answer;
    answer.figures.erase(answer.figures.begin() + 2); // the catch makes room
    const bool isRatio = isComparable(marked->profitUsd.mean, own.profitUsd.mean);
    const Unit money{{}, units::millionUsd().scale};
    answer.figures.push_back(
        {marks.isPlaced ? Tr::tr("At the chosen point") : Tr::tr("With its best setting"),
         changeText(marked->profitUsd.mean, own.profitUsd.mean, money),
         {isRatio ? Tr::tr("in profit") : Tr::tr("million US$ of profit")},
         {},
         {Tr::tr("%1 in biomass; risk %2")
              .arg(changeText(marked->adultsT.mean, own.adultsT.mean, units::millionTonnes()),
                   percentText(marked->risk.mean))}});
    return answer;
}

std::vector<std::size_t> rankedAtMarks(const FrontierView& view, const Marks& marks) {
    std::vector<std::size_t> ranked;
    for (std::size_t policy = 0; policy < marks.points.size(); ++policy) {
        if (marks.points[policy])
            ranked.push_back(policy);
    }
    std::ranges::stable_sort(ranked, std::greater(),
                             std::bind_front(valueAtMark, std::cref(view), std::cref(marks)));
    return ranked;
}

QString leaderSentence(const FrontierView& view, const Marks& marks) {
    const std::vector<std::size_t> ranked = rankedAtMarks(view, marks);
    const auto valueOf = std::bind_front(valueAtMark, std::cref(view), std::cref(marks));
    if (ranked.size() < 2 || view.unfished.collapse > notableCollapse)
        return {};
    const Outcome& first = *view.markedOutcome(marks, ranked[0]);
    const Outcome& second = *view.markedOutcome(marks, ranked[1]);
    const QString& leader = view.scenario.policies[ranked[0]].name;
    const QString& next = view.scenario.policies[ranked[1]].name;
    if (first.profitUsd.mean <= 0)
        return {};
    if (areLevel(valueOf(ranked[0]), valueOf(ranked[1])))
        return Tr::tr("At their best, “%1” and “%2” tie for the lead.").arg(leader, next);
    return Tr::tr("At its best, “%1” wins: %2 in profit and %3 in biomass against the next, “%4”.")
        .arg(leader, changeText(first.profitUsd.mean, second.profitUsd.mean, units::millionUsd()),
             changeText(first.adultsT.mean, second.adultsT.mean, units::millionTonnes()), next);
}

QStringList frontierFindings(const FrontierView& view, const Marks& marks) {
    if (const QString collapse = describeUnfishedCollapse(view.unfished); !collapse.isEmpty())
        return {collapse};
    QStringList findings{marks.ownSetting ? headroomSentence(view, marks.policy)
                                          : tradeoffSentence(view, marks)};
    if (std::ranges::all_of(view.frontiers, [](const Frontier& frontier) {
            return frontier.status == SearchStatus::NoneWithinRisk;
        }))
        findings.prepend(
            Tr::tr("No setting of any policy meets the accepted risk, so there is no frontier."));
    const std::vector<Policy>& policies = view.scenario.policies;
    const auto imarpe = std::ranges::find_if(
        policies, [](const Policy& policy) { return std::holds_alternative<Imarpe>(policy.rule); });
    // Assumed parameters support no claim about the real rule.
    if (imarpe != policies.end() && !view.scenario.about.illustrative)
        findings << headroomSentence(view, imarpe - policies.begin());
    for (std::size_t policy = 0; policy < policies.size(); ++policy)
        findings << describeBindingLimits(Tr::tr("“%1” as set").arg(policies[policy].name),
                                          view.bindingAsSet[policy]);
    findings.removeDuplicates();
    return findings;
}

Notes frontierWarnings(const FrontierView& view) {
    Notes warnings = simulationNotes(view.scenario, view.environment);
    const Marks marks = view.marksFor({});
    for (std::size_t index = 0; index < view.frontiers.size(); ++index) {
        const Policy& policy = view.scenario.policies[index];
        if (view.frontiers[index].points.empty())
            warnings << view.environmentName() + ": " +
                            explainMissing({view.frontiers[index].status, policy});
        warnings << describeUndefined(view.scenario, view.environment, policy.name,
                                      view.asSet[index]);
        if (marks.points[index])
            warnings << describeRangeEnds(view.markedPolicy(marks, index));
        if (view.asSet[index].undefinedSeasons == 0 &&
            std::ranges::any_of(view.frontiers[index].points, [](const Trial& point) {
                return point.outcome.undefinedSeasons > 0;
            }))
            warnings << Tr::tr("At some points of its frontier in “%1”, the formula of “%2” gives "
                               "no number in some seasons, and those are closed.")
                            .arg(view.environmentName(), policy.name);
    }
    return warnings;
}

ResultTable frontierSummaryTable(const FrontierView& view, const Marks& marks) {
    constexpr int longestName = 26;
    ResultTable table{"summary",
                      titleIn(Tr::tr("Each rule as set, and at its best for β = %1")
                                  .arg(formatFixed(marks.biomassWeight, 2)),
                              view.environmentName()),
                      {policyColumn(), settingColumn()}};
    append(table.columns, outcomeColumns(view.scenario, view.environment, Headings::Short));

    for (std::size_t policy = 0; policy < view.asSet.size(); ++policy) {
        const auto add = [&](const QString& name, const QString& setting, const Outcome& outcome) {
            table.rows.push_back({name, setting});
            append(table.rows.back(), outcomeCells(outcome));
        };
        const QString& name = view.scenario.policies[policy].name;
        add(name.size() > longestName ? name.left(longestName - 1) + "…" : name, Tr::tr("As set"),
            view.asSet[policy]);
        if (const Outcome* best = view.markedOutcome(marks, policy))
            add({}, Tr::tr("At its best"), *best);
    }
    return table;
}

ResultTable frontierPointsTable(std::span<const FrontierView> views) {
    const Scenario& scenario = views.front().scenario;
    ResultTable table{
        "frontier-points", Tr::tr("Points of the frontier"), {environmentColumn(), policyColumn()}};
    append(table.columns,
           outcomeColumns(scenario, views.size() == 1 ? std::optional(views.front().environment)
                                                      : std::nullopt));
    append(table.columns, {{Tr::tr("Profit on fresh replicates"), units::millionUsdPerSeason(), 1},
                           {Tr::tr("Its standard error"), units::millionUsdPerSeason(), 2},
                           {Tr::tr("Biomass on fresh replicates"), units::millionTonnes(), 2},
                           {Tr::tr("Its standard error"), units::millionTonnes(), 3},
                           settingColumn()});
    for (const FrontierView& view : views) {
        for (std::size_t policy = 0; policy < view.frontiers.size(); ++policy) {
            for (const FrontierPoint& point : view.frontiers[policy].points) {
                std::vector<Cell> row{view.environmentName(), scenario.policies[policy].name};
                append(row, outcomeCells(point.outcome));
                for (const auto measure : {&Outcome::profitUsd, &Outcome::adultsT}) {
                    row.push_back(point.fresh ? Cell((*point.fresh.*measure).mean) : Cell());
                    row.push_back(point.fresh && point.fresh->replicatesDiffer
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
