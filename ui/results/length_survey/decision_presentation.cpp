#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "ui/results/length_survey/presentations.h"
#include "ui/results/length_survey/wording.h"
#include "ui/results/presentation/chart_parts.h"

namespace pesca::length_survey {
namespace {

QString quotaText(const Advice& advice) {
    return advice.isClosure() ? Tr::tr("closure") : formatTonnes(advice.outcome.quotaT);
}

Answer adviceAnswer(const Scenario& scenario, const Advice& advice, int environment) {
    const QuotaOutcome& outcome = advice.outcome;
    const Unit unit = tonnesUnit(scenario);
    const bool isTooRisky = outcome.riskBelowLimit > scenario.advice.maxRisk.value_or(1) + 1e-9;
    const bool isCertain = outcome.spawners.low90T == outcome.spawners.high90T;
    return {
        inEnvironment(Tr::tr("From a survey of %1").arg(formatTonnes(scenario.surveyBiomassT())),
                      scenario, environment),
        {{.label = Tr::tr("Advised quota"),
          .value = advice.isClosure() ? Cell(Tr::tr("Closure")) : Cell(outcome.quotaT),
          .unit = advice.isClosure() ? Unit() : unit,
          .verdict = {advice.isClosure()
                          ? bindingText(advice)
                          : Tr::tr("rate %1, F %2; %3")
                                .arg(formatFixed(outcome.fraction, 2),
                                     formatFixed(outcome.fishingMortality, 2), bindingText(advice)),
                      advice.isClosure() ? Judgement::Bad : Judgement::None},
          .key = "quota_t"},
         {.label = Tr::tr("Spawners left"),
          .value = outcome.spawners.medianT,
          .unit = unit,
          .interval = isCertain ? std::nullopt
                                : std::optional(FigureInterval{outcome.spawners.low90T,
                                                               outcome.spawners.high90T, 0.9}),
          .key = "spawning_biomass_t"},
         {.label = Tr::tr("Risk"),
          .value = outcome.riskBelowLimit,
          .unit = units::percent(),
          .verdict = {Tr::tr("of ending below %1").arg(formatTonnes(scenario.advice.limitBiomassT)),
                      isTooRisky ? Judgement::Bad : Judgement::None},
          .key = "risk_below_limit"},
         juvenileFigure(Tr::tr("Juveniles in the catch"), outcome.juveniles, !advice.isClosure())}};
}

QString closureSentence(const Decisions& decisions, int environment) {
    if (!decisions.each[environment].advice.isClosure())
        return {};
    return decisions.each.size() == 1
               ? Tr::tr("The advice is to keep the fishery closed this season.")
               : Tr::tr(
                     "In this environment the advice is to keep the fishery closed this season.");
}

// The table of advice has each of them.
QString environmentsSentence(const Decisions& decisions) {
    if (decisions.each.size() == 1)
        return {};
    const auto [least, most] =
        std::ranges::minmax(transformed(decisions.each, &Decision::advice), {},
                            [](const Advice& advice) { return advice.outcome.quotaT; });
    if (least.outcome.quotaT == most.outcome.quotaT)
        return Tr::tr("The advice is the same in every environment.");
    return decisions.mixture
               ? Tr::tr("Across the environments the advice runs from %1 to %2; for their weighted "
                        "mixture it is %3.")
                     .arg(quotaText(least), quotaText(most), quotaText(*decisions.mixture))
               : Tr::tr("Across the environments the advice runs from %1 to %2.")
                     .arg(quotaText(least), quotaText(most));
}

ResultTable adviceTable(const Scenario& scenario, const Decisions& decisions, int environment) {
    ResultTable table = outcomeTable(scenario, "advice", Tr::tr("Advice in each environment"),
                                     Tr::tr("Environment"), Tr::tr("Condition that binds"));
    table.markedRow = environment;
    const auto addRow = [&](const QString& name, const Advice& advice) {
        const QString closure = advice.isClosure() ? Tr::tr("Closure") + ": " : QString();
        table.rows.push_back(outcomeRow(name, advice.outcome, closure + bindingText(advice)));
    };
    for (std::size_t index = 0; index < decisions.each.size(); ++index)
        addRow(scenario.environments[index].name, decisions.each[index].advice);
    if (decisions.mixture)
        addRow(Tr::tr("Weighted mixture"), *decisions.mixture);
    // Without it the table fits a page.
    constexpr int belowTarget = 5;
    table.removeColumn(belowTarget);
    return table;
}

// The line that can be dragged is the user's own quota, and starts at the advice.
Panel quotaPanel(const Scenario& scenario, const Decision& decision, Axis y) {
    Panel panel{.x = {Tr::tr("Quota"), tonnesUnit(scenario)}, .y = std::move(y)};
    panel.guides.push_back({Tr::tr("Advised quota"),
                            Qt::Vertical,
                            decision.advice.outcome.quotaT,
                            {palette::ink, Qt::SolidLine, 1.5},
                            !decision.own});
    if (decision.own && decision.own->isLanded)
        panel.guides.push_back({Tr::tr("Your own quota"),
                                Qt::Vertical,
                                decision.own->quotaT,
                                {palette::purple, Qt::DashDotLine, 2.5},
                                true});
    return panel;
}

std::vector<Chart> quotaCharts(const Scenario& scenario, const Decision& decision, int environment,
                               const std::vector<QuotaOutcome>& trace) {
    const std::vector<double> quotas = transformed(trace, &QuotaOutcome::quotaT);
    const auto ofSpawners = [&](double Spawners::*member) {
        return transformed(transformed(trace, &QuotaOutcome::spawners), member);
    };
    Panel spawners =
        quotaPanel(scenario, decision, {Tr::tr("Spawners left"), tonnesUnit(scenario), 0});
    spawners.areas = {band(Tr::tr("Central 90%"), quotas, ofSpawners(&Spawners::low90T),
                           ofSpawners(&Spawners::high90T), translucent(palette::blue, 0.16))};
    spawners.curves = {
        {Tr::tr("Median"), zipPoints(quotas, ofSpawners(&Spawners::medianT)), {palette::blue}}};
    spawners.guides.push_back({Tr::tr("Target biomass"),
                               Qt::Horizontal,
                               scenario.advice.targetBiomassT,
                               {palette::green, Qt::DotLine, 1.6}});
    spawners.guides.push_back({Tr::tr("Limit biomass"),
                               Qt::Horizontal,
                               scenario.advice.limitBiomassT,
                               {palette::vermilion, Qt::DashLine, 1.2}});
    Panel risk = quotaPanel(scenario, decision, {Tr::tr("Probability"), units::percent(), 0, 1.02});
    risk.curves = {{Tr::tr("Below the limit"),
                    zipPoints(quotas, transformed(trace, &QuotaOutcome::riskBelowLimit)),
                    {palette::vermilion}},
                   {Tr::tr("Below the target"),
                    zipPoints(quotas, transformed(trace, &QuotaOutcome::riskBelowTarget)),
                    {palette::green, Qt::DotLine}}};
    if (scenario.advice.maxRisk)
        risk.guides.push_back({Tr::tr("Accepted risk"), Qt::Horizontal, *scenario.advice.maxRisk});
    return {
        {spawnersChartId,
         inEnvironment(Tr::tr("Spawners against quota"), scenario, environment),
         {spawners}},
        {riskChartId, inEnvironment(Tr::tr("Risk against quota"), scenario, environment), {risk}}};
}

void tellOfOwnQuota(const Scenario& scenario, const Decision& decision, Presentation& shown) {
    if (!decision.own)
        return;
    const QuotaOutcome& own = *decision.own;
    if (!own.isLanded)
        shown.notes.warn(Tr::tr("The stock cannot yield %1: the fleet could land %2 at most.")
                             .arg(formatTonnes(own.quotaT), formatTonnes(decision.mostCatchT)),
                         "decision.own_quota_t");
    else
        shown.findings << Tr::tr("Your quota of %1 (rate %2, F %3) leaves %4 of spawners, with a "
                                 "risk of %5 and %6 of juveniles by number.")
                              .arg(formatTonnes(own.quotaT), formatFixed(own.fraction, 2),
                                   formatFixed(own.fishingMortality, 2),
                                   formatTonnes(own.spawners.medianT),
                                   percentText(own.riskBelowLimit),
                                   percentText(own.juveniles.byNumber));
    if (own.isLanded && own.riskBelowLimit > scenario.advice.maxRisk.value_or(1))
        shown.notes << Tr::tr("Your own quota has a risk of %1, above the accepted one.")
                           .arg(percentText(own.riskBelowLimit));
}

} // namespace

ResultTable decisionTable(const Scenario& scenario, const Decisions& decisions, int first,
                          int last) {
    ResultTable table = outcomeTable(scenario, "decision", Tr::tr("Decision table"),
                                     Tr::tr("Environment"), Tr::tr("Remark"));
    for (int environment = first; environment <= last; ++environment) {
        const Decision& decision = decisions.each[environment];
        std::vector<std::pair<QuotaOutcome, QString>> rows{
            {decision.advice.outcome, Tr::tr("Advised quota")}};
        if (decision.own)
            rows.emplace_back(*decision.own, Tr::tr("Your own quota"));
        const QuotaOutcome* const advised = &decision.advice.outcome;
        for (const QuotaOutcome& step : decision.table) {
            if (std::abs(step.fraction - advised->fraction) > 1e-9)
                rows.emplace_back(step, QString());
        }
        std::ranges::stable_sort(rows, {}, [](const auto& row) { return row.first.quotaT; });
        for (const auto& [outcome, remark] : rows) {
            if (first == last && !table.markedRow && outcome.quotaT == advised->quotaT)
                table.markedRow = int(table.rows.size());
            table.rows.push_back(
                outcomeRow(scenario.environments[environment].name, outcome,
                           outcome.isLanded ? remark : Tr::tr("Cannot be landed")));
        }
    }
    if (first == last) {
        table.removeColumn(0);
        table.title = inEnvironment(table.title, scenario, first);
    }
    return table;
}

Presentation presentDecisions(const Scenario& scenario, const Decisions& decisions,
                              int environment) {
    const Decision& decision = decisions.each[environment];
    Presentation shown{.notes = surveyNotes(scenario),
                       .charts = quotaCharts(scenario, decision, environment, decisions.trace),
                       .tables = {adviceTable(scenario, decisions, environment),
                                  decisionTable(scenario, decisions, environment, environment)},
                       .answers = {adviceAnswer(scenario, decision.advice, environment)}};
    tellOfOwnQuota(scenario, decision, shown);
    shown.findings << closureSentence(decisions, environment) << environmentsSentence(decisions);
    // Above this, most selected fish are caught within the season.
    if (constexpr double extreme = 3; decision.advice.outcome.fishingMortality > extreme)
        shown.notes << Tr::tr("Landing the advised quota takes an F of %1, which catches nearly "
                              "all the fish that the nets select.")
                           .arg(formatNumber(decision.advice.outcome.fishingMortality, 2));
    return withOneSentence(std::move(shown));
}

} // namespace pesca::length_survey
