#include "ui/results/tradeoff/climate_charts.h"

#include "core/common/tr.h"
#include "core/tradeoff/environments/climate_paths.h"
#include "ui/results/presentation/chart_parts.h"

namespace pesca::tradeoff {

Chart environmentChart(const Scenario& scenario, int environment) {
    constexpr int seasons = 80;
    const Climate& climate = scenario.environments[environment].climate;
    const ClimatePaths paths(climate, scenario.simulation.seed, 0,
                             scenario.simulatedStock().firstSeason - 1, {});
    Panel panel{.x = {.label = Tr::tr("Years"), .min = 0, .max = seasons / 2},
                .y = {.includesZero = true}};
    std::vector<double> q(seasons);
    for (int replicate = isRandom(climate) ? 2 : 0; replicate >= 0; --replicate) {
        paths.draw(replicate, q);
        panel.curves.push_back(
            {.points = zipPoints(evenlySpaced(0, (seasons - 1) / 2.0, seasons), q),
             .style = {.color = translucent(palette::vermilion, replicate == 0 ? 1 : 0.3),
                       .width = 1.3}});
    }
    return {"environment", Tr::tr("Q: high is warm"), {panel}};
}

Chart indexChart(const ClimateIndex& index, const std::optional<YearSpan>& chosen) {
    Curve line{.style = {.color = palette::ink, .width = 1}};
    for (const SeasonIndex& season : index.seasons) {
        line.points.push_back({season.time() + 0.25, season.index});
        line.readings << season.label();
    }
    Panel panel{.x = {.min = index.seasons.front().year,
                      .max = index.seasons.back().year + 1,
                      .format = TickFormat::Whole},
                .curves = {line}};
    if (chosen) {
        panel.areas = {rectangle({}, {double(chosen->first), -1e6}, {chosen->last + 1.0, 1e6},
                                 translucent(palette::orange, 0.45))};
        panel.areas.front().setsRange = false;
    }
    return {.id = "index",
            .title = Tr::tr("%1: drag across the years")
                         .arg(index.name == index.source ? index.name
                                                         : index.name + " (" + index.source + ')'),
            .panels = {panel},
            .selectsRange = true};
}

} // namespace pesca::tradeoff
