#include "ui/results/climate/climate_presentation.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "ui/results/presentation/chart_parts.h"

namespace pesca {
namespace {

constexpr unsigned fewSeasons = 20;

Chart climateChart(const ClimateIndex& index, const std::vector<double>& q) {
    const Axis time{.label = Tr::tr("Year"),
                    .format = index.seasons.size() > 16 ? TickFormat::Whole : TickFormat::Season};
    Panel above{.x = time, .y = axisWithZero(Tr::tr("Index"))};
    above.x.label.clear();
    for (const SeasonIndex& season : index.seasons) {
        const bool warm = season.index > 0;
        above.areas.push_back(rectangle(
            warm ? Tr::tr("Warm") : Tr::tr("Cold"), {season.time() - 0.25, 0},
            {season.time() + 0.25, season.index}, warm ? palette::vermilion : palette::blue));
    }
    Panel below{.x = time, .y = axisWithZero(Tr::tr("Q (high is bad)"))};
    below.guides.push_back({.value = 1});
    Curve curve{.style = {.color = palette::ink, .width = 1.3}};
    for (std::size_t i = 0; i < q.size(); ++i) {
        const SeasonIndex& season = index.seasons[i];
        if (i > 0 && !season.follows(index.seasons[i - 1])) {
            curve.points.push_back({season.time(), std::nan("")});
            curve.readings << QString();
        }
        curve.points.push_back({season.time(), q[i]});
        curve.readings << Tr::tr("%1: index %2, Q %3")
                              .arg(season.label(), formatFixed(season.index, 2),
                                   formatFixed(q[i], 2));
    }
    below.curves.push_back(curve);
    for (Panel* panel : {&above, &below}) {
        panel->x.min = index.seasons.front().time() - 0.5;
        panel->x.max = index.seasons.back().time() + 0.5;
    }
    return {.id = "climate",
            .title = Tr::tr("%1 by season").arg(index.name),
            .panels = {above, below},
            .sharesX = true,
            .caption = Tr::tr("Data: %1").arg(index.source)};
}

ResultTable climateTable(const ClimateIndex& index, const std::vector<double>& q) {
    ResultTable table{.id = "climate",
                      .title = Tr::tr("%1 by season").arg(index.name),
                      .note = Tr::tr("Season 1 is January to June, and 2 is July to December.")};
    table.addColumn({Tr::tr("Year"), {}, 0}, index.seasons, &SeasonIndex::year);
    table.addColumn({Tr::tr("Season"), {}, 0}, index.seasons, &SeasonIndex::season);
    table.addColumn({Tr::tr("Index"), {}, 2}, index.seasons, &SeasonIndex::index);
    table.addColumn({"Q", {}, 2}, q);
    return table;
}

} // namespace

Presentation presentClimate(const ClimateIndex& index, const ClimateMapping& mapping) {
    const std::vector<double> q = climateQ(index, mapping.cv);
    const auto [best, worst] = std::minmax_element(q.begin(), q.end());
    const std::size_t count = index.seasons.size();
    // Bartlett's standard error for a first-order autoregression.
    const double error = std::sqrt((1 - std::pow(index.autocorrelation, 2)) / double(count));
    Presentation shown{.notes = index.warnings,
                       .charts = {climateChart(index, q)},
                       .tables = {climateTable(index, q)}};
    const auto extreme = [&](const QString& label, auto at) {
        return KeyFigure{label, *at, {}, {index.seasons[at - q.begin()].label()}, {}, 2};
    };
    shown.answers = {{Tr::tr("%1 seasons, from %2 to %3, with a CV of %4")
                          .arg(QString::number(count), index.seasons.front().label(),
                               index.seasons.back().label(), formatNumber(mapping.cv)),
                      {{Tr::tr("Autocorrelation"),
                        index.autocorrelation,
                        {},
                        {Tr::tr("standard error %1").arg(formatFixed(error, 2))},
                        {},
                        2},
                       extreme(Tr::tr("Q of the coldest season"), best),
                       extreme(Tr::tr("Q of the warmest season"), worst)}}};
    if (index.seasons.size() < fewSeasons)
        shown.notes << Tr::tr("Fewer than ten years say little about how often El Niño comes.");
    return shown;
}

} // namespace pesca
