#include "ui/results/calibration/fit_parts.h"
#include "ui/results/calibration/presentations.h"

namespace pesca::calibration {
namespace {

Axis ageAxis() {
    return {Tr::tr("Age"), units::years()};
}

QString nameOfWeights(const GrowthFit& fit) {
    return fit.curve ? QString("von Bertalanffy") : Tr::tr("Observed");
}

Chart weightChart(const GrowthFit& fit) {
    Panel panel{.x = ageAxis(), .y = {.label = Tr::tr("Weight"), .unit = units::grams(), .min = 0}};
    addFittedCurve(
        panel, Tr::tr("Ford growth"),
        evenlySpaced(fit.weights.front().ageYears, fit.weights.back().ageYears, 60),
        [&](double age) { return fit.weightAt(age); }, seriesStyle(0));
    Curve weights{nameOfWeights(fit), {}, pointStyle(palette::ink)};
    for (const WeightAtAge& weight : fit.weights)
        weights.points.push_back({weight.ageYears, weight.weightG});
    panel.curves.push_back(weights);
    return {.id = "growth", .title = Tr::tr("Weight at age"), .panels = {panel}};
}

} // namespace

Presentation present(const GrowthFit& fit) {
    Answer estimates{Tr::tr("From %1 ages").arg(fit.weights.size()),
                     {fittedFigure(Tr::tr("Ford intercept") + ", α", fit.alphaG, units::grams()),
                      fittedFigure(Tr::tr("Ford slope") + ", ρ", fit.rho)}};
    if (fit.juvenileWeightG)
        estimates.figures.push_back(fittedFigure(Tr::tr("Juvenile weight") + ", w",
                                                 fit.weightAt(juvenileAgeYears), units::grams()));
    ResultTable weights{.id = "observations",
                        .title = Tr::tr("Weight at age"),
                        .columns = {{Tr::tr("Age"), units::years(), 2},
                                    {nameOfWeights(fit), units::grams(), 2},
                                    {Tr::tr("Fitted"), units::grams(), 2},
                                    {Tr::tr("Residual"), units::grams(), 2}}};
    LabelledPoints residuals;
    for (const WeightAtAge& weight : fit.weights) {
        const double fitted = fit.weightAt(weight.ageYears).value;
        residuals.push_back({{weight.ageYears, weight.weightG - fitted}});
        weights.rows.push_back({weight.ageYears, weight.weightG, fitted, residuals.back().at.y});
    }
    Presentation shown{
        {},
        withObstacle(fit.obstacle, fit.warnings),
        {weightChart(fit),
         residualChart(ageAxis(), {Tr::tr("Weight residual"), units::grams()}, residuals)},
        {weights}};
    if (fit.isDetermined)
        addEstimates(shown, estimates, 3, fit.obstacle);
    if (fit.rho.value < 1 && fit.obstacle.isEmpty())
        shown.findings << Tr::tr("The weight tends to %1.")
                              .arg(units::grams().format(fit.alphaG.value / (1 - fit.rho.value)));
    if (fit.curve)
        shown.findings << Tr::tr("A curve is not a sample, so there are no intervals.");
    return shown;
}

} // namespace pesca::calibration
