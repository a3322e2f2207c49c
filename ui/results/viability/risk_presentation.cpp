#include "ui/results/viability/presentations.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/viability/state_map.h"
#include "ui/results/viability/wording.h"

namespace pesca::viability {
namespace {

QString noiseName(BySpecies<double> sigma) {
    return Tr::tr("σ of %1 and %2").arg(formatNumber(sigma.prey), formatNumber(sigma.predator));
}

QString noiseText(const Scenario& scenario, const Risk& risk, BySpecies<double> sigma) {
    QStringList parts;
    for (const Species species : bothSpecies)
        parts << (sigma[species] == risk.observedSigma[species] ? Tr::tr("%1: observed σ of %2")
                                                                : Tr::tr("%1: assumed σ of %2"))
                     .arg(scenario.nameOf(species), formatNumber(sigma[species]));
    return parts.join("; ");
}

QString noiseCaption(const Scenario& scenario, const Risk& risk) {
    return noiseText(scenario, risk, risk.sigma) + ". " +
           Tr::tr("The rule sets each year's catches knowing both biomasses and the "
                  "model exactly, so real management can only do worse.");
}

Chart riskMap(const Scenario& scenario, const Risk& risk) {
    Panel panel = stateMap(scenario, risk.view);
    panel.heatmap = {.name = Tr::tr("Probability"),
                     .unit = units::percent(),
                     .columns = Risk::mapCells,
                     .values = risk.map,
                     .first = toPoint(risk.cellCentre(0, 0)),
                     .last = toPoint(risk.cellCentre(Risk::mapCells - 1, Risk::mapCells - 1))};
    outlineRegion(panel, Tr::tr("Kernel without noise"), risk.kernel,
                  {.color = palette::ink, .width = 1.2});
    for (const auto& [probability, region] : risk.contours) {
        const bool isHigh = probability > 0.5;
        outlineRegion(panel, Tr::tr("%1 or more").arg(units::percent().format(probability)), region,
                      {.color = isHigh ? palette::orange : palette::vermilion,
                       .line = isHigh ? Qt::DashLine : Qt::DotLine,
                       .width = 1.6});
    }
    markCurrentState(panel, scenario);
    return {.id = "risk",
            .title = Tr::tr("Probability of keeping every threshold through year %1")
                         .arg(scenario.risk.years),
            .panels = {std::move(panel)},
            .caption = noiseCaption(scenario, risk)};
}

Chart horizonChart(const Scenario& scenario, const Risk& risk) {
    std::vector<Curve> curves;
    const auto add = [&](const std::vector<double>& byYear, BySpecies<double> sigma) {
        Curve curve{.name = noiseName(sigma), .style = seriesStyle(int(curves.size()))};
        if (byYear.size() <= 30)
            curve.style = {.color = curve.style.color, .marker = Marker::Disc, .markerSize = 5};
        for (const double probability : byYear)
            curve.points.push_back({double(curve.points.size() + 1), probability});
        curves.push_back(std::move(curve));
    };
    add(risk.byYear, risk.sigma);
    if (!risk.raisedByYear.empty())
        add(risk.raisedByYear, risk.raisedSigma);
    return {.id = "risk-by-year",
            .title = Tr::tr("From the current state"),
            .panels = {{.x = {.label = Tr::tr("Years to keep the thresholds"),
                              .format = TickFormat::Whole},
                        .y = {Tr::tr("Probability"), units::percent(), 0, 1.03},
                        .curves = std::move(curves)}},
            .caption = noiseCaption(scenario, risk)};
}

ResultTable horizonTable(const Scenario& scenario, const Risk& risk) {
    ResultTable table{
        .id = "risk",
        .title = risk.isNoisy()
                     ? Tr::tr("Probability of keeping every threshold from the current state")
                     : Tr::tr("From the current state"),
        .columns = {{Tr::tr("Years to keep the thresholds"), {}, 0}},
        .note = noiseCaption(scenario, risk)};
    for (std::size_t year = 1; year <= risk.byYear.size(); ++year)
        table.rows.push_back({double(year)});
    if (risk.isNoisy())
        table.addColumn({Tr::tr("Probability"), units::percent(), 1}, risk.byYear);
    else
        table.addColumn({Tr::tr("They can be kept")}, risk.byYear,
                        [](double kept) { return kept > 0 ? Tr::tr("Yes") : Tr::tr("No"); });
    if (!risk.raisedByYear.empty())
        table.addColumn(
            {Tr::tr("With the observed noise"), units::percent(), 2, noiseName(risk.raisedSigma)},
            risk.raisedByYear);
    return table;
}

} // namespace

Presentation presentRisk(const Scenario& scenario, const Risk& risk) {
    Presentation result{.notes = checkPlausibility(scenario),
                        .charts = {riskMap(scenario, risk), horizonChart(scenario, risk)},
                        .tables = {horizonTable(scenario, risk)},
                        .largeFirstChart = true};
    Answer& answer =
        result.answers.emplace_back(Answer{Tr::tr("From the current state, under the best rule")});
    const auto add = [&](const QString& label, double kept, BySpecies<double> sigma) {
        // With noise nothing is certain, however the figure rounds.
        answer.figures.push_back(
            {label, std::min(kept, 0.9999), units::percent(), {noiseText(scenario, risk, sigma)}});
    };
    add(Tr::tr("All four thresholds kept through year %1").arg(scenario.risk.years),
        risk.byYear.back(), risk.sigma);
    if (!risk.isNoisy()) {
        answer.figures.back().value = risk.byYear.back() > 0 ? Tr::tr("Yes") : Tr::tr("No");
        answer.figures.back().unit = {};
    }
    if (!risk.raisedByYear.empty())
        add(Tr::tr("The same, with the observed noise"), risk.raisedByYear.back(),
            risk.raisedSigma);
    if (!risk.bestCatches)
        answer.figures.push_back(
            {.label = Tr::tr("Years that they can be kept"),
             .value = QString::number(
                 std::ranges::count_if(risk.byYear, [](double kept) { return kept >= 0.5; })),
             .verdict = {risk.isNoisy() ? Tr::tr("with a probability of 50% or more")
                                        : QString()}});
    if (const auto breaches = breachesAt(scenario.fishery, scenario.current); !breaches.empty())
        result.findings << fullReason(scenario, {scenario.current, false, breaches});
    for (const Species species : bothSpecies) {
        if (risk.bestCatches)
            answer.figures.push_back(
                {Tr::tr("First year's catch of %1").arg(scenario.nameOf(species)),
                 (*risk.bestCatches)[species],
                 catchUnit(species),
                 {Tr::tr("for a %1").arg(noiseName(risk.sigma))}});
        if (risk.observedSigma[species] == HUGE_VAL)
            result.findings << Tr::tr("%1: the model predicts a collapse in an observed year, so "
                                      "it errs by more than any σ.")
                                   .arg(scenario.nameOf(species));
    }
    return withOneSentence(std::move(result));
}

} // namespace pesca::viability
