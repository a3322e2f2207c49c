#include "ui/results/tradeoff/forecast_study.h"

#include "core/common/number_text.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/tradeoff/verdicts.h"
#include "ui/results/tradeoff/wording.h"

#include <set>

namespace pesca::tradeoff {
namespace {

Panel gainPanel(const ForecastValue& value) {
    Panel panel{.x = {.label = Tr::tr("Forecast skill")},
                .y = {.label = Tr::tr("Gain in V"),
                      .unit = units::millionUsdPerSeason(),
                      .includesZero = true}};
    panel.curves = {{.name = Tr::tr("6 months ahead"),
                     .style = {palette::blue, Qt::SolidLine, 2, Marker::Disc}},
                    {.name = Tr::tr("6 and 12 months ahead"),
                     .style = {palette::vermilion, Qt::DashLine, 2, Marker::Square}}};
    for (const ForecastGain& gain : value.gains) {
        Curve& curve = panel.curves[gain.months / 6 - 1];
        curve.points.push_back({gain.skill, gain.gainUsd.mean});
        if (value.hasNoise)
            curve.errors.push_back({0, 2 * gain.gainUsd.standardError});
    }
    return panel;
}

QString gainSentence(const Scenario& scenario, const ForecastValue& value) {
    if (value.baseOutcome.collapse > notableCollapse || value.baseOutcome.catchT.mean == 0)
        return Tr::tr("In «%1», a forecast's value says little: even the best rule closes the "
                      "fishery or collapses the stock.")
            .arg(value.environment);
    QStringList gains;
    bool isNothing = true;
    bool isHarmful = false;
    bool isClear = false;
    for (const ForecastGain& gain : value.gains) {
        if (gain.skill != scenario.forecastSkill)
            continue;
        gains << formatFixed(gain.gainUsd.mean / 1e6, 2) +
                     (value.hasNoise ? " ± " + formatFixed(gain.gainUsd.standardError / 1e6, 2)
                                     : QString());
        isNothing = isNothing && gain.gainUsd.mean == 0;
        isHarmful = isHarmful || gain.gainUsd.mean < -2 * gain.gainUsd.standardError;
        isClear = isClear || gain.gainUsd.mean > 2 * gain.gainUsd.standardError;
    }
    if (scenario.forecastSkill == 0 || !value.qVaries)
        return Tr::tr("In «%1», with skill %2, a forecast tells nothing new, and adds nothing.")
            .arg(value.environment, formatNumber(scenario.forecastSkill));
    if (isNothing)
        return Tr::tr("In «%1», the search found no rule that gains from a forecast.")
            .arg(value.environment);
    if (isHarmful)
        return Tr::tr("In «%1», the rule fitted to forecasts does worse on fresh replicates, so "
                      "their value is not known. Use more replicates.")
            .arg(value.environment);
    QStringList sentences{
        Tr::tr(
            "In «%1», with skill %2, a 6-month forecast adds %3 million US$ per season, and with a "
            "12-month one too, %4. Knowing only today's Q, the value is %5.")
            .arg(value.environment, formatNumber(scenario.forecastSkill), gains.value(0),
                 gains.value(1), units::millionUsdPerSeason().format(value.baseValueUsd, 4))};
    if (value.hasNoise)
        sentences << (isClear
                          ? Tr::tr("± is one standard error.")
                          : Tr::tr(
                                "± is one standard error, so neither gain can be told from none."));
    return sentences.join(' ');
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
                                  "Any bars are two standard errors each way.")};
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
        presentation.findings << gainSentence(scenario, value);
        const auto index = int(scenario.environmentNames().indexOf(value.environment));
        presentation.warnings << simulationNotes(scenario, index)
                              << noFreshReplicatesWarning(scenario, scenario.environments[index]);
        chart.panels.push_back(gainPanel(value));
        chart.panels.back().title = value.environment;
        for (const ForecastGain& gain : value.gains)
            table.rows.push_back({value.environment, gain.skill, double(gain.months),
                                  gain.gainUsd.mean,
                                  value.hasNoise ? Cell(gain.gainUsd.standardError) : Cell(),
                                  describeRule(gain.rule)});
    }
    presentation.charts = {chart};
    presentation.tables = {table};
    return presentation;
}

Study forecastStudy() {
    return {.id = "forecast",
            .title = Tr::tr("Forecasts"),
            .run =
                [](const StudyRequest& request) {
                    const auto& scenario = request.scenario.as<Scenario>();
                    return presentedBy(
                        [scenario, value = valueForecasts(scenario, request.environment,
                                                          chartedSkills(scenario), request.job)] {
                            return presentForecastValues(scenario, {&value, 1});
                        });
                },
            .fieldGroup = "forecast"};
}

} // namespace pesca::tradeoff
