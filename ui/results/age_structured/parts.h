#pragma once

#include "core/age_structured/studies.h"
#include "ui/results/presentation/presentation.h"

/// What the presentations of the studies share.
namespace pesca::age_structured {

/// The years and units in which one scenario's results are shown.
struct Scales {
    explicit Scales(const Scenario& scenario);

    std::vector<double> years; ///< calendar years, given a start year
    Unit money;
    Unit biomass;
    Unit yearlyCatch;
    Unit ofAllYears; ///< "of 100"
    QString firstMeanYear;
    QString lastMeanYear;
    QString meansNote;
};

/// A quantity that is drawn by year, and its chart with an empty panel.
struct YearlyChart {
    YearlySeries Harvest::*series;
    QColor color;
    Chart chart;
};
/// Fishing mortality, catch, total biomass and spawning biomass.
std::vector<YearlyChart> yearlyCharts(const Scales& scales);
Panel fishingPanel();
/// A panel of the fishing mortality for each harvest, all on the same axes.
std::vector<Panel> smallFishingPanels(const Scales& scales, const QStringList& titles,
                                      const std::vector<Harvest>& harvests);
/// For histograms of the paths' values.
Chart emptyValueChart(const Scales& scales, const QString& id);

/// Gives each column of numbers that has no decimals set those of its largest, to four digits.
void roundColumns(ResultTable& table);

using Figure = Moments Outcome::*;
/// Adds a column for each figure, and one for the deviation of money that varies across paths.
/// There is an outcome for each row, which is null where there is no result.
void addFigures(ResultTable& table, const Scales& scales,
                const std::vector<const Outcome*>& outcomes, const std::vector<Figure>& figures);
/// A table with a row for each named way of fishing, and all their figures.
ResultTable summaryTable(const Scales& scales, const QString& id, const QString& title,
                         const QStringList& names, const std::vector<const Outcome*>& outcomes);

/// "DF: steady zooplankton, fixed recruitment"
QString describeVariant(const Variant& variant);
/// What the letters of the codes stand for.
QString variantsKey();

/// Warns of an implausible stock, a collapse, and paths without an optimum. The subject, if any,
/// goes before each warning.
void warnAboutHarvest(const Scenario& scenario, const Harvest& harvest, Notes& warnings,
                      const QString& subject = {});
/// Says how many paths are in so far, while some are to come.
void noteProgress(const PathCounts& paths, QStringList& findings);
/// Says, in the notes and under the first table, that an optimum across random paths is a ceiling.
void noteForesight(Presentation& shown);
/// A mean net present value, with its deviation across paths.
KeyFigure valueFigure(const Scales& scales, const QString& label, const Moments& value);
/// The subject, with "on average over 10 paths" if there are several.
QString onAverage(const QString& subject, const Harvest& harvest);
/// " That is so on 3 of 10 paths.", or nothing for one path.
QString onPaths(int count, const Harvest& harvest);

} // namespace pesca::age_structured
