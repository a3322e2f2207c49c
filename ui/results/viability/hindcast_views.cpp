#include "ui/results/viability/presentations.h"

#include "core/common/tr.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/viability/wording.h"

namespace pesca::viability {
namespace {

struct NamedHindcast {
    QString name;
    QString heading; ///< one word, for a column
    const Hindcast* hindcast;
};

Curve overYears(const QString& name, const std::vector<double>& years, const Series& values,
                const Style& style) {
    Curve curve{.name = name, .style = style};
    for (std::size_t row = 0; row < values.size(); ++row) {
        if (row > 0 && years[row] > years[row - 1] + 1)
            curve.points.push_back({NAN, NAN});
        curve.points.push_back(values[row] ? Point{years[row], *values[row]} : Point{NAN, NAN});
    }
    return curve;
}

std::vector<Panel> hindcastPanels(const Scenario& scenario, const std::vector<NamedHindcast>& runs,
                                  BySpecies<Series> Hindcast::*values) {
    std::vector<Panel> panels;
    for (const Species species : bothSpecies) {
        Panel panel{.x = yearAxis(),
                    .y = {biomassLabel(scenario, species), biomassUnit(species), 0}};
        for (const NamedHindcast& run : runs)
            panel.curves.push_back(overYears(run.name, scenario.data.years,
                                             (run.hindcast->*values)[species],
                                             seriesStyle(int(panel.curves.size()))));
        panel.curves.push_back(overYears(Tr::tr("Observed"), scenario.data.years,
                                         scenario.data.biomass[species], pointStyle(palette::ink)));
        panels.push_back(std::move(panel));
    }
    return panels;
}

QString collapsesOf(const Scenario& scenario, const std::vector<NamedHindcast>& runs) {
    QString sentences;
    for (const NamedHindcast& run : runs) {
        for (const Species species : bothSpecies) {
            const Series& simulated = run.hindcast->simulated[species];
            if (const auto zero = std::ranges::find(simulated, std::optional(0.0));
                zero != simulated.end())
                sentences +=
                    ' ' + Tr::tr("%1: the simulation of %2 collapses in %3, and is shown as zero.")
                              .arg(run.name, scenario.nameOf(species),
                                   QString::number(scenario.data.years[zero - simulated.begin()]));
        }
    }
    return sentences;
}

ResultTable hindcastTable(const Scenario& scenario, const std::vector<NamedHindcast>& runs) {
    ResultTable table{.id = "simulated",
                      .title = Tr::tr("Observed and simulated biomasses"),
                      .note = collapsesOf(scenario, runs).trimmed()};
    table.addColumn({Tr::tr("Year"), {}, 0}, scenario.data.years);
    for (const Species species : bothSpecies) {
        const auto add = [&](const QString& name, const Series& biomasses) {
            table.addColumn(biomassColumn(scenario, species), biomasses);
            table.columns.back().label = scenario.nameOf(species) + ": " + name.toLower();
        };
        add(Tr::tr("Observed"), scenario.data.biomass[species]);
        for (const NamedHindcast& run : runs)
            add(run.heading, run.hindcast->simulated[species]);
    }
    return table;
}

} // namespace

void addHindcasts(Presentation& presentation, const Scenario& scenario, const Hindcast& own,
                  const Hindcast* fitted) {
    std::vector<NamedHindcast> runs{{Tr::tr("Scenario's parameters"), Tr::tr("Scenario"), &own}};
    if (fitted != nullptr)
        runs.push_back({Tr::tr("Fitted parameters"), Tr::tr("Fitted"), fitted});
    presentation.charts.push_back(
        {.id = "simulated",
         .title = Tr::tr("Observed and simulated biomasses"),
         .panels = hindcastPanels(scenario, runs, &Hindcast::simulated),
         .columns = 2,
         .sharesX = true,
         .caption = Tr::tr("Simulated from the first year under the observed efforts, and started "
                           "again after any gap in the series.") +
                    collapsesOf(scenario, runs)});
    presentation.charts.push_back(
        {.id = "year-ahead",
         .title = Tr::tr("Each year predicted from the one before"),
         .panels = hindcastPanels(scenario, runs, &Hindcast::yearAhead),
         .columns = 2,
         .sharesX = true,
         .caption = Tr::tr("The fit minimises the squared log errors of these predictions.")});
    presentation.tables.push_back(hindcastTable(scenario, runs));
}

} // namespace pesca::viability
