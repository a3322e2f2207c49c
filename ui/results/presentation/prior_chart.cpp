#include "ui/results/presentation/prior_chart.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "ui/results/presentation/chart_parts.h"

namespace pesca {
namespace {

// The density of the logarithm, smoothed by normal kernels, with its peak at 1.
Curve densityCurve(const QString& name, const std::vector<double>& x,
                   const std::vector<double>& logs, double width, const Style& style) {
    const std::vector<double> density = transformed(x, [&](double at) {
        const double centre = std::log(at);
        double sum = 0;
        for (const double value : logs)
            sum += std::exp(-std::pow((centre - value) / width, 2) / 2);
        return sum;
    });
    const double peak = std::ranges::max(density);
    return {.name = name,
            .points =
                zipPoints(x, transformed(density, [&](double value) { return value / peak; })),
            .style = style,
            .pickable = false};
}

} // namespace

Chart emptyPriorsChart() {
    return {.id = "priors",
            .title = Tr::tr("Each prior against its posterior"),
            .columns = 3,
            .caption = Tr::tr("Where a posterior lies on its prior, the data say little of "
                              "that parameter. Each curve is the density of the logarithm.")};
}

Panel priorPanel(const QString& label, const Unit& unit, const Prior& prior,
                 std::vector<PosteriorDraws> posteriors) {
    constexpr std::size_t smoothedDraws = 800; // more would hold up the window
    Interval range{prior.median * std::exp(-2 * prior.logDeviation),
                   prior.median * std::exp(1.3 * prior.logDeviation)};
    for (PosteriorDraws& posterior : posteriors) {
        posterior.values.resize(std::min(posterior.values.size(), smoothedDraws));
        const Spread spread = spreadOf(posterior.values);
        range = {std::min(range.low, 0.75 * spread.low90),
                 std::max(range.high, 1.3 * spread.high90)};
    }
    const auto x = transformed(evenlySpaced(std::log(range.low), std::log(range.high), 70),
                               [](double log) { return std::exp(log); });
    // Ticks in millions would run into each other.
    const Unit shown = range.high / unit.scale < 1e6
                           ? unit
                           : Unit{("10⁶ " + unit.label).trimmed(), 1e6 * unit.scale};
    Panel panel{.title = shown.heading(label), .x = {.unit = shown}, .y = {.min = 0, .max = 1.05}};
    panel.curves = {densityCurve(Tr::tr("Prior"), x, {std::log(prior.median)}, prior.logDeviation,
                                 {palette::grey, Qt::DotLine})};
    for (const PosteriorDraws& posterior : posteriors) {
        const auto logs =
            transformed(posterior.values, [](double value) { return std::log(value); });
        panel.curves.push_back(
            densityCurve(posterior.name, x, logs, 0.35 * standardDeviation(logs), posterior.style));
    }
    return panel;
}

} // namespace pesca
