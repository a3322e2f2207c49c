#include "ui/results/surplus/presentations.h"

#include "core/common/tr.h"
#include "ui/results/surplus/fit_charts.h"
#include "ui/results/surplus/wording.h"
#include <set>

namespace pesca::surplus {
namespace {

Answer msyAnswer(const Assessment& assessment) {
    const QString label = Tr::tr("Maximum sustainable yield (MSY)");
    if (!assessment.hasMsy())
        return undeterminedAnswer(assessment, label);
    std::vector<KeyFigure> figures;
    const auto add = [&](Estimated quantity) -> KeyFigure& {
        return figures.emplace_back(figureOf(quantity, assessment));
    };
    add(Estimated::Msy).label = label;
    if (const double share = assessment.scenario.predatorShare; share > 0)
        add(Estimated::Quota).label =
            Tr::tr("Quota, leaving %1 to the seabirds").arg(units::percent().format(share));
    if (assessment.posterior) {
        add(Estimated::GrowthRate);
        add(Estimated::Capacity);
    } else {
        figures.back().verdict.text = Tr::tr("exceeded in %1 of %2 years")
                                          .arg(assessment.yearsAboveQuota.size())
                                          .arg(assessment.yearsWithCatch);
        add(Estimated::Effort);
    }
    return {fitName(assessment), figures};
}

QString intervalsNote(const Assessment& assessment) {
    const std::optional<Interval>& msy = assessment.estimates.at(Estimated::Msy).interval;
    if (!msy)
        return {};
    QString note = Tr::tr("Intervals hold the central 90% of %1 bootstrap replicates.")
                       .arg(assessment.replicates - assessment.failed);
    if (std::isinf(msy->high))
        note += ' ' + Tr::tr("A missing upper end means that the data set no limit.");
    return assessment.equilibrium ? note + ' ' + equilibriumCaution() : note;
}

ResultTable estimatesTable(const Assessment& assessment) {
    ResultTable table{.id = "estimates",
                      .title = Tr::tr("Estimates (%1)").arg(fitName(assessment)),
                      .columns = {{Tr::tr("Quantity")},
                                  {Tr::tr("Estimate")},
                                  {Tr::tr("90% interval, from")},
                                  {Tr::tr("90% interval, to")}}};
    const auto addRow = [&](const QString& name, const Cell& value) {
        table.rows.push_back({name, value, Cell(), Cell()});
    };
    const std::optional<Caution> cause = whyNoMsy(assessment);
    table.note = cause ? cause->text : intervalsNote(assessment);
    if (cause)
        addRow(Tr::tr("MSY"), cause->tag);
    const Scenario& scenario = assessment.scenario;
    for (const auto& [quantity, estimate] : assessment.estimates) {
        if ((cause && assessment.dynamic) ||
            (quantity == Estimated::Quota && scenario.predatorShare == 0) ||
            (quantity == Estimated::Shape && scenario.model != Model::PellaTomlinson))
            continue;
        if (quantity == Estimated::Shape && assessment.dynamic->fellToFox())
            addRow(Tr::tr("Shape, p"), Tr::tr("at its bound of 0"));
        else
            table.rows.push_back(withoutExponents(estimateRow(quantity, assessment)));
    }
    if (assessment.rSquared)
        addRow("R²", *assessment.rSquared);
    addRow(Tr::tr("Years in the fit"), double(assessment.fittedYears.size()));
    return table;
}

QString remarkOn(const Observation& year, const Assessment& assessment) {
    QStringList remarks;
    if (year.switchedOff)
        remarks << Tr::tr("switched off");
    else if (!assessment.isFitted(year.year))
        remarks << Tr::tr("CPUE not fitted");
    if (std::ranges::binary_search(assessment.yearsAboveQuota, year.year))
        remarks << (assessment.scenario.predatorShare > 0 ? Tr::tr("above the quota")
                                                          : Tr::tr("above MSY"));
    return remarks.join("; ");
}

ResultTable yearsTable(const Assessment& assessment) {
    const Scenario& scenario = assessment.scenario;
    const std::vector<Observation>& years = assessment.history.years;
    ResultTable table{"years", Tr::tr("Data and fit by year")};
    table.addColumn({Tr::tr("Year"), {}, 0}, years, &Observation::year);
    table.addColumn({Tr::tr("Catch"), yearlyCatchUnit(scenario)}, years, &Observation::catchTaken);
    table.addColumn({Tr::tr("Effort"), effortUnit(scenario)}, years, &Observation::effort);
    table.addColumn({Tr::tr("CPUE"), cpueUnit(scenario)}, years, &Observation::cpue);
    table.addColumn({Tr::tr("Fitted CPUE"), cpueUnit(scenario)}, years,
                    [&](const Observation& year) { return assessment.fittedCpue(year); });
    table.addColumn({Tr::tr("Remarks")}, years,
                    [&](const Observation& year) { return remarkOn(year, assessment); });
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

} // namespace

Presentation presentFit(const Assessment& assessment) {
    Presentation shown =
        assessment.posterior
            ? presentPosterior(assessment)
            : Presentation{.charts = fitCharts(assessment),
                           .tables = {estimatesTable(assessment), yearsTable(assessment)}};
    shown.notes = warningsOf(assessment);
    shown.answers = {msyAnswer(assessment)};
    if (assessment.equilibrium && assessment.hasMsy())
        shown.tables.push_back(curveTable(assessment));
    const std::vector<double>& excluded = assessment.scenario.excludedYears;
    if (const std::set<int> off(excluded.begin(), excluded.end()); !off.empty())
        shown.findings << Tr::tr("Switched off: %1.").arg(listYears({off.begin(), off.end()}));
    if (const auto& fit = assessment.dynamic;
        fit && assessment.hasMsy() && !fit->design.initialFraction)
        shown.findings << Tr::tr("The data show a stock that was already fished in %1: at %2 of "
                                 "its unfished biomass.")
                              .arg(QString::number(fit->firstYear),
                                   percentText(fit->estimate.initialFraction));
    return withOneSentence(std::move(shown));
}

} // namespace pesca::surplus
