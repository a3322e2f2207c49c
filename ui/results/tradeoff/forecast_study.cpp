#include "ui/results/tradeoff/presentations.h"

#include "core/common/number_text.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/tradeoff/verdicts.h"
#include "ui/results/tradeoff/wording.h"

#include <set>

namespace pesca::tradeoff {
namespace {

// It stands clear of its noise, and of the precision of the search.
bool isAppreciable(const ForecastValue& value, const ForecastGain& gain) {
    return gain.gainUsd.mean > std::max(value.hasNoise ? gain.gainUsd.margin() : 0,
                                        1e-4 * std::abs(value.baseValueUsd));
}

Panel gainPanel(const ForecastValue& value) {
    Panel panel{.x = {.label = Tr::tr("Forecast skill")},
                .y = axisWithZero(Tr::tr("Gain in V"), units::millionUsdPerSeason())};
    panel.curves = {{.name = Tr::tr("6 months ahead"),
                     .style = {palette::blue, Qt::SolidLine, 2, Marker::Disc}},
                    {.name = Tr::tr("6 and 12 months ahead"),
                     .style = {palette::vermilion, Qt::DashLine, 2, Marker::Square}}};
    for (const ForecastGain& gain : value.gains) {
        if (!gain.isKnown)
            continue;
        Curve& curve = panel.curves[gain.months / 6 - 1];
        curve.points.push_back({gain.skill, gain.gainUsd.mean});
        if (value.hasNoise)
            curve.errors.push_back({0, gain.gainUsd.margin()});
    }
    return panel;
}

// Why the gains are no measure of a forecast's worth, if they are not.
QString whyNoValue(const Scenario& scenario, const ForecastValue& value,
                   std::span<const ForecastGain> gains) {
    if (value.baseOutcome.collapse > notableCollapse || value.baseOutcome.catchT.mean == 0)
        return Tr::tr("In “%1”, a forecast's value says little: even the best rule closes the "
                      "fishery or collapses the stock.")
            .arg(value.environment);
    if (scenario.forecastSkill == 0 || !value.qVaries)
        return Tr::tr("In “%1”, with skill %2, a forecast tells nothing new, and adds nothing.")
            .arg(value.environment, formatNumber(scenario.forecastSkill));
    if (!std::ranges::all_of(gains, &ForecastGain::isKnown))
        return Tr::tr("In “%1”, the rule fitted to forecasts does worse on fresh replicates, so "
                      "their value is not known. Use more replicates.")
            .arg(value.environment);
    return {};
}

void addGains(Presentation& shown, const Scenario& scenario, const ForecastValue& value) {
    const std::span gains(
        std::ranges::find(value.gains, scenario.forecastSkill, &ForecastGain::skill),
        forecastSeasons);
    if (const QString why = whyNoValue(scenario, value, gains); !why.isEmpty()) {
        shown.findings << why;
        return;
    }
    Answer& answer = shown.answers.emplace_back(
        Answer{Tr::tr("In “%1”, with skill %2")
                   .arg(value.environment, formatNumber(scenario.forecastSkill))});
    for (const ForecastGain& gain : gains) {
        const auto [low, high] = gain.gainUsd.interval();
        KeyFigure figure{.label = gain.months == 6 ? Tr::tr("Gain from a 6-month forecast")
                                                   : Tr::tr("With a 12-month one too"),
                         .value = gain.gainUsd.mean,
                         .unit = units::millionUsdPerSeason(),
                         .digits = 2};
        if (!isAppreciable(value, gain))
            figure = {figure.label, Tr::tr("No appreciable gain")};
        else if (value.hasNoise)
            figure.interval = {low, high, 0.95};
        answer.figures.push_back(figure);
    }
    answer.figures.push_back(
        {Tr::tr("Value with today's Q alone"), value.baseValueUsd, units::millionUsdPerSeason()});
}

} // namespace

std::vector<double> chartedSkills(const Scenario& scenario) {
    const std::set skills{0.0, 0.25, 0.5, 0.75, 1.0, scenario.forecastSkill};
    return {skills.begin(), skills.end()};
}

Presentation presentForecastValues(const Scenario& scenario,
                                   std::span<const ForecastValue> values) {
    Presentation presentation;
    Chart chart{.id = "forecast",
                .title = Tr::tr("The value of forecasts"),
                .columns = std::min(3, int(values.size())),
                .caption = Tr::tr("Over the best climate-adaptive rule that knows only today's Q. "
                                  "Any bars are 95% intervals.")};
    ResultTable table{
        "forecast",
        chart.title,
        {environmentColumn(),
         {Tr::tr("Forecast skill"), {}, 2},
         {Tr::tr("Horizon"), {Tr::tr("months")}, 0},
         {Tr::tr("Gain in V"), units::millionUsdPerSeason(), 3,
          Tr::tr("The mean difference on the same fresh replicates."), Better::Higher},
         {Tr::tr("Its standard error"), units::millionUsdPerSeason(), 3},
         settingColumn()}};
    for (const ForecastValue& value : values) {
        addGains(presentation, scenario, value);
        const auto index = int(scenario.environmentNames().indexOf(value.environment));
        presentation.notes << simulationNotes(scenario, index)
                           << noFreshReplicatesWarning(scenario, scenario.environments[index]);
        chart.panels.push_back(gainPanel(value));
        chart.panels.back().title = value.environment;
        for (const ForecastGain& gain : value.gains)
            table.rows.push_back(
                {value.environment, gain.skill, double(gain.months),
                 gain.isKnown ? Cell(gain.gainUsd.mean) : Cell(),
                 value.hasNoise && gain.isKnown ? Cell(gain.gainUsd.standardError) : Cell(),
                 describeRule(gain.rule)});
    }
    presentation.charts = {chart};
    presentation.tables = {table};
    return presentation;
}

} // namespace pesca::tradeoff
