#include "ui/results/surplus/presentations.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/surplus/stock_parts.h"
#include "ui/results/surplus/wording.h"

namespace pesca::surplus {
namespace {

/// A mean revision above this is reported as a pattern.
constexpr double notableRho = 0.2;

/// The full fit, or a shorter one that has a result.
struct ShownFit {
    const StockTrajectory& fit;
    int lastYear = 0;
    Style style;
};

Chart peelChart(const Assessment& stock, const std::vector<ShownFit>& fits) {
    Chart chart{.id = "retrospective",
                .title = Tr::tr("Fits without the last years (%1)").arg(fitName(stock)),
                .columns = 2,
                .sharesX = true};
    for (const Scale scale : {Scale::Absolute, Scale::Relative}) {
        Panel panel = biomassPanel(stock.scenario, scale);
        for (const auto& [fit, lastYear, style] : fits) {
            Curve line{.name = Tr::tr("Data to %1").arg(lastYear), .style = style};
            for (int year = fit.firstYear; year <= lastYear; ++year)
                line.points.push_back({double(year), scale == Scale::Relative
                                                         ? fit.relativeBiomassIn(year)
                                                         : fit.biomassIn(year)});
            panel.curves.push_back(line);
            panel.curves.push_back({.points = {line.points.back()},
                                    .style = pointStyle(style.color, Marker::Disc, 6),
                                    .pickable = false});
        }
        if (scale == Scale::Relative)
            panel.guides.push_back({.value = 1});
        chart.panels.push_back(panel);
    }
    return chart;
}

ResultTable peelTable(const Scenario& scenario, const std::vector<ShownFit>& fits) {
    const StockTrajectory& full = fits.front().fit;
    ResultTable table{.id = "retrospective",
                      .title = Tr::tr("Estimates without the last years"),
                      .columns = {{Tr::tr("Last year"), {}, 0},
                                  {Tr::tr("MSY"), yearlyCatchUnit(scenario)},
                                  {"r", {Tr::tr("per year")}},
                                  {"K", biomassUnit(scenario)},
                                  {Tr::tr("Biomass that year"), biomassUnit(scenario)},
                                  {Tr::tr("Against the full fit"), units::percent(), 1}}};
    for (const auto& [fit, year, style] : fits)
        table.rows.push_back({double(year), fit.msy, fit.r, fit.k, fit.biomassIn(year),
                              fit.biomassIn(year) / full.biomassIn(year) - 1});
    return table;
}

} // namespace

Presentation presentRetrospective(const Assessment& stock, const Retrospective& result) {
    std::vector<ShownFit> fits{
        {result.full, result.lastYear, {.color = palette::blue, .width = 2.6}}};
    std::vector<int> unfitted;
    std::vector<double> yields{result.full.msy};
    for (int index = 1; const Peel& peel : result.peels) {
        Style style = seriesStyle(index++);
        style.width = 1.4;
        if (peel.trajectory) {
            fits.push_back({*peel.trajectory, peel.trajectory->lastYear(), style});
            yields.push_back(peel.trajectory->msy);
        } else {
            unfitted.insert(unfitted.begin(), peel.lastYear);
        }
    }
    Presentation shown{.notes = warningsOf(stock),
                       .charts = {peelChart(stock, fits)},
                       .tables = {peelTable(stock.scenario, fits)}};
    if (!unfitted.empty())
        shown.tables.front().note =
            (stock.posterior
                 ? Tr::tr("Data that end in %1 are too few, or their fit did not converge, so "
                          "those fits are left out.")
                 : Tr::tr("Data that end in %1 do not determine MSY, so those fits are left out."))
                .arg(listYears(unfitted));
    if (!result.biomassRho || !result.relativeBiomassRho) {
        shown.answers = {{fitName(stock),
                          {{Tr::tr("Mohn's ρ of the biomass"), Tr::tr("Not determined")},
                           figureOf(Estimated::Msy, stock)}}};
        shown.findings << Tr::tr("%1: no shorter series can be fitted, so the result rests on the "
                                 "last year.")
                              .arg(fitName(stock));
        return shown;
    }
    const double rho = *result.biomassRho;
    const auto ratio = [](const QString& label, double value) {
        return KeyFigure{label, std::round(100 * value) / 100,  {}, {},
                         {},    std::abs(value) < 0.095 ? 1 : 2};
    };
    shown.answers = {{fitName(stock),
                      {ratio(Tr::tr("Mohn's ρ of the biomass"), rho),
                       ratio(Tr::tr("Mohn's ρ of B/Bmsy"), *result.relativeBiomassRho),
                       {Tr::tr("MSY"),
                        yields.front(),
                        yearlyCatchUnit(stock.scenario),
                        {Tr::tr("as the last years are removed")},
                        FigureInterval{std::ranges::min(yields), std::ranges::max(yields)}}}}};
    if (std::abs(rho) < 0.005)
        return shown;
    const QString size = formatFixed(100 * std::abs(rho), 0) + '%';
    shown.findings << (rho >= 0 ? Tr::tr("On average, earlier fits put their last year's biomass "
                                         "%1 higher than the full fit does.")
                                : Tr::tr("On average, earlier fits put their last year's biomass "
                                         "%1 lower than the full fit does."))
                          .arg(size);
    if (std::abs(rho) > notableRho)
        shown.notes << Tr::tr("A revision of more than 20% is a retrospective pattern: expect "
                              "new data to change the present estimate too.");
    return shown;
}

} // namespace pesca::surplus
