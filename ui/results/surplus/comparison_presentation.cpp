#include "ui/results/surplus/presentations.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/surplus/fit_charts.h"
#include "ui/results/surplus/state_space_notes.h"
#include "ui/results/surplus/wording.h"
#include "ui/results/surplus/year_points.h"

namespace pesca::surplus {
namespace {

/// What any fit says of MSY.
struct MsySummary {
    QString name;
    Style style; ///< the same on every chart
    std::optional<double> msy;
    /// None for an exact fit.
    std::optional<OpenInterval> msyInterval;
    std::optional<double> effort;
    OpenInterval effortInterval;
    /// Null for a state-space fit.
    const Assessment* assessment = nullptr;
    /// Why it has no MSY, in a few words.
    QString cause;
    /// Why it could not be fitted, or the doubts about its MSY.
    QString footnote;
};

QString tagSentence(QStringList tags) {
    tags.removeAll({});
    return tags.isEmpty() ? QString() : tags.join("; ") + '.';
}

MsySummary summaryOf(const ComparedFit& fit, int index) {
    MsySummary one{fitName(fit.model, fit.method), seriesStyle(index)};
    if (const auto& found = fit.assessment; found && found->optimum) {
        one.msy = found->optimum->msy;
        one.msyInterval = found->isExact() ? std::nullopt : std::optional(found->uncertainty.msy);
        one.effort = found->optimum->effort;
        one.effortInterval = found->uncertainty.effort;
        one.assessment = &*found;
        one.footnote = tagSentence(textsOf(cautionsOf(*found), cautionTag));
    } else if (fit.failure) {
        one.cause = Tr::tr("not fitted");
        one.footnote = fit.failure();
    } else if (found || !fit.stateSpace->posterior->converged()) {
        one.cause = cautionTag(found ? *whyNoMsy(*found) : Caution{CautionKind::NotConverged});
    } else {
        const Spread msy = fit.stateSpace->posterior->msy();
        one.msy = msy.median;
        one.msyInterval = OpenInterval{msy.low90, msy.high90};
        if (const std::optional<Spread> effort = fit.stateSpace->effortAtMsy()) {
            one.effort = effort->median;
            one.effortInterval = {effort->low90, effort->high90};
        }
        one.footnote = tagSentence(tagsOf(*fit.stateSpace));
    }
    return one;
}

Chart intervalChart(std::vector<MsySummary> fits, const Scenario& scenario, double highestMsy) {
    Panel panel{.x = {.label = Tr::tr("MSY"), .unit = yearlyCatchUnit(scenario), .min = 0}};
    double reach = highestMsy;
    for (const MsySummary& fit : fits)
        reach = std::max(reach, fit.msyInterval ? fit.msyInterval->high.value_or(HUGE_VAL) : 0);
    const double edge = 1.05 * std::min(reach, 2.5 * highestMsy);
    panel.x.max = edge;
    std::ranges::reverse(fits); // rows count from the bottom
    for (const MsySummary& fit : fits) {
        const auto row = double(panel.y.categories.size());
        panel.y.categories << fit.name;
        if (const std::optional<OpenInterval>& interval = fit.msyInterval)
            panel.curves.push_back(
                {.points = {{std::min(edge, interval->low.value_or(edge)), row},
                            {std::min(edge, interval->high.value_or(edge)), row}},
                 .style = {.color = fit.style.color, .width = 2.5},
                 .pickable = false});
        panel.curves.push_back(
            {.points = {{*fit.msy, row}}, .style = pointStyle(fit.style.color, Marker::Disc, 9)});
    }
    return {.id = "comparison",
            .title = Tr::tr("MSY by each method, with its 90% interval"),
            .panels = {panel},
            .caption = reach > edge ? Tr::tr("A line that reaches the edge goes on beyond it.")
                                    : QString()};
}

Chart curvesChart(const std::vector<MsySummary>& fits) {
    const Assessment& first = *fits.front().assessment;
    Panel panel{.x = effortAxis(first), .y = catchAxis(first.scenario)};
    for (const MsySummary& fit : fits)
        panel.x.max = std::max(panel.x.max, effortAxis(*fit.assessment).max);
    panel.x.minorGrid = false;
    for (const MsySummary& fit : fits)
        panel.curves.push_back(
            {fitName(*fit.assessment), catchCurvePoints(*fit.assessment, *panel.x.max), fit.style});
    addYearPoints(panel, first, catchAgainstEffort);
    return {
        .id = "catch-curves", .title = Tr::tr("Catch curves by each method"), .panels = {panel}};
}

ResultTable comparisonTable(const std::vector<MsySummary>& fits, const Scenario& scenario) {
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
    for (const MsySummary& fit : fits) {
        const OpenInterval msy = fit.msyInterval.value_or(OpenInterval());
        table.rows.push_back({fit.name, fit.msy ? Cell(*fit.msy) : Cell(fit.cause), toCell(msy.low),
                              toCell(msy.high), toCell(fit.effort), toCell(fit.effortInterval.low),
                              toCell(fit.effortInterval.high),
                              fit.msy ? Cell(*fit.msy * (1 - scenario.predatorShare)) : Cell()});
    }
    return table;
}

// Those about the data, which the fits share.
Notes comparisonWarnings(const Scenario& scenario, const std::vector<ComparedFit>& fits) {
    Notes notes = notesOf(cautionsOf(historyOf(scenario)));
    for (const ComparedFit& fit : fits) {
        for (const Caution& caution :
             fit.assessment ? cautionsOf(*fit.assessment) : std::vector<Caution>()) {
            if (caution.concernsData() || caution.kind == CautionKind::ExactFit)
                notes << cautionText(caution);
        }
    }
    return notes;
}

// A sentence for each set of fits with the same doubts, or the same reason to have no result.
QStringList comparisonFootnotes(const Scenario& scenario, const std::vector<MsySummary>& fits) {
    QStringList reasons = textsOf(fits, &MsySummary::footnote);
    std::map<QString, QStringList> fitsByReason;
    for (const MsySummary& fit : fits)
        fitsByReason[fit.footnote] << fit.name;
    reasons.removeAll({});
    reasons.removeDuplicates();
    for (QString& reason : reasons)
        reason = fitsByReason[reason].join(" · ") + ": " + reason;
    reasons << cautionText({CautionKind::AssumesEquilibrium});
    if (!scenario.indices.empty())
        reasons << Tr::tr("Only the state-space method uses the abundance indices.");
    return reasons;
}

} // namespace

Presentation presentComparison(const Scenario& scenario, const std::vector<ComparedFit>& fits) {
    std::vector<MsySummary> usable;
    usable.reserve(fits.size());
    for (const ComparedFit& fit : fits)
        usable.push_back(summaryOf(fit, int(usable.size())));
    Presentation shown{.notes = comparisonWarnings(scenario, fits),
                       .tables = {comparisonTable(usable, scenario)}};
    shown.tables.front().note += ' ' + comparisonFootnotes(scenario, usable).join(' ');
    std::erase_if(usable, [](const MsySummary& fit) { return !fit.msy; });
    if (usable.empty()) {
        shown.findings << Tr::tr("No method finds an MSY in these data.");
        return shown;
    }
    const auto [lowest, highest] = std::ranges::minmax(usable, {}, &MsySummary::msy);
    const auto figure = [&](const QString& label, const MsySummary& fit) {
        return KeyFigure{label,
                         *fit.msy,
                         yearlyCatchUnit(scenario),
                         fit.msyInterval ? std::optional(figureInterval(*fit.msyInterval))
                                         : std::nullopt,
                         {fit.name}};
    };
    if (usable.size() == 1)
        shown.answers = {{Tr::tr("Only one fit gives an MSY"), {figure(Tr::tr("MSY"), lowest)}}};
    else
        shown.answers = {
            {Tr::tr("Across the models and methods"),
             {figure(Tr::tr("Lowest MSY"), lowest), figure(Tr::tr("Highest MSY"), highest)}}};
    if (*highest.msy > disagreeingRatio * *lowest.msy)
        shown.findings << Tr::tr("The answer depends on the model and the method, so the "
                                 "uncertainty is greater than any one interval shows.");
    shown.charts = {intervalChart(usable, scenario, *highest.msy)};
    std::erase_if(usable, [](const MsySummary& fit) { return fit.assessment == nullptr; });
    if (!usable.empty())
        shown.charts.push_back(curvesChart(usable));
    return shown;
}

} // namespace pesca::surplus
