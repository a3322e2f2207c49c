#include "ui/results/tradeoff/presentations.h"

#include "core/common/number_text.h"
#include "core/tradeoff/plausibility.h"
#include "core/tradeoff/simulation/futures.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/tradeoff/policy_charts.h"
#include "ui/results/tradeoff/verdicts.h"
#include "ui/results/tradeoff/wording.h"

namespace pesca::tradeoff {
namespace {

QString conditionText(const Scenario& scenario, BindingCondition condition) {
    switch (condition) {
    case BindingCondition::MaxFraction:
        return (scenario.management.maxFraction ? Tr::tr("a fraction of at most %1")
                                                : Tr::tr("a fraction of at most %1, the usual cap"))
            .arg(formatNumber(advisedMaxFraction(scenario)));
    case BindingCondition::Target:
        return Tr::tr("a median adult biomass of at least %1 next season")
            .arg(units::millionTonnes().format(scenario.referencePoints.targetBiomassT));
    case BindingCondition::Risk:
        break;
    }
    return Tr::tr("a risk of at most %1 of falling below the limit")
        .arg(units::percent().format(scenario.management.maxRisk.value_or(1)));
}

QString quotaSentence(const Scenario& scenario, const Decision& decision) {
    const QString condition = conditionText(scenario, decision.binding);
    if (startState(scenario.stock).total() < 1)
        return Tr::tr("In “%1”, the advice is a closure: there is no stock to fish.")
            .arg(decision.environment);
    if (decision.isClosure())
        return Tr::tr(
                   "In “%1”, the advice is a closure: quota 0. No quota meets the condition of %2.")
            .arg(decision.environment, condition);
    return Tr::tr("The condition that binds: %1.").arg(condition);
}

Unit quotaUnit(const Decision& decision) {
    return decision.advice.quotaT < 1e6 ? units::thousandTonnes() : units::millionTonnes();
}

Answer answerOf(const Scenario& scenario, const Decision& decision) {
    const QuotaOutcome& advice = decision.advice;
    const auto risk = [&](const QString& label, double share, bool isRandom) {
        return isRandom ? riskFigure(scenario, label, share)
                        : KeyFigure{label,
                                    chanceCell(share, false),
                                    {},
                                    {},
                                    {{}, share > 0 ? Judgement::Bad : Judgement::None}};
    };
    KeyFigure quota{Tr::tr("Advised quota"), Tr::tr("Closure")};
    if (!decision.isClosure())
        quota = {quota.label,
                 advice.quotaT,
                 quotaUnit(decision),
                 {},
                 {Tr::tr("%1 of the surveyed biomass").arg(percentText(advice.fraction))}};
    KeyFigure next{Tr::tr("Median adults next season"), advice.nextAdultsT.median,
                   units::millionTonnes()};
    if (decision.nextIsRandom)
        next.interval = {advice.nextAdultsT.low90, advice.nextAdultsT.high90, 0.9};
    return {Tr::tr("In “%1”").arg(decision.environment),
            {quota, next,
             risk(Tr::tr("Below the limit, next season"), advice.next.belowLimit,
                  decision.nextIsRandom),
             risk(Tr::tr("Below the limit a season later, if that one is closed"),
                  advice.after.belowLimit, decision.afterIsRandom)}};
}

void noteOn(const Scenario& scenario, const Decision& decision, Notes& notes) {
    const QString& name = decision.environment;
    if (!decision.nextIsRandom)
        notes << Note{Grade::TakeCare,
                      Tr::tr("In “%1” nothing that decides next season's biomass is random, so it "
                             "has no interval and no risk. Give the survey's error to have them.")
                          .arg(name),
                      "management.survey_cv"};
    if (decision.isClosure() ||
        decision.advice.after.belowLimit <= scenario.management.maxRisk.value_or(1))
        return;
    notes
        << (decision.afterIsRandom
                ? Tr::tr("In “%1”, the advised quota leaves a risk of %2 a season later, which is "
                         "above the accepted one.")
                      .arg(name, percentText(decision.advice.after.belowLimit))
                : Tr::tr(
                      "In “%1”, the advised quota leaves the stock below the limit a season later.")
                      .arg(name));
}

void noteOnManagement(const Scenario& scenario, const Decision& decision, Notes& notes) {
    const int half = halfOfYear(scenario.stock, 0);
    if (const double usual = acceptedRisk(scenario);
        !scenario.management.maxRisk && !decision.isClosure() && decision.nextIsRandom &&
        decision.advice.next.belowLimit > usual) {
        double safeT = 0;
        for (const QuotaOutcome& outcome : decision.curve)
            safeT = outcome.next.belowLimit <= usual ? outcome.quotaT : safeT;
        const QString remedy =
            safeT > 0
                ? Tr::tr("Keeping it within %1 would take a quota of about %2 or less.")
                      .arg(units::percent().format(usual), quotaUnit(decision).format(safeT, 2))
                : Tr::tr("Hardly any quota keeps it within %1.")
                      .arg(units::percent().format(usual));
        notes << Note{Grade::TakeCare,
                      Tr::tr("No accepted risk is set, so the advice does not limit the risk.") +
                          ' ' + remedy,
                      "management.max_risk"};
    }
    if (scenario.management.quotaUptake[half] == 0)
        notes << Note{Grade::TakeCare,
                      Tr::tr("The fleet is set to land none of this season's quota, so no quota "
                             "has any effect."),
                      "management.quota_uptake"};
    if (scenario.management.maxQuotaChange)
        notes << Note{Grade::TakeCare,
                      Tr::tr("The advice does not apply the largest change of quota, since last "
                             "year's quota is not known."),
                      "management.max_quota_change"};
}

Axis quotaAxis() {
    return {.label = Tr::tr("This season's quota"), .unit = units::millionTonnes(), .min = 0};
}

Guide adviceGuide(const Decision& decision) {
    return {decision.isClosure()
                ? Tr::tr("Advice: closure")
                : Tr::tr("Advice: %1").arg(quotaUnit(decision).format(decision.advice.quotaT)),
            Qt::Vertical,
            decision.advice.quotaT,
            {palette::green, Qt::SolidLine, 2.5}};
}

Chart riskChart(const Scenario& scenario, const Decision& decision) {
    Panel panel{.x = quotaAxis(),
                .y = {.label = Tr::tr("Risk"), .unit = units::percent(), .includesZero = true},
                .guides = {adviceGuide(decision)}};
    const auto addCurve = [&](const QString& name, Risks QuotaOutcome::*season,
                              double Risks::*threshold, const Style& style) {
        if (!(season == &QuotaOutcome::next ? decision.nextIsRandom : decision.afterIsRandom))
            return;
        Curve& curve = panel.curves.emplace_back(Curve{.name = name, .style = style});
        for (const QuotaOutcome& outcome : decision.curve)
            curve.points.push_back({outcome.quotaT, outcome.*season.*threshold});
    };
    addCurve(Tr::tr("Below the limit, next season"), &QuotaOutcome::next, &Risks::belowLimit,
             {palette::vermilion, Qt::SolidLine, 2.6});
    addCurve(Tr::tr("Below the limit, a season later"), &QuotaOutcome::after, &Risks::belowLimit,
             {palette::vermilion, Qt::DashLine, 1.6});
    addCurve(Tr::tr("Below the target, next season"), &QuotaOutcome::next, &Risks::belowTarget,
             {palette::blue, Qt::DashDotLine, 2.6});
    addCurve(Tr::tr("Below the target, a season later"), &QuotaOutcome::after, &Risks::belowTarget,
             {palette::blue, Qt::DotLine, 1.6});
    if (const auto maxRisk = scenario.management.maxRisk)
        panel.guides.push_back({Tr::tr("Largest accepted risk"), Qt::Horizontal, *maxRisk});
    if (decision.curve.back().next.belowTarget + decision.curve.back().after.belowTarget < 0.05 &&
        !scenario.management.maxRisk)
        panel.y.max = 0.05;
    return {.id = "decision-risk",
            .title = titleIn(Tr::tr("Risk against quota"), decision.environment),
            .panels = {panel},
            .caption = Tr::tr("The later season is not fished.")};
}

Chart nextBiomassChart(const Scenario& scenario, const Decision& decision) {
    Panel panel{.x = quotaAxis(),
                .y = {.label = Tr::tr("Adult biomass"),
                      .unit = units::millionTonnes(),
                      .includesZero = true},
                .guides = referenceGuides(scenario, Qt::Horizontal)};
    panel.guides.push_back(adviceGuide(decision));
    std::vector<double> quotas;
    std::vector<Spread> spreads;
    for (const QuotaOutcome& outcome : decision.curve) {
        quotas.push_back(outcome.quotaT);
        spreads.push_back(outcome.nextAdultsT);
    }
    addSpread(panel, quotas, spreads, {palette::blue});
    return {"decision-biomass",
            titleIn(Tr::tr("Next season's biomass"), decision.environment),
            {panel}};
}

std::vector<Cell> quotaRow(const Decision& decision, const QuotaOutcome& row) {
    const bool next = decision.nextIsRandom;
    const bool after = decision.afterIsRandom;
    return {decision.environment,
            row.fraction,
            row.quotaT,
            row.profitUsd,
            row.meanNextAdultsT,
            next ? Cell(row.nextAdultsT.low90) : Cell(),
            next ? Cell(row.nextAdultsT.high90) : Cell(),
            chanceCell(row.next.belowTarget, next),
            chanceCell(row.next.belowLimit, next),
            chanceCell(row.after.belowTarget, after),
            chanceCell(row.after.belowLimit, after)};
}

ResultTable decisionTable(const Scenario& scenario, std::span<const Decision> decisions) {
    const auto risk = [&](const QString& label, const QString& help, bool Decision::*isRandom,
                          std::optional<double> acceptable = {}) {
        return chanceColumn(label, help, std::ranges::any_of(decisions, isRandom), acceptable);
    };
    const QString nextSeason =
        Tr::tr("The chance that the adult biomass is below it at the start of next season.");
    const QString seasonAfter = Tr::tr(
        "The same a season later, with no more fishing. A failed recruitment shows only then.");
    ResultTable table{
        "decision",
        Tr::tr("Decision table"),
        {environmentColumn(),
         {Tr::tr("Fraction"), {}, 2, Tr::tr("The quota over the surveyed total biomass.")},
         {Tr::tr("Quota"), units::thousandTonnes(), 0},
         {Tr::tr("Profit"), units::millionUsd(), 1,
          Tr::tr("Expected for this season, undiscounted."), Better::Higher},
         {Tr::tr("Mean adult biomass next season"), units::millionTonnes(), 2, {}, Better::Higher},
         {Tr::tr("90% interval, from"), units::millionTonnes(), 2},
         {Tr::tr("90% interval, to"), units::millionTonnes(), 2},
         risk(Tr::tr("Below the target, next season"), nextSeason, &Decision::nextIsRandom),
         risk(Tr::tr("Below the limit, next season"), nextSeason, &Decision::nextIsRandom,
              acceptedRisk(scenario)),
         risk(Tr::tr("Below the target, a season later"), seasonAfter, &Decision::afterIsRandom),
         risk(Tr::tr("Below the limit, a season later"), seasonAfter, &Decision::afterIsRandom,
              acceptedRisk(scenario))}};
    for (const Decision& decision : decisions) {
        for (const QuotaOutcome& row : decision.table)
            table.rows.push_back(quotaRow(decision, row));
    }
    const int half = halfOfYear(scenario.stock, 0);
    table.note =
        Tr::tr("The scenario's stock, %1 of adults and %2 of juveniles, is taken as this season's "
               "survey, with an error (CV) of %3. The fleet lands %4 of the quota.")
            .arg(units::millionTonnes().format(scenario.stock.adultBiomassT),
                 units::millionTonnes().format(scenario.stock.juvenileBiomassT),
                 (scenario.management.surveyCv ? "%1" : Tr::tr("%1 (assumed)"))
                     .arg(formatNumber(advisedSurveyCv(scenario))),
                 units::percent().format(scenario.management.quotaUptake[half]));
    for (const Source& source : scenario.about.sources) {
        if (source.parameters.contains("stock.adult_biomass_t"))
            table.note += ' ' + Tr::tr("Source of the stock: %1").arg(source.description);
    }
    for (const Environment& environment : scenario.environments) {
        if (const auto* history = std::get_if<HistoryEnvironment>(&environment.climate);
            history != nullptr && history->sampling == Sampling::Replay &&
            !scenario.decision.currentQ)
            table.note += ' ' + Tr::tr("In “%1”, this season is the first of those replayed.")
                                    .arg(environment.name);
    }
    if (scenario.decision.currentQ)
        table.note +=
            ' ' + Tr::tr("This season's Q is %1.").arg(formatNumber(*scenario.decision.currentQ));
    return table;
}

ResultTable adviceTable(const Scenario& scenario, std::span<const Decision> decisions) {
    ResultTable table{"advice",
                      Tr::tr("Advice in each environment"),
                      {environmentColumn(),
                       {Tr::tr("Advice")},
                       {Tr::tr("Quota"), units::tonnes(), 0},
                       {Tr::tr("Fraction"), {}, 3},
                       {Tr::tr("Condition that binds")}}};
    for (const Decision& decision : decisions)
        table.rows.push_back({decision.environment,
                              decision.isClosure() ? Tr::tr("Closure") : Tr::tr("Open season"),
                              decision.advice.quotaT, decision.advice.fraction,
                              conditionText(scenario, decision.binding)});
    return table;
}

} // namespace

Presentation presentDecisions(const Scenario& scenario, std::span<const Decision> decisions) {
    const Decision& first = decisions.front();
    Presentation presentation{
        {quotaSentence(scenario, first)},
        checkPlausibility(scenario),
        {nextBiomassChart(scenario, first)},
        {decisionTable(scenario, decisions), adviceTable(scenario, decisions)},
        {answerOf(scenario, first)}};
    if (first.afterIsRandom)
        presentation.charts.insert(presentation.charts.begin(), riskChart(scenario, first));
    for (const Decision& decision : decisions) {
        noteOn(scenario, decision, presentation.notes);
    }
    noteOnManagement(scenario, first, presentation.notes);
    presentation.notes << departureNotes(scenario);
    return presentation;
}

void markAdvice(Presentation& shown, const Decision& decision) {
    shown.findings << Tr::tr("The harvest rules play no part in this advice.");
    const Unit unit = quotaUnit(decision);
    for (ResultTable& each : shown.tables) {
        Column& quota = each.columns[2];
        quota.unit = unit;
        quota.decimals = unit.scale < 1e6 ? 0 : 2;
    }
    for (Chart& chart : shown.charts)
        chart.panels.front().x.unit = unit;
    ResultTable& table = shown.tables.front();
    // A tonne is the advice's precision.
    const auto next = std::ranges::find_if(decision.table, [&](const QuotaOutcome& row) {
        return row.quotaT > decision.advice.quotaT - 1;
    });
    table.markedRow = int(next - decision.table.begin());
    if (next == decision.table.end() || next->quotaT > decision.advice.quotaT + 1)
        table.rows.insert(table.rows.begin() + *table.markedRow,
                          quotaRow(decision, decision.advice));
}

} // namespace pesca::tradeoff
