#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "ui/results/length_survey/presentations.h"
#include "ui/results/length_survey/wording.h"
#include "ui/results/presentation/chart_parts.h"

namespace pesca::length_survey {
namespace {

Unit fishUnit(const std::vector<double>& millions) {
    return std::ranges::max(millions) >= 5000 ? Unit{Tr::tr("billions of fish"), 1e3}
                                              : Unit{Tr::tr("millions of fish")};
}

Panel barsPanel(const Scenario& scenario, const StockAtLength& stock,
                const std::vector<double>& millions, const Unit& unit, const QString& title = {}) {
    const std::vector<double>& lengths = stock.projection.lengthsCm();
    const double half = 0.44 * (lengths[1] - lengths[0]);
    Panel panel{title,
                {Tr::tr("Length"), {"cm"}, lengths.front() - 2 * half, lengths.back() + 2 * half},
                {Tr::tr("Number"), unit, 0}};
    for (std::size_t index = 0; index < lengths.size(); ++index) {
        const bool isJuvenile = lengths[index] < scenario.biology.juvenileLengthCm;
        panel.areas.push_back(
            rectangle(isJuvenile ? Tr::tr("Juveniles, under %1 cm")
                                       .arg(formatNumber(scenario.biology.juvenileLengthCm))
                                 : Tr::tr("Adults"),
                      {lengths[index] - half, 0}, {lengths[index] + half, millions[index]},
                      isJuvenile ? palette::orange : palette::blue));
    }
    return panel;
}

ResultTable classesTable(const StockAtLength& stock) {
    const Unit millions{Tr::tr("millions")};
    ResultTable table{"classes", Tr::tr("Fish by length class")};
    table.addColumn({Tr::tr("Length"), {"cm"}}, stock.projection.lengthsCm());
    table.addColumn({Tr::tr("Weight"), units::grams(), 2}, stock.projection.weightsG());
    table.addColumn({Tr::tr("At the survey"), millions, 1}, stock.projection.surveyed());
    table.addColumn({Tr::tr("Caught"), millions, 1}, stock.season.caught);
    table.addColumn({Tr::tr("At spawning"), millions, 1}, stock.season.atSpawning);
    return table;
}

} // namespace

Presentation presentLengths(const Scenario& scenario, const StockAtLength& stock, int environment) {
    const std::vector<double>& surveyed = stock.projection.surveyed();
    const Season& season = stock.season;
    const Unit unit = fishUnit(surveyed);
    Chart structure{
        .id = "structure",
        .title = inEnvironment(Tr::tr("The stock at length"), scenario, environment),
        .panels = {barsPanel(scenario, stock, surveyed, unit, Tr::tr("At the survey")),
                   barsPanel(scenario, stock, season.atSpawning, unit, Tr::tr("At spawning"))},
        .columns = 2,
        .sharesX = true,
        .caption = Tr::tr("No recruits are added between the two.")};
    for (Panel& panel : structure.panels)
        panel.y.max =
            1.05 * std::max(std::ranges::max(surveyed), std::ranges::max(season.atSpawning));
    const QString subject =
        season.catchT == 0
            ? Tr::tr("With no fishing")
            : (scenario.table.ownQuotaT ? Tr::tr("With a catch of %1, under your own quota")
                                        : Tr::tr("With the advised quota of %1"))
                  .arg(formatTonnes(season.catchT));
    const auto juveniles = [&](const QString& label, const std::vector<double>& millions) {
        return juvenileFigure(label, stock.projection.juvenilesAmong(millions),
                              std::ranges::max(millions) > 0);
    };
    Presentation shown{
        .notes = surveyNotes(scenario),
        .charts = {structure},
        .tables = {classesTable(stock)},
        .answers = {{inEnvironment(subject, scenario, environment),
                     {{Tr::tr("Surveyed biomass"), scenario.surveyBiomassT(), tonnesUnit(scenario)},
                      juveniles(Tr::tr("Juveniles at the survey"), surveyed),
                      juveniles(Tr::tr("Juveniles in the catch"), season.caught),
                      juveniles(Tr::tr("Juveniles at spawning"), season.atSpawning)}}},
        .largeFirstChart = true};
    if (season.catchT > 0)
        shown.charts.push_back(
            {"catch-at-length",
             inEnvironment(Tr::tr("The catch at length"), scenario, environment),
             {barsPanel(scenario, stock, season.caught, fishUnit(season.caught))}});
    return shown;
}

} // namespace pesca::length_survey
