#pragma once

#include "ui/results/presentation/chart.h"

/// A chart as its user's Figure has it.
namespace pesca {

/// The ids of the words around a chart.
namespace layer_id {
inline const QString title = "title";
inline const QString legend = "legend";
inline const QString caption = "caption";
inline const QString credit = "credit";
} // namespace layer_id

/// Something that a figure can leave out.
struct Layer {
    /// The same in either language, and whatever the results.
    QString id;
    QString name;
};

/// All but the title. One that bears one of `entryNames`, such as a rule, has that name for its id,
/// since its colour changes with its place in the scenario.
std::vector<Layer> layersOf(const Chart& chart, const QStringList& entryNames = {});

/// What a figure's limits call this panel.
QString panelId(const Chart& chart, std::size_t panel);
/// Those that the figure has for the panel, which are added if it has none.
PanelLimits& limitsFor(Figure& figure, const QString& panel);

/// With the title, layers and limits of its figure.
Chart asFigure(Chart chart);
/// Empty unless the figure's limits leave out some of what it draws.
QString hiddenDataWarning(const Chart& chart);

/// Such as a year.
bool isNumberLabel(const PlotLabel& label);

} // namespace pesca
