#pragma once

#include "core/common/notes.h"
#include "core/common/result_table.h"
#include "core/surplus/stock_paths.h"
#include "ui/results/presentation/key_figure.h"
#include "ui/results/surplus/year_points.h"

/// What the studies of biomass have in common.
namespace pesca::surplus {

/// A fit as the studies of biomass show it, by either method.
struct FittedStock {
    /// Either must have an MSY.
    explicit FittedStock(const Assessment& assessment);
    explicit FittedStock(const StateSpaceFit& fit);

    Scenario scenario;
    StockTrajectory trajectory;
    /// Worded late, in the current language.
    std::function<Notes()> warnings;
    /// It has no interval and no probability.
    bool isExact = false;

    bool isPosterior() const { return scenario.method == Method::StateSpace; }
    QString name() const;
    QString lineName() const;
};

/// A ratio to its value at MSY, with the probability that it is on the wrong side of 1.
Verdict ratioVerdict(const FittedStock& stock, bool isBad, const QString& probabilityOf,
                     double risk);
/// B/Bmsy, with the probability that it is under 1.
KeyFigure relativeBiomassFigure(const FittedStock& stock, const StockYear& year);

enum class Scale { Absolute, Relative };

Axis biomassAxis(const Scenario& scenario);
Axis relativeBiomassAxis();
/// The best fit over time, with its bands and the biomass at MSY.
Panel stockPanel(const FittedStock& stock, std::span<const StockYear> years, Scale scale);

/// Biomass, B/B_MSY with its interval, and the risk that it is under 1.
std::vector<Column> stockColumns(const Scenario& scenario);
std::vector<Cell> stockCells(const FittedStock& stock, const StockYear& year);

} // namespace pesca::surplus
