#include "ui/results/surplus/presentations.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/presentation/prior_chart.h"
#include "ui/results/surplus/fit_charts.h"
#include "ui/results/surplus/state_space_notes.h"
#include "ui/results/surplus/wording.h"

namespace pesca::surplus {
namespace {

// More panels than this could not be read. The tables have them all.
constexpr int mostIndexPanels = 12;

QString omittedPanelsCaption(std::size_t wanted) {
    return wanted > mostIndexPanels
               ? Tr::tr("Only the first %1 are drawn; the tables have all.").arg(mostIndexPanels)
               : QString();
}

void addPoint(Curve& curve, double time, double value) {
    curve.points.push_back({time, value});
    curve.pointIds.push_back(int(time));
    curve.readings << QString("%1\n%2").arg(int(time)).arg(formatNumber(value, 4));
}

Chart indexChart(const Assessment& fit, const QString& id, const QString& title,
                 void (*draw)(const Assessment&, Panel&, int index)) {
    const StateSpaceDesign& design = fit.posterior->design;
    const int count = std::min(int(design.indices.size()), mostIndexPanels);
    Chart chart{.id = id,
                .title = title.arg(fitName(fit)),
                .columns = count == 4 ? 2 : std::min(count, 3),
                .sharesX = true,
                .caption = omittedPanelsCaption(design.indices.size())};
    for (int index = 0; index < count; ++index) {
        Panel& panel = chart.panels.emplace_back(Panel{
            .title = design.indices[index].name, .x = yearAxis(), .y = {.includesZero = true}});
        panel.x.min = design.firstYear - 1;
        panel.x.max = design.lastYear() + 2;
        draw(fit, panel, index);
    }
    return chart;
}

void drawFittedIndex(const Assessment& fit, Panel& panel, int index) {
    const StateSpaceDesign& design = fit.posterior->design;
    const FittedIndex& own = design.indices[index];
    if (fit.posterior->converged()) {
        std::vector<double> years;
        std::vector<Spread> fitted;
        for (int year = int(own.times.front()); year <= std::ceil(own.times.back()); ++year) {
            years.push_back(year);
            fitted.push_back(fit.posterior->spreadOf([&](const StockDraw& draw) {
                return draw.catchabilities[index] * draw.biomass[year - design.firstYear];
            }));
        }
        // A band needs some width.
        if (years.size() == 1) {
            years = {years.front() - 0.5, years.front() + 0.5};
            fitted.push_back(fitted.front());
        }
        addSpread(panel, years, fitted, seriesStyle(0));
        panel.curves.back().pickable = false;
    }
    Curve observed{.name = Tr::tr("Observed"), .style = pointStyle(palette::ink, Marker::Disc, 6)};
    for (std::size_t row = 0; row < own.times.size(); ++row)
        addPoint(observed, own.times[row], std::exp(own.logValues[row]));
    panel.curves.push_back(observed);
    for (const LeftOutValues& values : fit.leftOut) {
        if (values.index != own.name || values.reason != LeftOutValues::Reason::SwitchedOff)
            continue;
        Curve& off = panel.curves.emplace_back(Curve{
            .name = Tr::tr("Switched off"), .style = pointStyle(palette::grey, Marker::Cross, 8)});
        for (std::size_t row = 0; row < values.times.size(); ++row)
            addPoint(off, values.times[row], values.values[row]);
    }
}

void drawResiduals(const Assessment& fit, Panel& panel, int index) {
    const std::vector<double>& times = fit.posterior->design.indices[index].times;
    const std::vector<double>& residuals = fit.posterior->residuals[index];
    Curve points{.style = pointStyle(palette::ink, Marker::Disc, 6)};
    for (std::size_t row = 0; row < times.size(); ++row)
        addPoint(points, times[row], residuals[row]);
    panel.curves = {stemsTo(points.points), points};
    // On one scale for every index, so that a small residual looks small.
    double largest = 0.01;
    for (const std::vector<double>& ofIndex : fit.posterior->residuals) {
        for (const double residual : ofIndex)
            largest = std::max(largest, std::abs(residual));
    }
    panel.y.min = -1.1 * largest;
    panel.y.max = 1.1 * largest;
}

Chart priorsChart(const Assessment& fit) {
    Chart chart = emptyPriorsChart();
    chart.caption =
        (chart.caption + ' ' + omittedPanelsCaption(priorQuantities(fit).size())).trimmed();
    for (const PriorQuantity& quantity : priorQuantities(fit)) {
        if (chart.panels.size() < mostIndexPanels)
            chart.panels.push_back(priorPanel(
                quantity.label, quantity.unit, quantity.prior,
                {{Tr::tr("Posterior"), fit.posterior->valuesOf(quantity.of), seriesStyle(0)}}));
    }
    return chart;
}

ResultTable posteriorTable(const Assessment& fit) {
    const Posterior& posterior = *fit.posterior;
    ResultTable table{
        .id = "estimates",
        .title = Tr::tr("Estimates (%1)").arg(fitName(fit)),
        .columns = {{Tr::tr("Quantity")},
                    {Tr::tr("Median")},
                    {Tr::tr("90% interval, from")},
                    {Tr::tr("90% interval, to")},
                    {Tr::tr("Prior median")},
                    {Tr::tr("S.d. of its log")}},
        .note = Tr::tr("From four chains, which agree to an R̂ of %1 and give at least %2 effective "
                       "draws of each quantity.")
                    .arg(formatFixed(posterior.convergence.rHat, 3),
                         formatFixed(posterior.convergence.effectiveDraws, 0))};
    table.note = (footnotesOf(fit) << table.note).join(' ');
    const auto add = [&](const QString& name, const Spread& spread,
                         const std::optional<Prior>& prior = {}) {
        table.rows.push_back(withoutExponents({name, spread.median, spread.low90, spread.high90,
                                               prior ? Cell(prior->median) : Cell()}));
        table.rows.back().push_back(prior ? Cell(prior->logDeviation) : Cell());
    };
    for (const PriorQuantity& quantity : priorQuantities(fit))
        add(quantity.unit.heading(quantity.label), posterior.spreadOf(quantity.of), quantity.prior);
    for (const Estimated quantity :
         {Estimated::BiomassAtMsy, Estimated::HarvestRateAtMsy, Estimated::Effort}) {
        if (fit.estimates.contains(quantity))
            table.rows.emplace_back(estimateRow(quantity, fit)).resize(table.columns.size());
    }
    for (std::size_t index = 0; index < posterior.design.indices.size(); ++index) {
        if (const FittedIndex& own = posterior.design.indices[index]; !own.catchability)
            add(Tr::tr("Catchability of %1, q").arg(own.name),
                posterior.spreadOf(
                    [&](const StockDraw& draw) { return draw.catchabilities[index]; }));
    }
    return table;
}

ResultTable residualsTable(const Posterior& posterior) {
    const bool isTimed = std::ranges::any_of(posterior.design.indices, [](const FittedIndex& own) {
        return !std::ranges::equal(own.times, own.years());
    });
    ResultTable table{.id = "years",
                      .title = Tr::tr("Data and fit by year"),
                      .columns = {{Tr::tr("Index")},
                                  {Tr::tr("Year"), {}, isTimed ? 2 : 0},
                                  {Tr::tr("Observed")},
                                  {Tr::tr("Fitted")},
                                  {Tr::tr("ln(observed / fitted)"), {}, 3}}};
    for (int index = 0; index < int(posterior.design.indices.size()); ++index) {
        const FittedIndex& own = posterior.design.indices[index];
        const std::vector<double>& residuals = posterior.residuals[index];
        for (std::size_t row = 0; row < own.times.size(); ++row)
            table.rows.push_back({own.name, own.times[row],
                                  roundedTo(std::exp(own.logValues[row]), 14),
                                  std::exp(own.logValues[row] - residuals[row]), residuals[row]});
    }
    return table;
}

} // namespace

Presentation presentPosterior(const Assessment& fit) {
    // The data alone may show why it failed, and a year can be clicked off.
    const Chart indices =
        indexChart(fit, "indices", Tr::tr("Each index and its fit (%1)"), drawFittedIndex);
    if (!fit.hasMsy())
        return {.charts = {indices}};
    Chart residuals =
        indexChart(fit, "residuals", Tr::tr("Residuals by index (%1)"), drawResiduals);
    residuals.caption = (Tr::tr("ln(observed / fitted)") + ' ' + residuals.caption).trimmed();
    return {.charts = {indices, residuals, priorsChart(fit)},
            .tables = {posteriorTable(fit), residualsTable(*fit.posterior)}};
}

} // namespace pesca::surplus
