#include "ui/results/surplus/presentations.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/surplus/wording.h"

namespace pesca::surplus {
namespace {

/// A mean revision above this is reported as a pattern.
constexpr double notableRho = 0.2;

Panel peelPanel(const std::vector<Peel>& fits, const Axis& axis, double StockYear::*value) {
    Panel panel{.x = yearAxis(), .y = axis};
    for (int index = 0; index < std::ssize(fits); ++index) {
        const Peel& fit = fits[index];
        if (!fit.isFitted())
            continue;
        Curve line{.name = Tr::tr("Data to %1").arg(fit.lastYear), .style = seriesStyle(index)};
        line.style.width = index == 0 ? 2.6 : 1.4;
        for (int year = fit.years.front().year; year <= fit.lastYear; ++year)
            line.points.push_back({double(year), fit.in(year).*value});
        panel.curves.push_back(line);
        panel.curves.push_back({.points = {line.points.back()},
                                .style = pointStyle(line.style.color, Marker::Disc, 6),
                                .pickable = false});
    }
    return panel;
}

Chart peelChart(const Assessment& stock, const std::vector<Peel>& fits) {
    const Axis biomass = axisWithZero(Tr::tr("Biomass"), biomassUnit(stock.scenario));
    Panel relative = peelPanel(fits, axisWithZero(Tr::tr("B/Bmsy")), &StockYear::relativeBiomass);
    relative.guides = {{.value = 1}};
    return {.id = "retrospective",
            .title = Tr::tr("Fits without the last years (%1)").arg(fitName(stock)),
            .panels = {peelPanel(fits, biomass, &StockYear::biomass), relative},
            .columns = 2,
            .sharesX = true};
}

ResultTable peelTable(const Assessment& stock, const Retrospective& result) {
    const Scenario& scenario = stock.scenario;
    ResultTable table{.id = "retrospective",
                      .title = Tr::tr("Estimates without the last years"),
                      .columns = {{Tr::tr("Last year"), {}, 0},
                                  {Tr::tr("MSY"), yearlyCatchUnit(scenario)},
                                  {"r", {Tr::tr("per year")}},
                                  {"K", biomassUnit(scenario)},
                                  {Tr::tr("Biomass that year"), biomassUnit(scenario)},
                                  {Tr::tr("Against the full fit"), units::percent(), 1}}};
    std::vector<int> unfitted;
    for (const Peel& fit : result.fits) {
        if (fit.isFitted())
            table.rows.push_back({double(fit.lastYear), fit[Estimated::Msy],
                                  fit[Estimated::GrowthRate], fit[Estimated::Capacity],
                                  fit.in(fit.lastYear).biomass,
                                  result.revision(fit, &StockYear::biomass)});
        else
            unfitted.insert(unfitted.begin(), fit.lastYear);
    }
    if (!unfitted.empty())
        table.note =
            (stock.posterior
                 ? Tr::tr("Data that end in %1 are too few, or their fit did not converge, so "
                          "those fits are left out.")
                 : Tr::tr("Data that end in %1 do not determine MSY, so those fits are left out."))
                .arg(listYears(unfitted));
    return table;
}

} // namespace

Presentation presentRetrospective(const Assessment& stock, const Retrospective& result) {
    Presentation shown{.notes = warningsOf(stock),
                       .charts = {peelChart(stock, result.fits)},
                       .tables = {peelTable(stock, result)}};
    const std::optional<double> rho = result.rho(&StockYear::biomass);
    if (!rho) {
        shown.answers = {{fitName(stock),
                          {{Tr::tr("Mohn's ρ of the biomass"), Tr::tr("Not determined")},
                           figureOf(Estimated::Msy, stock)}}};
        shown.findings << Tr::tr("%1: no shorter series can be fitted, so the result rests on the "
                                 "last year.")
                              .arg(fitName(stock));
        return shown;
    }
    std::vector<double> yields;
    for (const Peel& fit : result.fits) {
        if (fit.isFitted())
            yields.push_back(fit[Estimated::Msy]);
    }
    const auto ratio = [](const QString& label, double value) {
        return KeyFigure{label, std::round(100 * value) / 100,  {}, {},
                         {},    std::abs(value) < 0.095 ? 1 : 2};
    };
    shown.answers = {
        {fitName(stock),
         {ratio(Tr::tr("Mohn's ρ of the biomass"), *rho),
          ratio(Tr::tr("Mohn's ρ of B/Bmsy"), *result.rho(&StockYear::relativeBiomass)),
          {Tr::tr("MSY"),
           yields.front(),
           yearlyCatchUnit(stock.scenario),
           {Tr::tr("as the last years are removed")},
           FigureInterval{std::ranges::min(yields), std::ranges::max(yields)}}}}};
    if (std::abs(*rho) < 0.005)
        return shown;
    const QString size = formatFixed(100 * std::abs(*rho), 0) + '%';
    shown.findings << (*rho >= 0 ? Tr::tr("On average, earlier fits put their last year's biomass "
                                          "%1 higher than the full fit does.")
                                 : Tr::tr("On average, earlier fits put their last year's biomass "
                                          "%1 lower than the full fit does."))
                          .arg(size);
    if (std::abs(*rho) > notableRho)
        shown.notes << Tr::tr("A revision of more than 20% is a retrospective pattern: expect "
                              "new data to change the present estimate too.");
    return shown;
}

} // namespace pesca::surplus
