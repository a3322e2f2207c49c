#include "ui/results/age_structured/presentations.h"

#include "core/common/tr.h"
#include "ui/results/age_structured/parts.h"
#include "ui/results/presentation/chart_parts.h"

namespace pesca::age_structured {
namespace {

// "±25%", "−10% / +20%"
QString limitsName(const ChangeLimits& limits) {
    if (!limits.any())
        return Tr::tr("No limit");
    const QString fall = units::percent().format(1 - limits.min.value_or(0), 4);
    const QString rise = limits.max ? units::percent().format(*limits.max - 1, 4) : "∞";
    return fall == rise ? "±" + fall : QString("−%1 / +%2").arg(fall, rise);
}

Chart costsChart(const std::vector<LimitedHarvest>& all) {
    Panel panel{.x = {.label = Tr::tr("Limit on yearly change"),
                      .min = -0.6,
                      .max = double(all.size()) - 1.4},
                .y = axisWithZero(Tr::tr("Value lost"), units::percent())};
    Curve tops{.name = Tr::tr("Shadow cost"), .style = pointStyle(palette::ink, Marker::Disc, 5)};
    for (std::size_t way = 1; way < all.size(); ++way) {
        const auto x = double(way - 1);
        const Estimate& cost = all[way].shadowCost.value();
        panel.x.categories << limitsName(all[way].limits);
        panel.areas.push_back(rectangle({}, {x - 0.3, 0}, {x + 0.3, cost.mean},
                                        translucent(seriesStyle(int(way) - 1).color, 0.6)));
        tops.points.push_back({x, cost.mean});
        if (all[way].harvest.value.standardDeviation)
            tops.errors.push_back({0, cost.margin()});
    }
    panel.curves.push_back(tops);
    return {.id = "shadow-cost",
            .title = Tr::tr("Shadow cost of each limit"),
            .panels = {std::move(panel)},
            .caption = tops.errors.empty() ? QString() : Tr::tr("With 95% intervals.")};
}

Chart limitedPlansChart(const Scales& scales, const std::vector<LimitedHarvest>& all) {
    Panel panel = fishingPanel();
    for (std::size_t way = 0; way < all.size(); ++way)
        panel.curves.push_back(
            {limitsName(all[way].limits), zipPoints(scales.years, all[way].harvest.fishing.mean),
             way == 0 ? Style{.color = palette::grey, .width = 0.8} : seriesStyle(int(way) - 1)});
    return {.id = "limited-fishing-mortality",
            .title = Tr::tr("Optimal fishing mortality under each limit"),
            .panels = {std::move(panel)},
            .caption = all.front().harvest.paths.used > 1
                           ? Tr::tr("Means of the paths, each known in advance.")
                           : QString()};
}

ResultTable costsTable(const Scenario& scenario, const std::vector<LimitedHarvest>& all) {
    ResultTable table{.id = "shadow-cost",
                      .title = Tr::tr("Shadow cost of each limit"),
                      .columns = {{Tr::tr("Limit on yearly change")},
                                  {Tr::tr("Shadow cost"), units::percent(), 2}},
                      .note = Tr::tr("The shadow cost is the share of the net present value "
                                     "without limits that a limit gives up.")};
    if (scenario.paths() > 1)
        table.columns.push_back({Tr::tr("Standard error"), units::percent(), 2});
    std::vector<const Outcome*> outcomes;
    for (const auto& [limits, harvest, shadowCost] : all) {
        auto& row = table.rows.emplace_back(1, limitsName(limits));
        if (limits.any() && shadowCost)
            row.insert(row.end(), {shadowCost->mean, shadowCost->standardError});
        row.resize(table.columns.size());
        outcomes.push_back(&harvest);
    }
    addFigures(table, Scales(scenario), outcomes, {&Outcome::value, &Outcome::cost});
    return table;
}

} // namespace

Presentation presentShadowCosts(const Scenario& scenario, const std::vector<LimitedHarvest>& all) {
    const Scales scales(scenario);
    const Harvest& unlimited = all.front().harvest;
    Presentation shown{.tables = {costsTable(scenario, all)}};
    noteProgress(unlimited.paths, shown.findings);
    const auto costsNothing = [](const LimitedHarvest& one) {
        return one.shadowCost && one.shadowCost->mean < 5e-6;
    };
    if (std::ranges::all_of(all, costsNothing)) {
        shown.findings << Tr::tr("The optimum is already steady, so these limits cost nothing.");
    } else if (all.front().shadowCost) {
        constexpr std::size_t mostFigures = 4;
        Answer& answer = shown.answers.emplace_back(
            Answer{Tr::tr("Value lost, of the %1 without limits")
                       .arg(scales.money.format(unlimited.value.mean, 4))});
        for (std::size_t way = 1; way < std::min(all.size(), mostFigures + 1); ++way)
            answer.figures.push_back({Tr::tr("Lost if fishing changes by at most %1 a year")
                                          .arg(limitsName(all[way].limits)),
                                      all[way].shadowCost->mean, units::percent()});
        shown.charts.push_back(costsChart(all));
    } else {
        shown.findings << Tr::tr("Fishing brings no profit even without limits, so they have no "
                                 "shadow cost to show.");
    }
    shown.charts.push_back(limitedPlansChart(scales, all));
    if (scenario.isRandom())
        noteForesight(shown);
    warnAboutHarvest(scenario, unlimited, shown.notes);
    return shown;
}

} // namespace pesca::age_structured
