#include "core/common/number_text.h"
#include "ui/results/calibration/fit_parts.h"
#include "ui/results/calibration/presentations.h"

namespace pesca::calibration {
namespace {

bool isFlagged(const Hindcast& hindcast, Period period) {
    return std::ranges::binary_search(hindcast.catchAboveSurvey, period) ||
           std::ranges::binary_search(hindcast.catchAboveSurvey, Period{period.year, 0});
}

Panel biomassPanel(const Hindcast& hindcast) {
    Panel panel{
        .x = timeAxis(true),
        .y = {.label = hindcast.surveysAdults ? Tr::tr("Spawning biomass") : Tr::tr("Biomass"),
              .unit = units::millionTonnes(),
              .min = 0}};
    Curve model{Tr::tr("Model"), {}, seriesStyle(0)};
    LabelledPoints restarts;
    Numbers time;
    Numbers low;
    Numbers high;
    for (const HindcastSeason& season : hindcast.seasons) {
        const double at = season.period.time();
        model.points.push_back({at, season.predictedT});
        if (season.restarted) {
            const Point restart{at, hindcast.measured(season.stock)};
            model.points.insert(model.points.end(), {{at, NAN}, restart});
            if (hindcast.options.restart != Restart::EverySurvey)
                restarts.push_back({restart});
        }
        if (season.range) {
            time.push_back(at);
            low.push_back(season.range->low);
            high.push_back(season.range->high);
        }
        if (season.range && season.restarted) { // every run starts again from the survey
            time.push_back(at);
            low.push_back(model.points.back().y);
            high.push_back(model.points.back().y);
        }
    }
    if (!time.empty())
        panel.areas = {
            band(Tr::tr("Central 90%"), time, low, high, translucent(palette::blue, 0.16))};
    panel.curves = {model};
    for (const bool flagged : {false, true}) {
        LabelledPoints points;
        for (const Dated& survey : hindcast.surveys) {
            if (isFlagged(hindcast, survey.period) == flagged)
                points.push_back({{survey.period.time(), survey.value}, survey.period.text()});
        }
        addPoints(panel, flagged ? Tr::tr("Survey below the catch") : Tr::tr("Survey"), points,
                  flagged ? pointStyle(palette::vermilion, Marker::Diamond, 9)
                          : pointStyle(palette::ink, Marker::Disc, 6));
    }
    addPoints(panel, Tr::tr("Restart"), restarts, pointStyle(palette::blue, Marker::Circle, 12));
    return panel;
}

Panel catchPanel(const Hindcast& hindcast) {
    Panel panel{.x = timeAxis(true),
                .y = {.label = Tr::tr("Catch"), .unit = units::millionTonnesPerSeason(), .min = 0}};
    Curve recorded{Tr::tr("Recorded catch"), {}, {.color = palette::grey, .width = 1.5}};
    LabelledPoints taken;
    for (const HindcastSeason& season : hindcast.seasons) {
        recorded.points.push_back({season.period.time(), season.recordedCatchT});
        if (season.shortfall)
            taken.push_back({{season.period.time(), season.fraction * season.stock.total()}});
    }
    panel.curves = {recorded};
    addPoints(panel, Tr::tr("The most the model could take"), taken,
              pointStyle(palette::vermilion, Marker::Cross));
    return panel;
}

ResultTable seasonTable(const Hindcast& hindcast) {
    const Unit tonnes = units::millionTonnes();
    ResultTable table{.id = "hindcast",
                      .title = Tr::tr("Hindcast by season"),
                      .columns = {{Tr::tr("Season")},
                                  {Tr::tr("Model"), tonnes, 2},
                                  {Tr::tr("Survey"), tonnes, 2},
                                  {Tr::tr("Recorded catch"), tonnes, 2},
                                  {Tr::tr("Fraction harvested"), {}, 2},
                                  {"Q", {}, 2},
                                  {Tr::tr("Flags")}}};
    for (const HindcastSeason& season : hindcast.seasons) {
        QStringList flags;
        if (isFlagged(hindcast, season.period))
            flags << Tr::tr("Survey below the catch");
        if (season.restarted)
            flags << Tr::tr("Restart");
        if (season.shortfall)
            flags << Tr::tr("Catch not reached");
        table.rows.push_back({season.period.text(), season.predictedT, toCell(season.surveyT),
                              season.recordedCatchT, season.fraction, season.q, flags.join("; ")});
    }
    return table;
}

void addHindcastAnswer(Presentation& shown, const Hindcast& hindcast) {
    const HindcastOptions& options = hindcast.options;
    Answer& answer = shown.answers.emplace_back(Answer{
        Tr::tr("From %1 to %2, starting at %3, under %4")
            .arg(hindcast.seasons.front().period.text(), hindcast.seasons.back().period.text(),
                 units::millionTonnes().format(hindcast.seasons.front().predictedT),
                 curveName(hindcast.form))});
    if (hindcast.modelOverSurveys && hindcast.rootMeanSquareResidual)
        answer.figures = {
            {Tr::tr("Mean model/survey ratio"),
             *hindcast.modelOverSurveys,
             units::percent(),
             {Tr::tr("surveys compared: %1").arg(hindcast.comparisons)}},
            {Tr::tr("Typical miss, as a factor"), std::exp(*hindcast.rootMeanSquareResidual)}};
    else
        shown.findings << Tr::tr("There are no surveys to compare it with.");
    if (hindcast.lastSurvey && hindcast.obstacle.isEmpty())
        answer.figures.push_back(
            {Tr::tr("Stock at the start of %1").arg(hindcast.seasons.back().period.later(1).text()),
             hindcast.latestStock.total(),
             units::millionTonnes(),
             {Tr::tr("from the survey of %1").arg(hindcast.lastSurvey->text())}});
    if (const auto restarts =
            std::ranges::count(hindcast.seasons, true, &HindcastSeason::restarted))
        shown.findings << Tr::tr("Restarts from a survey: %1. Without them, the model would stray "
                                 "further from the surveys.")
                              .arg(restarts);
    shown.findings << (options.climate
                           ? Tr::tr("The index %1 gives Q a CV of %2.")
                                 .arg(options.climate->name, formatNumber(options.climateCv))
                           : Tr::tr("Without a climate index, Q is 1 throughout."));
    if (hindcast.yearlyCatches)
        shown.notes.inform(Tr::tr("Yearly landings were split, with %1 in the first season.")
                               .arg(units::percent().format(options.firstSeasonShare)));
}

} // namespace

Presentation present(const Hindcast& hindcast) {
    Presentation presentation{
        {},
        withObstacle(hindcast.obstacle, hindcast.warnings),
        {{.id = "hindcast",
          .title = Tr::tr("The model through the real history"),
          .panels = {biomassPanel(hindcast)}},
         {.id = "catches", .title = Tr::tr("Catches"), .panels = {catchPanel(hindcast)}}},
        {seasonTable(hindcast)}};
    presentation.largeFirstChart = true;
    addHindcastAnswer(presentation, hindcast);
    presentation.notes << Note{Grade::Implausible, hindcast.failure};
    LabelledPoints residuals;
    for (const HindcastSeason& season : hindcast.seasons) {
        if (season.residual)
            residuals.push_back({{season.period.time(), *season.residual}, season.period.text()});
    }
    if (!residuals.empty())
        presentation.charts.push_back(
            residualChart(timeAxis(true), {Tr::tr("ln(survey / model)")}, residuals));
    return presentation;
}

} // namespace pesca::calibration
