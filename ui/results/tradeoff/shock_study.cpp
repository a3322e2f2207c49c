#include "ui/results/tradeoff/shock_study.h"

#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/transformed.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/tradeoff/policy_charts.h"
#include "ui/results/tradeoff/verdicts.h"
#include "ui/results/tradeoff/wording.h"

namespace pesca::tradeoff {
namespace {

// The time of the onset, where it has a date.
std::optional<double> onsetTime(const Scenario& scenario, const Shock& shock) {
    const Stock stock = scenario.simulatedStock();
    if (scenario.shock.start != ShockStart::Now || !stock.startYear)
        return {};
    return *stock.startYear + (stock.firstSeason - 1 + shock.episode.onset) / 2.0;
}

QString yearsCompared(const Shock& shock) {
    return formatNumber(shock.comparedSeasons / 2.0);
}

Cell recoveryCell(const ShockOutcome& outcome, const Shock& shock) {
    if (outcome.recoverySeasons)
        return *outcome.recoverySeasons;
    return outcome.risk == 0 ? Tr::tr("No fall") : Tr::tr("Over %1").arg(shock.comparedSeasons - 1);
}

Answer answerOf(const Scenario& scenario, const Shock& shock, int policy) {
    // The worse of the curves, with both beside it.
    const auto figure = [&](const QString& label, const Unit& unit, const auto& badness,
                            const auto& cellOf) {
        KeyFigure made{
            .label = label, .unit = unit, .digits = unit.label == units::seasons().label ? 1 : 2};
        QStringList each;
        double worst = -HUGE_VAL;
        for (const ShockUnderCurve& curve : shock.curves) {
            const ShockOutcome& outcome = curve.policies[policy];
            const KeyFigure own{.value = cellOf(outcome), .unit = unit, .digits = made.digits};
            if (badness(outcome) > worst)
                std::tie(worst, made.value) = std::pair(badness(outcome), own.value);
            if (curve.curve)
                each << curveName(*curve.curve) + ": " + own.valueText();
        }
        made.verdict.text = each.size() > 1 ? each.join("; ") : QString();
        if (std::holds_alternative<QString>(made.value))
            made.unit = {};
        return made;
    };
    const auto onset = onsetTime(scenario, shock);
    const QString from = onset ? Tr::tr("from %1").arg(seasonName(*onset))
                         : scenario.shock.start == ShockStart::Now ? Tr::tr("from now")
                                                                   : Tr::tr("from a typical stock");
    const bool gains = std::ranges::all_of(shock.curves, [&](const ShockUnderCurve& curve) {
        return curve.policies[policy].profitLostUsd < 0;
    });
    const auto lost = [](const ShockOutcome& one) { return one.profitLostUsd; };
    const auto change = [&](const ShockOutcome& one) {
        return roundedTo(gains ? -one.profitLostUsd : one.profitLostUsd, 2);
    };
    const auto risk = [](const ShockOutcome& one) { return one.risk; };
    Answer answer{
        Tr::tr("%1 under %2, %3")
            .arg(ruleTitle(scenario, policy), describeEpisode(scenario, shock.episode), from),
        {figure(
             Tr::tr("Lowest median of the spawners"), units::millionTonnes(),
             [](const ShockOutcome& one) { return -one.lowestMedianAdultsT; },
             [](const ShockOutcome& one) { return one.lowestMedianAdultsT; }),
         figure(
             Tr::tr("Recovery, if it falls under the limit"), units::seasons(),
             [](const ShockOutcome& one) {
                 return one.recoverySeasons.value_or(one.risk == 0 ? 0 : HUGE_VAL);
             },
             [&](const ShockOutcome& one) { return recoveryCell(one, shock); }),
         figure((gains ? Tr::tr("Profit gained in %1 years") : Tr::tr("Profit lost in %1 years"))
                    .arg(yearsCompared(shock)),
                units::millionUsd(), lost, change),
         figure(Tr::tr("Under the limit within 3 years"),
                shock.replicatesDiffer ? units::percent() : Unit(), risk,
                [&](const ShockOutcome& one) {
                    return chanceCell(one.risk, shock.replicatesDiffer);
                })}};
    if (KeyFigure& lowest = answer.figures.front();
        std::get<double>(lowest.value) < scenario.referencePoints.limitBiomassT)
        lowest.verdict = {lowest.verdict.text.isEmpty() ? Tr::tr("under the limit")
                                                        : lowest.verdict.text,
                          Judgement::Bad};
    return answer;
}

ResultTable tableOf(const Scenario& scenario, const Shock& shock, int policy) {
    const bool hasCurves = shock.curves.front().curve.has_value();
    ResultTable table{
        .id = "shock",
        .title = titleIn(Tr::tr("Every rule in the episode"),
                         scenario.environments[shock.environment].name),
        .columns = {policyColumn()},
        .note = Tr::tr("The risks count the 3 years after the onset, and the rest %1 years. Profit "
                       "is undiscounted, and lost against the same futures without the episode.")
                    .arg(yearsCompared(shock)),
        .markedRow = policy * int(shock.curves.size())};
    if (hasCurves)
        table.columns.push_back({Tr::tr("Curve")});
    append(table.columns, {{Tr::tr("Lowest median"), units::millionTonnes(), 1, {}, Better::Higher},
                           {Tr::tr("Time to recover"), units::seasons(), 0, {}, Better::Lower},
                           {Tr::tr("Profit lost"), units::millionUsd(), 0, {}, Better::Lower},
                           chanceColumn(Tr::tr("Risk with it"), {}, shock.replicatesDiffer),
                           chanceColumn(Tr::tr("Risk without it"), {}, shock.replicatesDiffer)});
    for (const Predator& predator : scenario.predators)
        table.columns.push_back({Tr::tr("Lean seasons") + ": " + predator.name,
                                 units::seasons(),
                                 1,
                                 {},
                                 Better::Lower});
    for (std::size_t index = 0; index <= scenario.policies.size(); ++index) {
        const bool fishes = index < scenario.policies.size();
        for (const ShockUnderCurve& curve : shock.curves) {
            const ShockOutcome& outcome = fishes ? curve.policies[index] : curve.unfished;
            std::vector<Cell>& row = table.rows.emplace_back(
                1, fishes ? scenario.policies[index].name : Tr::tr("No fishing"));
            if (curve.curve)
                row.emplace_back(curveName(*curve.curve));
            append(row, {outcome.lowestMedianAdultsT, recoveryCell(outcome, shock),
                         outcome.profitLostUsd, chanceCell(outcome.risk, shock.replicatesDiffer),
                         chanceCell(outcome.riskWithoutShock, shock.replicatesDiffer)});
            row.insert(row.end(), outcome.leanSeasons.begin(), outcome.leanSeasons.end());
        }
    }
    return table;
}

} // namespace

QString describeEpisode(const Scenario& scenario, const Episode& episode) {
    if (!scenario.shock.years.isEmpty())
        return Tr::tr("the climate of %1").arg(scenario.shock.years.simplified());
    if (!episode.q.empty())
        return Tr::tr("%1 seasons of the Q that was typed").arg(episode.seasons);
    return Tr::tr("an assumed episode, with Q × %1 for %2 seasons")
        .arg(formatNumber(episode.strength), QString::number(episode.seasons));
}

Chart shockChart(const Scenario& scenario, const Shock& shock, int policy,
                 const QStringList& hidden) {
    const auto onset = onsetTime(scenario, shock);
    const double first = onset.value_or(0);
    const std::vector<double> times =
        evenlySpaced(first, first + (shock.comparedSeasons - 1) / 2.0, shock.comparedSeasons);
    const auto part = [](const ShockOutcome& outcome, double Spread::*which) {
        return transformed(outcome.adultsT, which);
    };
    Chart chart{
        .id = "shock",
        .title = titleIn(
            Tr::tr("Median spawners under %1").arg(describeEpisode(scenario, shock.episode)),
            scenario.environments[shock.environment].name),
        .columns = int(shock.curves.size()),
        .sharesX = true};
    for (const ShockUnderCurve& curve : shock.curves) {
        Panel& panel = chart.panels.emplace_back(
            Panel{.title = curve.curve ? curveName(*curve.curve) : QString(),
                  .x = {.label = onset ? Tr::tr("Season") : Tr::tr("Years from the onset"),
                        .min = times.front(),
                        .max = times.back(),
                        .format = onset ? TickFormat::Season : TickFormat::Number},
                  .y = axisWithZero(Tr::tr("Adult biomass"), units::millionTonnes()),
                  .guides = referenceGuides(scenario, Qt::Horizontal)});
        Area episode = rectangle(Tr::tr("The episode"), {first, -1e12},
                                 {first + shock.episode.seasons / 2.0, 1e12},
                                 translucent(palette::grey, 0.15));
        episode.setsRange = false;
        const ShockOutcome& own = curve.policies[policy];
        panel.areas = {episode, band(Tr::tr("90% of the futures"), times, part(own, &Spread::low90),
                                     part(own, &Spread::high90),
                                     translucent(seriesStyle(policy).color, 0.14))};
        for (int index = 0; index < int(curve.policies.size()); ++index) {
            Style style = seriesStyle(index);
            style.width = index == policy ? 3.2 : 1.4;
            if (const QString& name = scenario.policies[index].name;
                index == policy || !hidden.contains(name))
                panel.curves.push_back(
                    {.name = name,
                     .points = zipPoints(times, part(curve.policies[index], &Spread::median)),
                     .style = style,
                     .isOfOtherRule = index != policy});
        }
        panel.curves.push_back({Tr::tr("No fishing"),
                                zipPoints(times, part(curve.unfished, &Spread::median)),
                                {palette::grey, Qt::SolidLine, 2}});
    }
    return chart;
}

QStringList shockCaveats(const Scenario& scenario, const Shock& shock, int policy) {
    QStringList caveats;
    if (!scenario.shock.years.isEmpty() && scenario.fittedClimateCv())
        caveats << Tr::tr("The fitted link to the climate is weak, so real years look "
                          "milder here than they were.");
    return caveats << describeBindingLimits(inQuotes(scenario.policies[policy].name),
                                            shock.curves.front().policies[policy].binding);
}

Presentation presentShock(const Scenario& scenario, const Shock& shock, int policy,
                          const QStringList& hidden) {
    Presentation shown{.notes = simulationNotes(scenario, shock.environment),
                       .charts = {shockChart(scenario, shock, policy, hidden)},
                       .tables = {tableOf(scenario, shock, policy)},
                       .answers = {answerOf(scenario, shock, policy)}};
    const QStringList earned = textsOf(shock.curves, [&](const ShockUnderCurve& curve) {
        const QString profit = formatNumber(curve.policies[policy].profitUsd / 1e6);
        return curve.curve ? QString("%1 (%2)").arg(profit, curveName(*curve.curve)) : profit;
    });
    shown.findings << Tr::tr("In those %1 years the rule earns %2 million US$ per season.")
                          .arg(yearsCompared(shock), earned.join(Tr::tr(" or ")));
    shown.findings << shockCaveats(scenario, shock, policy);
    return shown;
}

} // namespace pesca::tradeoff
