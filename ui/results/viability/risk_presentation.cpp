#include "ui/results/viability/presentations.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/viability/plausibility.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/viability/state_map.h"
#include "ui/results/viability/wording.h"

namespace pesca::viability {
namespace {

QString noiseCaption(const Scenario& scenario) {
    return Tr::tr("Under the best feedback rule, with noise σ of %1 (%2) and %3 (%4).")
        .arg(formatNumber(scenario.risk.sigma.prey), scenario.nameOf(Species::Prey),
             formatNumber(scenario.risk.sigma.predator), scenario.nameOf(Species::Predator));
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
    for (const RiskContour& contour : risk.contours) {
        const bool isHigh = contour.probability > 0.5;
        outlineRegion(panel, Tr::tr("%1 or more").arg(units::percent().format(contour.probability)),
                      contour.region,
                      {.color = isHigh ? palette::orange : palette::vermilion,
                       .line = isHigh ? Qt::DashLine : Qt::DotLine,
                       .width = 1.6});
    }
    markCurrentState(panel, scenario);
    return {.id = "risk",
            .title = Tr::tr("Probability of keeping every threshold through year %1")
                         .arg(scenario.risk.years),
            .panels = {std::move(panel)},
            .caption = noiseCaption(scenario)};
}

Chart horizonChart(const Scenario& scenario, const Risk& risk) {
    Curve curve{.style = seriesStyle(0)};
    if (risk.byYear.size() <= 30)
        curve.style = {.color = palette::blue, .marker = Marker::Disc, .markerSize = 5};
    for (const double probability : risk.byYear)
        curve.points.push_back({double(curve.points.size() + 1), probability});
    return {.id = "risk-by-year",
            .title = Tr::tr("From the current state"),
            .panels = {{.x = {.label = Tr::tr("Years to keep the thresholds"),
                              .format = TickFormat::Whole},
                        .y = {Tr::tr("Probability"), units::percent(), 0, 1.03},
                        .curves = {std::move(curve)}}},
            .caption = noiseCaption(scenario)};
}

ResultTable horizonTable(const Scenario& scenario, const Risk& risk) {
    ResultTable table{.id = "risk",
                      .title = Tr::tr("Probability of keeping every threshold from the current "
                                      "state"),
                      .columns = {{.label = Tr::tr("Years to keep the thresholds"), .decimals = 0},
                                  {Tr::tr("Probability"), units::percent(), 1}},
                      .note = noiseCaption(scenario)};
    for (const double probability : risk.byYear)
        table.rows.push_back({double(table.rows.size() + 1),
                              scenario.risk.isNoisy()
                                  ? Cell(probability)
                                  : Cell(probability > 0 ? Tr::tr("Yes") : Tr::tr("No"))});
    if (!scenario.risk.isNoisy()) {
        table.title = Tr::tr("From the current state");
        table.columns.back() = {Tr::tr("They can be kept")};
    }
    return table;
}

} // namespace

Presentation presentRisk(const Scenario& scenario, const Risk& risk) {
    Presentation result{.notes = checkPlausibility(scenario),
                        .charts = {riskMap(scenario, risk), horizonChart(scenario, risk)},
                        .tables = {horizonTable(scenario, risk)},
                        .largeFirstChart = true};
    const double kept = risk.byYear.back();
    KeyFigure figure{Tr::tr("All four thresholds kept through year %1").arg(scenario.risk.years),
                     kept > 0 ? Tr::tr("Yes") : Tr::tr("No")};
    if (scenario.risk.isNoisy()) {
        // With noise nothing is certain, however the figure rounds.
        figure = {figure.label, std::min(kept, 0.9999), units::percent()};
    } else {
        result.notes << Note{Grade::TakeCare,
                             Tr::tr("With no noise nothing is random, so the answer is a yes or "
                                    "a no, and not a probability."),
                             "risk.prey_sigma"};
    }
    if (const auto breaches = breachesAt(scenario.fishery, scenario.current); !breaches.empty())
        result.findings << fullReason(scenario, {scenario.current, false, breaches});
    result.answers = {{Tr::tr("From the current state, under the best rule"), {figure}}};
    for (const Species species : bothSpecies) {
        if (risk.bestCatches)
            result.answers[0].figures.push_back(
                catchFigure(scenario, species, (*risk.bestCatches)[species]));
    }
    result.notes.inform(Tr::tr("The rule sets each year's catches knowing both biomasses and the "
                               "model exactly, so real management can only do worse."));
    for (const Species species : bothSpecies) {
        const std::optional<double>& observed = risk.observedSigma[species];
        if (observed && *observed > 1.5 * scenario.risk.sigma[species] + 0.01)
            result.notes << Tr::tr("%1: on the observed years the model errs with σ = %2, well "
                                   "above the %3 assumed here. The true risk may be much "
                                   "higher.")
                                .arg(scenario.nameOf(species), formatFixed(*observed, 2),
                                     formatNumber(scenario.risk.sigma[species]));
    }
    return result;
}

} // namespace pesca::viability
