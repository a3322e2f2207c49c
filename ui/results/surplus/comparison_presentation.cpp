#include "ui/results/surplus/presentations.h"

#include "core/common/number_text.h"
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
struct Compared {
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
};

std::vector<Compared> comparedFits(const MethodComparison& comparison) {
    std::vector<Compared> all;
    const auto add = [&](Model model, Method method) -> Compared& {
        return all.emplace_back(Compared{.name = fitName(model, method),
                                         .style = seriesStyle(int(all.size())),
                                         .cause = Tr::tr("not fitted")});
    };
    for (const ComparedFit& fit : comparison.fits) {
        Compared& one = add(fit.model, fit.method);
        if (const auto& found = fit.assessment; found && !found->optimum)
            one.cause = cautionTag(*whyNoMsy(*found));
        else if (found)
            one = {one.name,
                   one.style,
                   found->optimum->msy,
                   found->isExact() ? std::nullopt : std::optional(found->uncertainty.msy),
                   found->optimum->effort,
                   found->uncertainty.effort,
                   &*found};
    }
    for (const ComparedStateSpace& compared : comparison.stateSpace) {
        Compared& one = add(compared.model, Method::StateSpace);
        if (!compared.fit)
            continue;
        if (!compared.fit->posterior->converged()) {
            one.cause = cautionTag({CautionKind::NotConverged});
            continue;
        }
        const Spread msy = compared.fit->posterior->msy();
        one = {one.name, one.style, msy.median, OpenInterval{msy.low90, msy.high90}};
        if (const std::optional<Spread> effort = compared.fit->effortAtMsy()) {
            one.effort = effort->median;
            one.effortInterval = {effort->low90, effort->high90};
        }
    }
    return all;
}

Chart intervalChart(std::vector<Compared> fits, const Scenario& scenario, double highestMsy) {
    Panel panel{.x = {.label = Tr::tr("MSY"), .unit = yearlyCatchUnit(scenario), .min = 0}};
    double reach = highestMsy;
    for (const Compared& fit : fits)
        reach = std::max(reach, fit.msyInterval ? fit.msyInterval->high.value_or(HUGE_VAL) : 0);
    const double edge = 1.05 * std::min(reach, 2.5 * highestMsy);
    panel.x.max = edge;
    std::ranges::reverse(fits); // rows count from the bottom
    for (const Compared& fit : fits) {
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

Chart curvesChart(const std::vector<Compared>& fits) {
    const Assessment& first = *fits.front().assessment;
    Panel panel{.x = effortAxis(first), .y = catchAxis(first.scenario)};
    for (const Compared& fit : fits)
        panel.x.max = std::max(panel.x.max, effortAxis(*fit.assessment).max);
    panel.x.minorGrid = false;
    for (const Compared& fit : fits)
        panel.curves.push_back(
            {fitName(*fit.assessment), catchCurvePoints(*fit.assessment, *panel.x.max), fit.style});
    addYearPoints(panel, first, catchAgainstEffort);
    return {
        .id = "catch-curves", .title = Tr::tr("Catch curves by each method"), .panels = {panel}};
}

ResultTable comparisonTable(const std::vector<Compared>& fits, const Scenario& scenario) {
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
    for (const Compared& fit : fits) {
        const OpenInterval msy = fit.msyInterval.value_or(OpenInterval());
        table.rows.push_back({fit.name, fit.msy ? Cell(*fit.msy) : Cell(fit.cause), toCell(msy.low),
                              toCell(msy.high), toCell(fit.effort), toCell(fit.effortInterval.low),
                              toCell(fit.effortInterval.high),
                              fit.msy ? Cell(*fit.msy * (1 - scenario.predatorShare)) : Cell()});
    }
    return table;
}

// Those about the data, which the fits share.
Notes comparisonWarnings(const MethodComparison& comparison) {
    Notes notes = notesOf(cautionsOf(historyOf(comparison.scenario)));
    for (const ComparedFit& fit : comparison.fits) {
        for (const Caution& caution :
             fit.assessment ? cautionsOf(*fit.assessment) : std::vector<Caution>()) {
            if (caution.concernsData() || caution.kind == CautionKind::ExactFit)
                notes << cautionText(caution);
        }
    }
    return notes;
}

// A sentence for each set of fits with the same doubts, or the same reason to have no result.
QStringList comparisonFootnotes(const MethodComparison& comparison) {
    QStringList reasons;
    std::map<QString, QStringList> fitsByReason;
    const auto note = [&](const QString& name, const Unfittable::Reason& failure,
                          QStringList tags) {
        tags.removeAll({});
        if (failure || !tags.isEmpty()) {
            reasons << (failure ? failure() : tags.join("; ") + '.');
            fitsByReason[reasons.back()] << name;
        }
    };
    for (const ComparedFit& fit : comparison.fits)
        note(fitName(fit.model, fit.method), fit.failure,
             fit.assessment && fit.assessment->optimum
                 ? textsOf(cautionsOf(*fit.assessment), cautionTag)
                 : QStringList());
    for (const ComparedStateSpace& one : comparison.stateSpace)
        note(fitName(one.model, Method::StateSpace), one.failure,
             one.fit && one.fit->posterior->converged() ? tagsOf(*one.fit) : QStringList());
    reasons.removeDuplicates();
    for (QString& reason : reasons)
        reason = fitsByReason[reason].join(" · ") + ": " + reason;
    reasons << cautionText({CautionKind::AssumesEquilibrium});
    if (!comparison.scenario.indices.empty())
        reasons << Tr::tr("Only the state-space method uses the abundance indices.");
    return reasons;
}

} // namespace

MethodComparison compareAllMethods(const Scenario& scenario, const Job& job,
                                   PosteriorCache& cache) {
    MethodComparison all{scenario, tryEachMethod(scenario, job.part(0, 0.4)),
                         compareStateSpace(scenario, job.part(0.4, 1), &cache)};
    if (std::ranges::all_of(all.fits, [](const ComparedFit& fit) { return bool(fit.failure); }) &&
        std::ranges::none_of(all.stateSpace,
                             [](const ComparedStateSpace& one) { return one.fit.has_value(); }))
        throw InputError(scenario.method == Method::StateSpace ? all.stateSpace.front().failure()
                                                               : all.fits.front().failure());
    return all;
}

Presentation presentComparison(const MethodComparison& comparison) {
    const Scenario& scenario = comparison.scenario;
    std::vector<Compared> usable = comparedFits(comparison);
    Presentation shown{.notes = comparisonWarnings(comparison),
                       .tables = {comparisonTable(usable, scenario)}};
    shown.tables.front().note += ' ' + comparisonFootnotes(comparison).join(' ');
    std::erase_if(usable, [](const Compared& fit) { return !fit.msy; });
    if (usable.empty()) {
        shown.findings << Tr::tr("No method finds an MSY in these data.");
        return shown;
    }
    const auto [lowest, highest] = std::ranges::minmax(usable, {}, &Compared::msy);
    const auto figure = [&](const QString& label, const Compared& fit) {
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
    std::erase_if(usable, [](const Compared& fit) { return fit.assessment == nullptr; });
    if (!usable.empty())
        shown.charts.push_back(curvesChart(usable));
    return shown;
}

} // namespace pesca::surplus
