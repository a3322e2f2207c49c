#include "ui/results/surplus/presentations.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/presentation/prior_chart.h"
#include "ui/results/surplus/fit_charts.h"
#include "ui/results/surplus/wording.h"

#include <set>

namespace pesca::surplus {
namespace {

/// Beyond this, good and bad years matter more to a quota than the mean yield does.
constexpr double largeProcessError = 0.2;
/// Beyond this r, the yearly step overshoots K.
constexpr double overshootingRate = 1.5;
/// The top of K's interval over its bottom.
constexpr double vagueSize = 4;
// More panels than this could not be read. The tables have them all.
constexpr int mostIndexPanels = 12;

/// A quantity that has a prior.
struct PriorQuantity {
    QString label;
    Unit unit;
    Prior prior;
    QString path; ///< the field of its prior's median
    Posterior::Quantity of;
};

// MSY comes first, with the prior that follows from those of r and K.
std::vector<PriorQuantity> priorQuantities(const Assessment& fit) {
    const StateSpaceDesign& design = fit.posterior->design;
    const Prior msy{
        Production{design.growthRate.median, design.capacity.median, design.shape}.msy(),
        std::hypot(design.growthRate.logDeviation, design.capacity.logDeviation)};
    std::vector<PriorQuantity> all;
    const auto add = [&](Estimated quantity, const Prior& prior, const char* path,
                         const Posterior::Quantity& of) {
        const EstimateName name = nameOf(quantity, fit.scenario);
        all.push_back({name.label, name.unit, prior, path, of});
    };
    using enum Estimated;
    add(Msy, msy, "prior.k", [](const auto& draw) { return draw.production.msy(); });
    add(GrowthRate, design.growthRate, "prior.r",
        [](const auto& draw) { return draw.production.r; });
    add(Capacity, design.capacity, "prior.k", [](const auto& draw) { return draw.production.k; });
    add(Sigma, design.processError, "prior.sigma", &StockDraw::processError);
    if (!design.initialFraction)
        add(Start, usualInitialFraction, "dynamic.initial_biomass_fraction",
            &StockDraw::initialFraction);
    for (std::size_t index = 0; index < design.indices.size(); ++index) {
        const FittedIndex& own = design.indices[index];
        const QString path = own.entry ? QString("index.%1.").arg(*own.entry + 1) : "prior.";
        all.push_back({Tr::tr("Error of %1, τ").arg(own.name),
                       {},
                       own.error,
                       path + "tau",
                       [index](const StockDraw& draw) { return draw.indexErrors[index]; }});
        if (own.catchability)
            all.push_back({Tr::tr("Catchability of %1, q").arg(own.name),
                           {},
                           *own.catchability,
                           path + 'q',
                           [index](const StockDraw& draw) { return draw.catchabilities[index]; }});
    }
    return all;
}

QString leftOutText(const LeftOutValues& values) {
    using Reason = LeftOutValues::Reason;
    const std::set<int> whole(values.times.begin(), values.times.end());
    const QString years = listYears({whole.begin(), whole.end()});
    switch (values.reason) {
    case Reason::Zero:
        return Tr::tr("“%1” is zero in %2. Zero has no logarithm, so it was left out.")
            .arg(values.index, years);
    case Reason::OutsideCatches:
        return Tr::tr("“%1” is left out in %2, for lack of catches.").arg(values.index, years);
    case Reason::TooFew:
        return Tr::tr("“%1” has fewer than two usable years, so it is left out.").arg(values.index);
    case Reason::Repeats:
        return values.times.empty()
                   ? Tr::tr("“%1” repeats another index, so it is left out.").arg(values.index)
                   : Tr::tr("“%1” is left out in %2, where it repeats another index.")
                         .arg(values.index, years);
    case Reason::SwitchedOff:
        break;
    }
    return {};
}

void addPriorNotes(const Assessment& fit, Notes& notes) {
    const std::vector<PriorQuantity> quantities = priorQuantities(fit);
    if (msyIsMostlyPrior(fit))
        notes.warn(Tr::tr("MSY is mostly its prior: the data say little of it, nor of the "
                          "state of the stock. Other priors would give another answer."),
                   quantities.front().path);
    const QString contradicted =
        Tr::tr("The data contradict the prior of “%1”. Check it, and the units of the data.");
    for (const PriorQuantity& quantity : std::span(quantities).subspan(1)) {
        if (quantity.prior.isContradictedBy(fit.posterior->spreadOf(quantity.of), 2))
            notes.warn(contradicted.arg(quantity.label), quantity.path);
    }
}

void addModelNotes(const Assessment& fit, Notes& notes) {
    if (const Interval k = *fit.estimates.at(Estimated::Capacity).interval;
        k.high > vagueSize * k.low)
        notes << Tr::tr(
            "The data cannot tell the size of the stock. An index counts as relative unless it has "
            "a catchability q: give one to any survey of the true biomass.");
    if (const double sigma = fit[Estimated::Sigma]; sigma > largeProcessError)
        notes << Tr::tr("The process error is large (σ = %1). MSY is that of a stock with no bad "
                        "years, and a constant catch of it may not last: see the projection.")
                     .arg(formatNumber(sigma, 2));
    if (fit[Estimated::GrowthRate] > overshootingRate)
        notes << Tr::tr("The growth rate is so high that a step of a whole year overshoots. This "
                        "model describes such a stock only roughly.");
}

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

// What the data say little of, and the years that no index covers.
QStringList footnotesOf(const Assessment& fit) {
    QStringList unlearnt;
    for (const PriorQuantity& quantity : priorQuantities(fit)) {
        if (quantity.prior.dominates(fit.posterior->spreadOf(quantity.of)))
            unlearnt << quantity.label;
    }
    QStringList footnotes;
    if (!unlearnt.isEmpty())
        footnotes << Tr::tr("These are mostly their priors, since the data say little of them: %1.")
                         .arg(unlearnt.join("; "));
    const StateSpaceDesign& design = fit.posterior->design;
    const std::vector<int>& indexed = fit.fittedYears;
    if (indexed.front() > design.firstYear || indexed.back() < design.lastYear())
        footnotes << Tr::tr("The indices run from %1 to %2. In the other years the biomass rests "
                            "on the catches alone.")
                         .arg(indexed.front())
                         .arg(indexed.back());
    return footnotes;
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

Notes stateSpaceWarnings(const Assessment& fit) {
    Notes notes = dataCautions(fit);
    for (const LeftOutValues& values : fit.leftOut)
        notes << leftOutText(values);
    if (!fit.hasMsy())
        return notes << cautionsOf(fit);
    addPriorNotes(fit, notes);
    notes << cautionsOf(fit);
    addModelNotes(fit, notes);
    return notes;
}

// Catches alone rule out a small MSY, which narrows its interval even if no index says anything.
// The top of the interval is then still the prior's.
bool msyIsMostlyPrior(const Assessment& fit) {
    constexpr double deviationsTo95 = 1.645;
    const Prior prior = priorQuantities(fit).front().prior;
    const Spread msy = fit.posterior->msy();
    return prior.dominates(msy) ||
           std::log(msy.high90 / msy.median) > 2.0 / 3 * deviationsTo95 * prior.logDeviation;
}

} // namespace pesca::surplus
