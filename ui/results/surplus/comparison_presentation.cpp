#include "ui/results/surplus/presentations.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/surplus/fit_charts.h"
#include "ui/results/surplus/wording.h"

namespace pesca::surplus {
namespace {

// Why it could not be fitted, or the doubts about its MSY.
QString footnoteOn(const ComparedFit& compared) {
    if (compared.failure)
        return compared.failure();
    const Assessment& fit = *compared.assessment;
    if (!fit.hasMsy())
        return {};
    QStringList tags = textsOf(doubtsAboutMsy(fit), &Caution::tag);
    tags.removeAll({});
    if (fit.posterior && msyIsMostlyPrior(fit))
        tags.prepend(Tr::tr("mostly its prior"));
    if (fit.dynamic && fit.dynamic->fellToFox())
        tags << Tr::tr("p at its bound");
    return tags.isEmpty() ? QString() : tags.join("; ") + '.';
}

Chart intervalChart(std::vector<UsableFit> fits, const Scenario& scenario, double highestMsy) {
    Panel panel{.x = {.label = Tr::tr("MSY"), .unit = yearlyCatchUnit(scenario), .min = 0}};
    double reach = highestMsy;
    for (const UsableFit& fit : fits)
        reach = std::max(reach, fit.msy().interval.value_or(Interval()).high);
    const double edge = 1.05 * std::min(reach, 2.5 * highestMsy);
    panel.x.max = edge;
    std::ranges::reverse(fits); // rows count from the bottom
    for (const UsableFit& fit : fits) {
        const auto row = double(panel.y.categories.size());
        panel.y.categories << fitName(*fit.assessment);
        if (const std::optional<Interval>& interval = fit.msy().interval)
            panel.curves.push_back({.points = {{std::min(edge, interval->low), row},
                                               {std::min(edge, interval->high), row}},
                                    .style = {.color = fit.style.color, .width = 2.5},
                                    .pickable = false});
        panel.curves.push_back({.points = {{fit.msy().value, row}},
                                .style = pointStyle(fit.style.color, Marker::Disc, 9)});
    }
    return {.id = "comparison",
            .title = Tr::tr("MSY by each method, with its 90% interval"),
            .panels = {panel},
            .caption = reach > edge ? Tr::tr("A line that reaches the edge goes on beyond it.")
                                    : QString()};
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
        if (const auto& found = fit.assessment; found && found->hasMsy()) {
            for (const Estimated quantity : {Estimated::Msy, Estimated::Effort}) {
                const std::vector<Cell> own = found->estimates.contains(quantity)
                                                  ? estimateRow(quantity, *found)
                                                  : std::vector<Cell>(4);
                row.insert(row.end(), own.begin() + 1, own.end());
            }
            row.emplace_back((*found)[Estimated::Quota]);
        } else {
            row.emplace_back(found ? whyNoMsy(*found)->tag : Tr::tr("not fitted"));
        }
        table.rows.emplace_back(row).resize(table.columns.size());
    }
    return table;
}

// A sentence for each set of fits with the same doubts, or the same reason to have no result.
QStringList comparisonFootnotes(const Scenario& scenario, const std::vector<ComparedFit>& fits) {
    QStringList reasons;
    std::map<QString, QStringList> fitsByReason;
    for (const ComparedFit& fit : fits)
        fitsByReason[reasons.emplace_back(footnoteOn(fit))] << fitName(fit.model, fit.method);
    reasons.removeAll({});
    reasons.removeDuplicates();
    for (QString& reason : reasons)
        reason = fitsByReason[reason].join(" · ") + ": " + reason;
    reasons << equilibriumCaution()
            << Tr::tr("Each method has the settings that Model shows when it is chosen.");
    if (!scenario.indices.empty())
        reasons << Tr::tr("Only the state-space method uses the abundance indices.");
    return reasons;
}

} // namespace

Presentation presentComparison(const Scenario& scenario, const std::vector<ComparedFit>& fits) {
    Presentation shown{.tables = {comparisonTable(fits, scenario)}};
    shown.tables.front().note += ' ' + comparisonFootnotes(scenario, fits).join(' ');
    std::vector<UsableFit> usable;
    for (int index = 0; index < int(fits.size()); ++index) {
        const std::optional<Assessment>& fit = fits[index].assessment;
        if (fit)
            shown.notes << dataCautions(*fit);
        if (!fit || !fit->hasMsy())
            continue;
        usable.push_back({&*fit, seriesStyle(index)});
        if (fit->isExact())
            shown.notes << exactFitCaution();
    }
    const KeyFigure count{Tr::tr("Fits that give an MSY"),
                          Tr::tr("%1 of %2").arg(usable.size()).arg(fits.size())};
    Answer& answer = shown.answers.emplace_back(Answer{Tr::tr("Across the models and methods")});
    if (usable.empty()) {
        answer.figures = {{Tr::tr("MSY"), Tr::tr("Not determined")}, count};
        shown.findings << Tr::tr("No method finds an MSY in these data.");
        return shown;
    }
    const auto [lowest, highest] =
        std::ranges::minmax(usable, {}, [](const UsableFit& fit) { return fit.msy().value; });
    const auto figure = [](const QString& label, const UsableFit& fit) {
        const KeyFigure msy = figureOf(Estimated::Msy, *fit.assessment);
        return KeyFigure{label, msy.value, msy.unit, {fitName(*fit.assessment)}, msy.interval};
    };
    if (usable.size() == 1)
        answer.figures = {figure(Tr::tr("MSY"), lowest), count};
    else
        answer.figures = {figure(Tr::tr("Lowest MSY"), lowest),
                          figure(Tr::tr("Highest MSY"), highest), count};
    if (highest.msy().value > disagreeingRatio * lowest.msy().value)
        shown.findings << Tr::tr("The answer depends on the model and the method, so the "
                                 "uncertainty is greater than any one interval shows.");
    shown.charts = {intervalChart(usable, scenario, highest.msy().value)};
    std::erase_if(usable,
                  [](const UsableFit& fit) { return fit.assessment->posterior != nullptr; });
    if (!usable.empty())
        shown.charts.push_back(catchCurvesChart(usable));
    return shown;
}

} // namespace pesca::surplus
