#include "ui/results/tradeoff/presentations.h"

#include "core/common/number_text.h"
#include "core/common/year_span.h"
#include "core/tradeoff/plausibility.h"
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

Unit quotaUnit(const Decision& decision) {
    return decision.surveyed.total() < 3e6 ? units::thousandTonnes() : units::millionTonnes();
}

// To a hundredth of a million tonnes, or to a thousand.
int quotaDigits(const Decision& decision, double quotaT) {
    const double step = quotaUnit(decision).scale < 1e6 ? 1e3 : 1e4;
    return 1 + int(std::log10(std::max(1.0, quotaT / step)));
}

QString seasonOf(const Decision& decision) {
    return decision.year ? seasonName(*decision.year + (decision.season - 1) / 2.0)
                         : Tr::tr("This season");
}

QString titleInSeason(const QString& title, const Decision& decision) {
    return titleIn(decision.year ? title + ", " + seasonOf(decision) : title, decision.environment);
}

QString withinRiskLabel(const Scenario& scenario) {
    return Tr::tr("Largest quota within a risk of %1")
        .arg(units::percent().format(scenario.acceptedRisk()));
}

KeyFigure quotaFigure(const QString& label, const Decision& decision, const QuotaOutcome& outcome,
                      const QString& remark) {
    if (outcome.quotaT == 0)
        return {.label = label, .value = Tr::tr("Closure"), .verdict = {remark}};
    return {label,
            outcome.quotaT,
            quotaUnit(decision),
            {remark},
            {},
            quotaDigits(decision, outcome.quotaT)};
}

Answer answerOf(const Scenario& scenario, const Decision& decision) {
    const int present = scenario.presentRule();
    const QuotaOutcome& rule = decision.rules[present];
    const QString riskLabel = Tr::tr("Its risk of spawners under the limit");
    KeyFigure stock{startsFromFit(scenario) ? Tr::tr("Total biomass, by the fit")
                                            : Tr::tr("Total biomass, by the survey"),
                    decision.startT.median, quotaUnit(decision)};
    if (decision.startT.low90 < decision.startT.high90)
        stock.interval = {decision.startT.low90, decision.startT.high90, 0.9};
    const QString state = decision.isSurveyed ? Tr::tr("with a survey of %1")
                                              : Tr::tr("no survey yet; one of %1 is expected");
    return {titleIn(seasonOf(decision) + ", " +
                        state.arg(quotaUnit(decision).format(decision.surveyed.total())),
                    decision.environment),
            {quotaFigure(Tr::tr("Quota of the present rule"), decision, rule,
                         scenario.policies[present].name),
             decision.nextIsRandom
                 ? riskFigure(scenario, riskLabel, rule.next.belowLimit)
                 : KeyFigure{riskLabel,
                             chanceCell(rule.next.belowLimit, false),
                             {},
                             {{}, rule.next.belowLimit > 0 ? Judgement::Bad : Judgement::None}},
             quotaFigure(withinRiskLabel(scenario), decision, decision.withinRisk,
                         decision.withinRisk.quotaT > 0
                             ? Tr::tr("if all of it is landed")
                             : Tr::tr("even that has a risk of %1")
                                   .arg(percentText(decision.withinRisk.next.belowLimit))),
             stock}};
}

QStringList findingsOf(const Scenario& scenario, const Decision& decision) {
    const Unit unit = quotaUnit(decision);
    QStringList findings;
    if (const auto expected = scenario.uncertainty.expectedSurveyT;
        expected && decision.isSurprising)
        findings << Tr::tr("This survey is surprising: %1 was expected, and from %2 to %3 with a "
                           "chance of 90%.")
                        .arg(unit.format((*expected)[1]),
                             formatNumber(expected->front() / unit.scale),
                             unit.format(expected->back()));
    if (decision.otherStartRisk && decision.nextIsRandom)
        findings << (startsFromFit(scenario)
                         ? Tr::tr("With the survey at face value, the present rule's risk is %1.")
                         : Tr::tr("From the fit's stock, the present rule's risk is %1."))
                        .arg(percentText(*decision.otherStartRisk));
    if (decision.ofLengths)
        findings
            << Tr::tr(
                   "The survey by length advises %1. It follows the surveyed fish to the spawning, "
                   "with %2. Here the fit weighs the survey against the history, with an adult "
                   "mortality of %3 a year, and the risk is that of next season's start.")
                   .arg(unit.format(decision.ofLengths->quotaT),
                        scenario.decision.lengthAssumptions,
                        formatNumber(yearlyMortality(scenario.mortality.fraction), 2));
    if (decision.surveyed.total() < 1)
        findings << Tr::tr("There is no stock to fish.");
    return findings;
}

Notes notesOn(const Scenario& scenario, std::span<const Decision> decisions) {
    Notes notes = checkPlausibility(scenario);
    for (const Decision& decision : decisions) {
        if (!decision.nextIsRandom)
            notes.warn(Tr::tr("In “%1” nothing that decides next season's biomass is random, so it "
                              "has no interval and no risk. Give the survey's error to have them.")
                           .arg(decision.environment),
                       "management.survey_cv");
    }
    if (advisedUptake(scenario) == 0)
        notes.warn(Tr::tr("The fleet is set to land none of this season's quota, so no quota "
                          "has any effect."),
                   scenario.decision.quotaUptake ? "decision.quota_uptake"
                                                 : "management.quota_uptake");
    if (scenario.management.maxQuotaChange)
        notes.warn(Tr::tr("The advice does not apply the largest change of quota, since last "
                          "year's quota is not known."),
                   "management.max_quota_change");
    return notes << departureNotes(scenario);
}

Panel quotaPanel(const Scenario& scenario, const Decision& decision, Axis y) {
    const Unit unit = quotaUnit(decision);
    const auto guide = [&](const QString& name, const QuotaOutcome& outcome, const Style& style) {
        return Guide{name + ": " + describeQuota(decision, outcome.quotaT), Qt::Vertical,
                     outcome.quotaT, style};
    };
    const int present = scenario.presentRule();
    Panel panel{.x = {.label = Tr::tr("This season's quota"), .unit = unit, .min = 0},
                .y = std::move(y),
                .guides = {guide(Tr::tr("Present rule"), decision.rules[present],
                                 {palette::ink, Qt::SolidLine, 2}),
                           guide(Tr::tr("Largest within the risk"), decision.withinRisk,
                                 {palette::green, Qt::DashLine, 2})}};
    if (decision.own)
        panel.guides.push_back(guide(Tr::tr("Your own quota"), *decision.own,
                                     {palette::purple, Qt::DashDotLine, 2.5}));
    for (Guide& each : panel.guides)
        each.isHandle = true;
    return panel;
}

Chart riskChart(const Scenario& scenario, const Decision& decision) {
    Panel panel = quotaPanel(scenario, decision, axisWithZero(Tr::tr("Risk"), units::percent()));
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
    panel.guides.push_back({Tr::tr("Accepted risk"), Qt::Horizontal, scenario.acceptedRisk()});
    return {.id = "decision-risk",
            .title = titleInSeason(Tr::tr("Risk against quota"), decision),
            .panels = {panel},
            .caption = Tr::tr("The later season is not fished.")};
}

Chart nextBiomassChart(const Scenario& scenario, const Decision& decision) {
    Panel panel = quotaPanel(scenario, decision,
                             axisWithZero(Tr::tr("Adult biomass"), units::millionTonnes()));
    append(panel.guides, referenceGuides(scenario, Qt::Horizontal));
    std::vector<double> quotas;
    std::vector<Spread> spreads;
    for (const QuotaOutcome& outcome : decision.table) {
        quotas.push_back(outcome.quotaT);
        spreads.push_back(outcome.nextAdultsT);
    }
    addSpread(panel, quotas, spreads, {palette::blue});
    return {"decision-biomass",
            titleIn(Tr::tr("Next season's biomass"), decision.environment),
            {panel}};
}

Column quotaColumn(const Decision& decision) {
    return {Tr::tr("Quota"), quotaUnit(decision), quotaUnit(decision).scale < 1e6 ? 0 : 2};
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

QString describeStart(const Scenario& scenario) {
    const QString landed = units::percent().format(advisedUptake(scenario));
    if (startsFromFit(scenario))
        return Tr::tr("The stock is that of the fit to history, from which the simulations start "
                      "too. The fleet lands %1 of the quota.")
            .arg(landed);
    QString text =
        Tr::tr("The scenario's stock, %1 of adults and %2 of juveniles, is taken as this season's "
               "survey, with an error (CV) of %3. The fleet lands %4 of the quota.")
            .arg(units::millionTonnes().format(scenario.stock.adultBiomassT),
                 units::millionTonnes().format(scenario.stock.juvenileBiomassT),
                 (scenario.management.surveyCv ? "%1" : Tr::tr("%1 (assumed)"))
                     .arg(formatNumber(advisedSurveyCv(scenario))),
                 landed);
    for (const Source& source : scenario.about.sources) {
        if (source.parameters.contains("stock.adult_biomass_t"))
            text += ' ' + Tr::tr("Source of the stock: %1").arg(source.description);
    }
    return text;
}

ResultTable quotasTable(const Scenario& scenario, const Decision& decision) {
    ResultTable table{
        .id = "quotas",
        .title = titleInSeason(Tr::tr("Quotas"), decision),
        .columns =
            {{Tr::tr("Quota of")},
             quotaColumn(decision),
             {Tr::tr("Fraction"), {}, 2, Tr::tr("The quota over the surveyed total biomass.")},
             chanceColumn(Tr::tr("Below the limit, next season"), {}, decision.nextIsRandom,
                          scenario.acceptedRisk()),
             {Tr::tr("Median adults next season"), units::millionTonnes(), 2, {}, Better::Higher},
             {Tr::tr("Profit"), units::millionUsd(), 0,
              Tr::tr("Expected for this season, undiscounted."), Better::Higher}},
        .note = Tr::tr("The protocol's advice is bound by %1.")
                    .arg(conditionText(scenario, decision.binding)),
        .markedRow = scenario.presentRule()};
    const auto add = [&](const QString& name, const std::optional<QuotaOutcome>& row) {
        if (row)
            table.rows.push_back({name, row->quotaT, row->fraction,
                                  chanceCell(row->next.belowLimit, decision.nextIsRandom),
                                  row->nextAdultsT.median, row->profitUsd});
    };
    for (std::size_t rule = 0; rule < decision.rules.size(); ++rule)
        add(scenario.policies[rule].name, decision.rules[rule]);
    add(withinRiskLabel(scenario), decision.withinRisk);
    add(Tr::tr("The protocol's advice"), decision.advice);
    add(Tr::tr("Advice of the survey by length"), decision.ofLengths);
    add(Tr::tr("Your own quota"), decision.own);
    return table;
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
         quotaColumn(decisions.front()),
         {Tr::tr("Profit"), units::millionUsd(), 1,
          Tr::tr("Expected for this season, undiscounted."), Better::Higher},
         {Tr::tr("Mean adults left"), units::millionTonnes(), 2, {}, Better::Higher},
         {Tr::tr("90% interval, from"), units::millionTonnes(), 2},
         {Tr::tr("90% interval, to"), units::millionTonnes(), 2},
         risk(Tr::tr("Below the target, next season"), nextSeason, &Decision::nextIsRandom),
         risk(Tr::tr("Below the limit, next season"), nextSeason, &Decision::nextIsRandom,
              scenario.acceptedRisk()),
         risk(Tr::tr("Below the target, a season later"), seasonAfter, &Decision::afterIsRandom),
         risk(Tr::tr("Below the limit, a season later"), seasonAfter, &Decision::afterIsRandom,
              scenario.acceptedRisk())}};
    for (const Decision& decision : decisions) {
        for (const QuotaOutcome& row : decision.table)
            table.rows.push_back(quotaRow(decision, row));
    }
    table.note = describeStart(scenario);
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
                      Tr::tr("The protocol's advice in each environment"),
                      {environmentColumn(),
                       {Tr::tr("Advice")},
                       quotaColumn(decisions.front()),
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

QString describeQuota(const Decision& decision, double quotaT) {
    return quotaT > 0 ? quotaUnit(decision).format(quotaT, quotaDigits(decision, quotaT))
                      : Tr::tr("Closure");
}

Presentation presentDecisions(const Scenario& scenario, std::span<const Decision> decisions) {
    const Decision& first = decisions.front();
    Presentation presentation{findingsOf(scenario, first),
                              notesOn(scenario, decisions),
                              {nextBiomassChart(scenario, first)},
                              {decisionTable(scenario, decisions), adviceTable(scenario, decisions),
                               quotasTable(scenario, first)},
                              {answerOf(scenario, first)}};
    if (first.afterIsRandom)
        presentation.charts.insert(presentation.charts.begin(), riskChart(scenario, first));
    return presentation;
}

} // namespace pesca::tradeoff
