#include "ui/results/calibration/history_presentation.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/tradeoff/history_fit/skill.h"
#include "ui/results/calibration/fit_parts.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/presentation/prior_chart.h"

namespace pesca::history_fit {
namespace {

using tradeoff::History;

void addWithBand(Panel& panel, const CurveFit& curve, const Numbers& x,
                 const std::vector<Spread>& spreads) {
    const Style style = seriesStyle(int(curve.form));
    panel.areas.push_back(
        band(Tr::tr("%1, 90%").arg(curveName(curve.form)), x, transformed(spreads, &Spread::low90),
             transformed(spreads, &Spread::high90), translucent(style.color, 0.15)));
    panel.curves.push_back(
        {curveName(curve.form), zipPoints(x, transformed(spreads, &Spread::median)), style});
}

Numbers timesOf(const History& history, int first, std::size_t count) {
    return evenlySpaced(history.timeOf(first), history.timeOf(first + int(count) - 1), int(count));
}

void addBySeason(Panel& panel, const History& history, const QString& name, const Series& values,
                 const Style& style, int from = 0) {
    calibration::LabelledPoints points;
    for (int season = from; season < int(values.size()); ++season) {
        if (const auto value = values[season])
            points.push_back({{history.timeOf(season), *value}, history.nameOf(season)});
    }
    addPoints(panel, name, points, style);
}

Panel biomassPanel(bool ofAdults) {
    return {.x = calibration::timeAxis(true),
            .y = {.label = ofAdults ? Tr::tr("Spawning biomass") : Tr::tr("Biomass"),
                  .unit = units::millionTonnes(),
                  .min = 0}};
}

Chart historyChart(const HistoryFit& fit) {
    Chart chart{.id = "fitted-history",
                .title = Tr::tr("The fitted stock and the surveys"),
                .sharesX = true};
    for (const bool ofAdults : {false, true}) {
        Panel& panel = chart.panels.emplace_back(biomassPanel(ofAdults));
        for (const CurveFit& curve : fit.curves)
            addWithBand(panel, curve, timesOf(fit.history(), 0, curve.totalT.size()),
                        ofAdults ? curve.adultsT : curve.totalT);
        addBySeason(panel, fit.history(), Tr::tr("Survey"),
                    ofAdults ? fit.history().spawnersT : fit.history().biomassT,
                    pointStyle(palette::ink, Marker::Disc, 5));
    }
    return chart;
}

Chart priorsChart(const HistoryFit& fit) {
    Chart chart = emptyPriorsChart();
    for (int index = 0; index < tradeoff::estimatedCount; ++index) {
        const auto drawsOf = [&](const CurveFit& curve) {
            return PosteriorDraws{
                curveName(curve.form),
                transformed(curve.draws, [&](const Parameters& draw) { return draw[index]; }),
                seriesStyle(int(curve.form))};
        };
        if (fit.estimates(Estimated(index)))
            chart.panels.push_back(priorPanel(specOf(index).label, specOf(index).unit,
                                              fit.space.priors[index],
                                              transformed(fit.curves, drawsOf)));
    }
    return chart;
}

Chart recruitmentChart(const HistoryFit& fit) {
    Panel panel{
        .x = {.label = Tr::tr("Adult biomass"), .unit = units::millionTonnes()},
        .y = {.label = Tr::tr("Juveniles next season"), .unit = units::millionTonnes(), .min = 0}};
    const std::vector<Stock>& stocks = fit.curves.front().medianStocks;
    const auto [least, most] = std::ranges::minmax(transformed(stocks, &Stock::adults));
    const Numbers x = evenlySpaced(least, most, 15);
    for (const CurveFit& curve : fit.curves) {
        const auto models = transformed(curve.draws, [&](const Parameters& draw) {
            return HistoryRun(fit.space, curve.form, draw).model;
        });
        addWithBand(panel, curve, x, transformed(x, [&](double adultsT) {
                        return spreadOver(models, [&](const tradeoff::Model& model) {
                            return model.recruits(adultsT, 1.0, model.biology(1));
                        });
                    }));
    }
    return {.id = "recruitment-curves",
            .title = Tr::tr("Recruitment over the range that was seen"),
            .panels = {panel},
            .caption = Tr::tr("The mean from a second season's spawning, where Q is 1.")};
}

Chart residualsChart(const HistoryFit& fit) {
    const History& history = fit.history();
    Panel panel{.x = calibration::timeAxis(true),
                .y = {Tr::tr("ln(survey / prediction)")},
                .guides = {Guide()}};
    for (const CurveFit& curve : fit.curves) {
        Series misses(history.seasons());
        for (int season = 0; season < history.seasons(); ++season) {
            const auto survey = tradeoff::valueAt(judgingSurveys(history), season);
            if (const auto predicted = curve.predictedT[season]; survey && predicted)
                misses[season] = std::log(*survey / *predicted);
        }
        addBySeason(
            panel, history, curveName(curve.form), misses,
            pointStyle(seriesStyle(int(curve.form)).color,
                       curve.form == RecruitmentForm::Ricker ? Marker::Disc : Marker::Circle, 5));
    }
    return {.id = "residuals",
            .title = Tr::tr("Residuals"),
            .panels = {panel},
            .caption = Tr::tr("Each survey against its prediction from the seasons before.")};
}

} // namespace

std::vector<Chart> chartsOf(const HistoryFit& fit) {
    std::vector<Chart> charts{historyChart(fit), priorsChart(fit), recruitmentChart(fit),
                              residualsChart(fit)};
    const History& history = fit.history();
    const int known = history.seasons() - history.heldOutSeasons.value_or(0);
    Panel panel = biomassPanel(judgesAdults(history));
    panel.x.format = TickFormat::Season;
    for (const CurveFit& curve : fit.curves) {
        if (!curve.heldOut)
            continue;
        // Some width keeps the band of a single season in sight.
        std::vector<Spread> spreads = curve.heldOut->predictedT;
        Numbers times = timesOf(history, known, spreads.size());
        if (spreads.size() == 1) {
            spreads.push_back(spreads.front());
            times = {times[0] - 0.1, times[0] + 0.1};
        }
        addWithBand(panel, curve, times, spreads);
    }
    if (!panel.curves.empty()) {
        addBySeason(panel, history, Tr::tr("Survey"), judgingSurveys(history),
                    pointStyle(palette::ink), known);
        charts.insert(
            charts.begin() + 1,
            {"held-out", Tr::tr("The last seasons, predicted without their surveys"), {panel}});
    }
    return charts;
}

} // namespace pesca::history_fit
