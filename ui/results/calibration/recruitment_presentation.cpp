#include "core/common/number_text.h"
#include "ui/results/calibration/fit_parts.h"
#include "ui/results/calibration/presentations.h"

namespace pesca::calibration {
namespace {

Unit recruitsPerTonne() {
    return {Tr::tr("recruits per t")};
}

Unit unitOfRecruits(const RecruitmentFit& fit) {
    const double most = std::ranges::max(fit.observations, {}, &Spawning::recruits).recruits;
    if (most >= 1e10)
        return {Tr::tr("thousand million"), 1e9};
    return most >= 1e7 ? Unit{Tr::tr("million"), 1e6} : Unit();
}

Chart recruitmentChart(const RecruitmentFit& fit) {
    Panel panel{
        .x = {.label = Tr::tr("Spawning biomass"), .unit = units::millionTonnes(), .min = 0},
        .y = {.label = Tr::tr("Recruits"), .unit = unitOfRecruits(fit), .min = 0}};
    const double largest = std::ranges::max(fit.observations, {}, &Spawning::spawnersT).spawnersT;
    const Numbers x = evenlySpaced(0, 1.1 * largest, 100);
    for (const int season : fit.options.bySeason ? std::vector{1, 2} : std::vector{0}) {
        const Style style = seriesStyle(std::max(season - 1, 0));
        const QString seasonName = Tr::tr("Season %1").arg(season);
        if (season == 0 && !fit.options.climate)
            addBand(
                panel, Tr::tr("95% interval of one recruitment"), x,
                [&](double spawners) { return fit.newCount(spawners, 0); },
                translucent(palette::grey, 0.14));
        addFittedCurve(
            panel, season == 0 ? curveName(fit.options.form) : seasonName, x,
            [&](double spawners) { return fit.curve(spawners, season); }, style);
        LabelledPoints points;
        for (const Spawning& seen : fit.observations) {
            if (season == 0 || seen.period.season == season)
                points.push_back({{seen.spawnersT, seen.recruits}, seen.period.text()});
        }
        addPoints(panel,
                  season == 0 ? Tr::tr("Observed") : Tr::tr("Observed in season %1").arg(season),
                  points,
                  pointStyle(season == 0 ? palette::ink : style.color,
                             season == 2 ? Marker::Triangle : Marker::Disc));
    }
    Chart chart{.id = "recruitment", .title = Tr::tr("Stock and recruitment")};
    if (fit.options.climate) {
        Curve expected{
            Tr::tr("Fitted with its own Q"), {}, pointStyle(palette::green, Marker::Cross)};
        for (const Spawning& seen : fit.observations)
            expected.points.push_back({seen.spawnersT, seen.expectedRecruits});
        panel.curves.push_back(expected);
        chart.caption = Tr::tr("The curve is for Q = 1.");
    }
    chart.panels = {panel};
    return chart;
}

Answer recruitmentAnswer(const RecruitmentFit& fit, const std::optional<P1Scaling>& scaling) {
    std::vector<KeyFigure> figures{fittedFigure(fit.isYearly()
                                                    ? Tr::tr("P1 of a whole year, the median")
                                                    : Tr::tr("P1, the median"),
                                                fit.p1PerT, recruitsPerTonne()),
                                   fittedFigure("P2", fit.p2PerT, units::perMillionTonnes())};

    if (scaling)
        figures.push_back(
            {Tr::tr("P1, scaled"),
             scaling->p1PerT,
             recruitsPerTonne(),
             {Tr::tr("it gives the observed %1 in “%2”, and not %3")
                  .arg(units::millionTonnes().format(scaling->means.biomassT), scaling->environment,
                       formatNumber(scaling->unscaledBiomassT / 1e6))}});
    if (fit.climateCv)
        figures.push_back(fittedFigure(Tr::tr("Variability of Q (CV)"), *fit.climateCv));
    if (fit.firstSeasonFactor)
        figures.push_back(
            fittedFigure(Tr::tr("Spawning success in season 1"), *fit.firstSeasonFactor));
    figures.insert(figures.end(), {{"σ", fit.sigma()},
                                   {Tr::tr("P1, the mean"), fit.meanP1PerT(), recruitsPerTonne()},
                                   {Tr::tr("R² of ln(R/S)"), fit.regression.rSquared}});
    return {Tr::tr("From %1 observations").arg(fit.observations.size()), figures};
}

} // namespace

Presentation present(const RecruitmentFit& fit, const std::optional<P1Scaling>& scaling) {
    ResultTable observations{.id = "observations",
                             .title = Tr::tr("Observations"),
                             .columns = {periodColumn(fit.hasYears),
                                         {Tr::tr("Spawning biomass"), units::millionTonnes(), 3},
                                         {Tr::tr("Recruits"), unitOfRecruits(fit), 1},
                                         {Tr::tr("Fitted"), unitOfRecruits(fit), 1},
                                         {Tr::tr("Residual"), {}, 3},
                                         {"Q", {}, 2}}};
    LabelledPoints residuals;
    for (const Spawning& seen : fit.observations) {
        const double residual = fit.regression.residuals[residuals.size()];
        residuals.push_back({{seen.period.time(), residual}, seen.period.text()});
        observations.rows.push_back({seen.period.text(), seen.spawnersT, seen.recruits,
                                     seen.expectedRecruits, residual, seen.q});
    }
    Presentation shown{
        {},
        withObstacle(fit.obstacle, fit.warnings),
        {recruitmentChart(fit),
         residualChart(timeAxis(fit.hasYears), {Tr::tr("ln(observed / fitted)")}, residuals)},
        {observations}};
    if (fit.isDetermined)
        addEstimates(shown, recruitmentAnswer(fit, scaling), 3, fit.obstacle);
    return shown;
}

} // namespace pesca::calibration
