#include "ui/results/surplus/presentations.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/surplus/fit_charts.h"
#include "ui/results/surplus/wording.h"
#include "ui/results/surplus/year_points.h"

namespace pesca::surplus {
namespace {

/// A fit whose MSY comes from the data, with the style that it has on every chart.
struct Usable {
    const Assessment* assessment = nullptr;
    Style style;
};

std::vector<Usable> usableFits(const std::vector<ComparedFit>& fits) {
    std::vector<Usable> usable;
    for (std::size_t index = 0; index < fits.size(); ++index) {
        if (const auto& assessment = fits[index].assessment;
            assessment && assessment->determinesMsy())
            usable.push_back({&*assessment, seriesStyle(int(index))});
    }
    return usable;
}

Chart intervalChart(std::vector<Usable> fits, double highestMsy) {
    Panel panel{.x = {.label = Tr::tr("MSY"),
                      .unit = yearlyCatchUnit(fits.front().assessment->scenario),
                      .min = 0}};
    double reach = highestMsy;
    for (const Usable& fit : fits)
        reach = std::max(reach, fit.assessment->uncertainty.msy.high.value_or(
                                    fit.assessment->isExact() ? 0 : HUGE_VAL));
    const double edge = 1.05 * std::min(reach, 2.5 * highestMsy);
    panel.x.max = edge;
    std::ranges::reverse(fits); // rows count from the bottom
    for (const Usable& fit : fits) {
        const Assessment& assessment = *fit.assessment;
        const auto row = double(panel.y.categories.size());
        const OpenInterval& interval = assessment.uncertainty.msy;
        panel.y.categories << fitName(assessment);
        if (!assessment.isExact())
            panel.curves.push_back({.points = {{std::min(edge, interval.low.value_or(edge)), row},
                                               {std::min(edge, interval.high.value_or(edge)), row}},
                                    .style = {.color = fit.style.color, .width = 2.5},
                                    .pickable = false});
        panel.curves.push_back({.points = {{assessment.optimum->msy, row}},
                                .style = pointStyle(fit.style.color, Marker::Disc, 9)});
    }
    return {.id = "comparison",
            .title = Tr::tr("MSY by each method, with its 90% interval"),
            .panels = {panel},
            .caption = reach > edge ? Tr::tr("A line that reaches the edge goes on beyond it.")
                                    : QString()};
}

Chart curvesChart(const std::vector<Usable>& fits) {
    const Assessment& first = *fits.front().assessment;
    Panel panel{.x = effortAxis(first), .y = catchAxis(first.scenario)};
    for (const Usable& fit : fits)
        panel.x.max = std::max(panel.x.max, effortAxis(*fit.assessment).max);
    panel.x.minorGrid = false;
    for (const Usable& fit : fits)
        panel.curves.push_back(
            {fitName(*fit.assessment), catchCurvePoints(*fit.assessment, *panel.x.max), fit.style});
    addYearPoints(panel, first, catchAgainstEffort);
    return {
        .id = "catch-curves", .title = Tr::tr("Catch curves by each method"), .panels = {panel}};
}

ResultTable comparisonTable(const std::vector<ComparedFit>& fits, const Scenario& scenario) {
    const Column from{Tr::tr("from"), {}, {}, Tr::tr("90% interval, from")};
    const Column to{Tr::tr("to"), {}, {}, Tr::tr("90% interval, to")};
    ResultTable table{.id = "comparison",
                      .title = Tr::tr("The methods side by side"),
                      .columns = {{Tr::tr("Fit")},
                                  {Tr::tr("MSY"), yearlyCatchUnit(scenario)},
                                  from,
                                  to,
                                  {Tr::tr("Effort at MSY"), effortUnit(scenario)},
                                  from,
                                  to,
                                  {Tr::tr("Quota"), yearlyCatchUnit(scenario)}},
                      .note = Tr::tr("Each estimate is followed by its 90% interval.") + ' ' +
                              Tr::tr("A missing upper end means that the data set no limit.")};
    for (const ComparedFit& fit : fits) {
        std::vector<Cell> row{fitName(fit.model, fit.method)};
        if (fit.assessment && fit.assessment->determinesMsy()) {
            const Optimum& top = *fit.assessment->optimum;
            const Bootstrap& spread = fit.assessment->uncertainty;
            row.insert(row.end(), {top.msy, toCell(spread.msy.low), toCell(spread.msy.high),
                                   top.effort, toCell(spread.effort.low),
                                   toCell(spread.effort.high), toCell(fit.assessment->quota)});
        }
        row.resize(table.columns.size());
        table.rows.push_back(row);
    }
    return table;
}

// Cautions about the data in full and once, and the others as a line for each set of fits.
QStringList comparisonWarnings(const std::vector<ComparedFit>& fits) {
    QStringList shared;
    QStringList reasons;
    std::map<QString, QStringList> fitsByReason;
    for (const ComparedFit& fit : fits) {
        QStringList tags;
        for (const Caution& caution :
             fit.assessment ? cautionsOf(*fit.assessment) : std::vector<Caution>()) {
            if (caution.concernsData() || caution.kind == CautionKind::ExactFit ||
                caution.kind == CautionKind::AssumesEquilibrium)
                shared << cautionText(caution, *fit.assessment);
            else
                tags << cautionTag(caution);
        }
        tags.removeAll({});
        if (fit.failure || !tags.isEmpty()) {
            const QString reason = fit.failure ? fit.failure() : tags.join("; ") + '.';
            reasons << reason;
            fitsByReason[reason] << fitName(fit.model, fit.method);
        }
    }
    shared.removeDuplicates();
    reasons.removeDuplicates();
    for (QString& reason : reasons)
        reason = fitsByReason[reason].join(" · ") + ": " + reason;
    return reasons + shared;
}

} // namespace

Presentation presentComparison(const std::vector<ComparedFit>& fits) {
    const Scenario& scenario = std::ranges::find_if(fits, [](const ComparedFit& fit) {
                                   return fit.assessment.has_value();
                               })->assessment->scenario;
    Presentation shown{.notes = comparisonWarnings(fits),
                       .tables = {comparisonTable(fits, scenario)}};
    const std::vector<Usable> usable = usableFits(fits);
    if (usable.empty()) {
        shown.findings << Tr::tr("No method finds an MSY in these data.");
        return shown;
    }
    const auto [lowest, highest] = std::ranges::minmax(
        usable, {}, [](const Usable& fit) { return fit.assessment->optimum->msy; });
    const double low = lowest.assessment->optimum->msy;
    const double high = highest.assessment->optimum->msy;
    const auto figure = [&](const QString& label, const Assessment& fit) {
        return KeyFigure{label,
                         fit.optimum->msy,
                         yearlyCatchUnit(scenario),
                         figureInterval(fit, fit.uncertainty.msy),
                         {fitName(fit)}};
    };
    if (usable.size() == 1)
        shown.answers = {
            {Tr::tr("Only one fit gives an MSY"), {figure(Tr::tr("MSY"), *lowest.assessment)}}};
    else
        shown.answers = {{Tr::tr("Across the models and methods"),
                          {figure(Tr::tr("Lowest MSY"), *lowest.assessment),
                           figure(Tr::tr("Highest MSY"), *highest.assessment)}}};
    if (high > disagreeingRatio * low)
        shown.findings << Tr::tr("The answer depends on the model and the method, so the "
                                 "uncertainty is greater than any one interval shows.");
    shown.charts = {intervalChart(usable, high), curvesChart(usable)};
    return shown;
}

} // namespace pesca::surplus
