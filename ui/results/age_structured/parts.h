#pragma once

#include "core/age_structured/six_scenarios.h"
#include "ui/results/presentation/key_figure.h"
#include "ui/results/presentation/study.h"

/// What the presentations of the studies share.
namespace pesca::age_structured {

/// The years and units in which one scenario's results are shown.
struct Scales {
    explicit Scales(const Scenario& scenario);

    std::vector<double> years; ///< calendar years, given a start year
    Axis yearAxis;
    Unit money;
    Unit biomass;
    Unit yearlyCatch;
    QString firstMeanYear;
    QString lastMeanYear;
};

Panel panelOverYears(const Scales& scales, const QString& label, const Unit& unit);
Panel fishingPanel(const Scales& scales);
/// One of several side by side, which all have the same axes.
Panel smallFishingPanel(const Scales& scales, double highest);
Guide floorGuide(const Scenario& scenario);

Column valueColumn(const Scales& scales);
/// The standard deviation across paths of the column before it.
Column deviationColumn(const QString& label, const Unit& unit);

/// A table with a row for each figure, and a column for each named way of fishing.
ResultTable summaryTable(const Scenario& scenario, const QString& id, const QString& title,
                         const std::vector<std::pair<QString, const Harvest*>>& ways);
QString meansNote(const Scales& scales);

/// "DF: steady zooplankton, fixed recruitment"
QString describeVariant(const Variant& variant);
/// What the letters of the codes stand for.
QString variantsKey();
/// Names the variants that lack their parameters, if any do.
void warnOfMissingVariants(const Scenario& scenario, Notes& warnings);

/// Warns of an implausible stock, a collapse, and paths without an optimum. The subject, if any,
/// goes before each warning.
void warnAboutHarvest(const Scenario& scenario, const Harvest& harvest, Notes& warnings,
                      const QString& subject = {});
/// Says how many paths are in so far, while some are to come.
void noteProgress(const PathCounts& paths, QStringList& findings);
/// That an optimum across random paths is a ceiling.
QString foresightCaveat();
/// A mean net present value, with its deviation across paths.
KeyFigure valueFigure(const Scales& scales, const QString& label, const Moments& value);
/// " That is so on 3 of 10 paths.", or nothing for one path.
QString onPaths(int count, const Harvest& harvest);

} // namespace pesca::age_structured
