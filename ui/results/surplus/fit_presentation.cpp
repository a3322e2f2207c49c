#include "ui/results/surplus/presentations.h"

#include "core/common/tr.h"
#include "ui/results/surplus/fit_charts.h"
#include "ui/results/surplus/wording.h"

namespace pesca::surplus {
namespace {

OpenInterval quotaInterval(const Assessment& assessment) {
    const auto left = [&](std::optional<double> msy) {
        return msy ? std::optional(*msy * (1 - assessment.scenario.predatorShare)) : std::nullopt;
    };
    return {left(assessment.uncertainty.msy.low), left(assessment.uncertainty.msy.high)};
}

Answer msyAnswer(const Assessment& assessment) {
    const Scenario& scenario = assessment.scenario;
    const Bootstrap& spread = assessment.uncertainty;
    std::vector<KeyFigure> figures{{Tr::tr("Maximum sustainable yield (MSY)"),
                                    assessment.optimum->msy, yearlyCatchUnit(scenario),
                                    figureInterval(assessment, spread.msy)}};
    if (scenario.predatorShare > 0)
        figures.push_back({Tr::tr("Quota, leaving %1 to the seabirds")
                               .arg(units::percent().format(scenario.predatorShare)),
                           *assessment.quota, yearlyCatchUnit(scenario),
                           figureInterval(assessment, quotaInterval(assessment))});
    figures.back().verdict.text = Tr::tr("exceeded in %1 of %2 years")
                                      .arg(assessment.yearsAboveQuota.size())
                                      .arg(assessment.yearsWithCatch);
    figures.push_back({Tr::tr("Effort at MSY"), assessment.optimum->effort, effortUnit(scenario),
                       figureInterval(assessment, spread.effort)});
    return {fitName(assessment), figures};
}

std::vector<Cell> estimateRow(const QString& name, double value,
                              const OpenInterval& interval = {}) {
    return {name, value, toCell(interval.low), toCell(interval.high)};
}

void addOptimumRows(ResultTable& table, const Assessment& assessment) {
    const Scenario& scenario = assessment.scenario;
    const Bootstrap& spread = assessment.uncertainty;
    const Unit flow = yearlyCatchUnit(scenario);
    table.rows.push_back(
        estimateRow(flow.heading(Tr::tr("MSY")), assessment.optimum->msy, spread.msy));
    table.rows.push_back(estimateRow(effortUnit(scenario).heading(Tr::tr("Effort at MSY")),
                                     assessment.optimum->effort, spread.effort));

    if (scenario.predatorShare > 0)
        table.rows.push_back(estimateRow(flow.heading(Tr::tr("Quota after seabirds")),
                                         *assessment.quota, quotaInterval(assessment)));
    if (assessment.isExact())
        return;
    table.note = Tr::tr("Intervals hold the central 90% of %1 bootstrap replicates.")
                     .arg(spread.replicates - spread.failed);
    if (!spread.msy.high)
        table.note += ' ' + Tr::tr("A missing upper end means that the data set no limit.");
    if (assessment.equilibrium() != nullptr)
        table.note += ' ' + cautionText({CautionKind::AssumesEquilibrium});
}

void addDynamicRows(ResultTable& table, const Assessment& assessment) {
    const DynamicFit& fit = *assessment.dynamic();
    const Production& best = fit.estimate.production;
    const Bootstrap& spread = assessment.uncertainty;
    const Unit stock = biomassUnit(assessment.scenario);
    const Unit yearly{Tr::tr("per year")};
    table.rows.insert(table.rows.end(),
                      {estimateRow(stock.heading(Tr::tr("Biomass at MSY")), best.biomassAtMsy(),
                                   spread.biomassAtMsy),
                       estimateRow(yearly.heading(Tr::tr("Harvest rate at MSY")),
                                   best.harvestRateAtMsy(), spread.harvestRateAtMsy),
                       estimateRow(yearly.heading(Tr::tr("Growth rate, r")), best.r, spread.r),
                       estimateRow(stock.heading(Tr::tr("Unfished biomass, K")), best.k, spread.k),
                       estimateRow(Tr::tr("Catchability, q"), fit.estimate.q, spread.q)});
    table.rows.push_back(
        estimateRow(Tr::tr("Starting biomass, B/K"), fit.estimate.initialFraction,
                    fit.design.initialFraction ? OpenInterval() : spread.initialFraction));
    if (fit.fellToFox())
        table.rows.push_back({Tr::tr("Shape, p"), Tr::tr("at its bound of 0"), Cell(), Cell()});
    else if (!fit.design.shape)
        table.rows.push_back(estimateRow(Tr::tr("Shape, p"), best.p, spread.p));
    else if (assessment.scenario.model == Model::PellaTomlinson)
        table.rows.push_back(estimateRow(Tr::tr("Shape, p, as set"), best.p));
    table.rows.push_back(estimateRow(Tr::tr("Standard deviation of ln CPUE, σ"), fit.sigma));
}

ResultTable estimatesTable(const Assessment& assessment) {
    ResultTable table{.id = "estimates",
                      .title = Tr::tr("Estimates (%1)").arg(fitName(assessment)),
                      .columns = {{Tr::tr("Quantity")},
                                  {Tr::tr("Estimate")},
                                  {Tr::tr("90% interval, from")},
                                  {Tr::tr("90% interval, to")}}};
    if (const std::optional<Caution> cause = whyNoMsy(assessment)) {
        table.rows.push_back({Tr::tr("MSY"), cautionTag(*cause), Cell(), Cell()});
        table.note = cautionText(*cause);
    } else {
        addOptimumRows(table, assessment);
    }
    if (const EquilibriumFit* fit = assessment.equilibrium())
        table.rows.insert(
            table.rows.end(),
            {estimateRow(Tr::tr("Slope, m"), fit->curve.slope, assessment.uncertainty.slope),
             estimateRow(Tr::tr("Intercept, b"), fit->curve.intercept,
                         assessment.uncertainty.intercept)});
    else if (assessment.optimum)
        addDynamicRows(table, assessment);
    if (!assessment.residuals().empty())
        table.rows.push_back(estimateRow("R²", assessment.rSquared()));
    table.rows.push_back(
        estimateRow(Tr::tr("Years in the fit"), double(assessment.fittedYears().size())));
    return table;
}

QString remarkOn(const Observation& year, const Assessment& assessment) {
    QStringList remarks;
    if (year.switchedOff)
        remarks << Tr::tr("switched off");
    else if (!std::ranges::binary_search(assessment.fittedYears(), year.year))
        remarks << Tr::tr("CPUE not fitted");
    if (std::ranges::binary_search(assessment.yearsAboveQuota, year.year))
        remarks << (assessment.scenario.predatorShare > 0 ? Tr::tr("above the quota")
                                                          : Tr::tr("above MSY"));
    return remarks.join("; ");
}

ResultTable yearsTable(const Assessment& assessment) {
    const Scenario& scenario = assessment.scenario;
    ResultTable table{.id = "years",
                      .title = Tr::tr("Data and fit by year"),
                      .columns = {{Tr::tr("Year"), {}, 0},
                                  {Tr::tr("Catch"), yearlyCatchUnit(scenario)},
                                  {Tr::tr("Effort"), effortUnit(scenario)},
                                  {Tr::tr("CPUE"), cpueUnit(scenario)},
                                  {Tr::tr("Fitted CPUE")},
                                  {Tr::tr("Remarks")}}};
    for (const Observation& year : assessment.history.years)
        table.rows.push_back({double(year.year), toCell(year.catchTaken), toCell(year.effort),
                              toCell(year.cpue), toCell(assessment.fittedCpue(year)),
                              remarkOn(year, assessment)});
    return table;
}

// A row for each round effort, as a spreadsheet would have it.
ResultTable curveTable(const Assessment& assessment) {
    const Scenario& scenario = assessment.scenario;
    ResultTable table{.id = "catch-curve",
                      .title = Tr::tr("The catch curve"),
                      .columns = {{Tr::tr("Effort"), effortUnit(scenario)},
                                  {Tr::tr("Sustainable catch"), yearlyCatchUnit(scenario)}}};
    const double last = *effortAxis(assessment).max;
    const double step = std::pow(10, std::ceil(std::log10(last) - 1e-9) - 2);
    for (int index = 0; index * step <= last + step / 2; ++index)
        table.rows.push_back({index * step, assessment.sustainableCatch(index * step)});
    return table;
}

std::vector<Chart> fitCharts(const Assessment& assessment) {
    if (assessment.equilibrium() != nullptr && assessment.optimum)
        return {cpueEffortChart(assessment), catchCurveChart(assessment),
                catchHistoryChart(assessment), residualChart(assessment)};
    if (assessment.equilibrium() != nullptr)
        return {cpueEffortChart(assessment)};
    if (assessment.optimum)
        return {cpueHistoryChart(assessment), residualChart(assessment),
                catchCurveChart(assessment), catchHistoryChart(assessment)};
    return {cpueHistoryChart(assessment)};
}

} // namespace

Presentation presentFit(const Assessment& assessment) {
    Presentation shown{.notes = warningsOf(assessment),
                       .charts = fitCharts(assessment),
                       .tables = {estimatesTable(assessment), yearsTable(assessment)}};
    if (const std::optional<Caution> cause = whyNoMsy(assessment)) {
        shown.answers = {undeterminedAnswer(assessment.scenario,
                                            Tr::tr("Maximum sustainable yield (MSY)"), *cause)};
    } else {
        shown.answers = {msyAnswer(assessment)};
        if (assessment.equilibrium() != nullptr)
            shown.tables.push_back(curveTable(assessment));
    }
    if (const DynamicFit* fit = assessment.dynamic();
        fit != nullptr && assessment.optimum && !fit->design.initialFraction)
        shown.findings << Tr::tr("The data show a stock that was already fished in %1: at %2 of "
                                 "its unfished biomass.")
                              .arg(QString::number(fit->firstYear),
                                   percentText(fit->estimate.initialFraction));
    shown.findings << switchedOffFinding(assessment.scenario);
    return shown;
}

} // namespace pesca::surplus
