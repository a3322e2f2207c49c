#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "ui/results/length_survey/presentations.h"
#include "ui/results/length_survey/wording.h"
#include "ui/results/presentation/chart_parts.h"

namespace pesca::length_survey {

Presentation presentBiology(const Scenario& scenario) {
    const Biology& biology = scenario.biology;
    const std::vector<double> lengths = evenlySpaced(0, 1.05 * scenario.largestLInfinityCm(), 201);
    const auto curve = [&](const QString& name, int style,
                           const std::function<double(double)>& of) {
        return Curve{name, zipPoints(lengths, transformed(lengths, of)), seriesStyle(style)};
    };
    const auto panelOf = [&](Axis y) {
        return Panel{
            .x = {Tr::tr("Length"), {"cm"}, 0},
            .y = std::move(y),
            .guides = {
                {Tr::tr("Juveniles, under %1 cm").arg(formatNumber(biology.juvenileLengthCm)),
                 Qt::Vertical, biology.juvenileLengthCm}}};
    };
    Panel weight = panelOf({Tr::tr("Weight"), units::grams(), 0});
    weight.curves = {curve(Tr::tr("Weight"), 0, [&](double cm) { return biology.weightG(cm); })};
    Panel shares = panelOf({Tr::tr("Share of the fish"), units::percent(), 0, 1.02});
    shares.curves = {
        curve(Tr::tr("Maturity"), 0, [&](double cm) { return biology.maturity(cm); }),
        curve(Tr::tr("Selectivity"), 1, [&](double cm) { return scenario.fleet.selectivity(cm); })};
    Panel growth = panelOf({Tr::tr("Growth"), {Tr::tr("cm a month")}, 0});
    Panel mortality = panelOf({"M", {Tr::tr("per year")}, 0});
    for (int index = 0; index < int(scenario.environments.size()); ++index) {
        const Environment& own = scenario.environments[index];
        growth.curves.push_back(curve(own.name, index, [&](double cm) {
            return std::max(0.0, -(own.lInfinityCm - cm) * std::expm1(-own.growthKPerYear / 12));
        }));
        mortality.curves.push_back(
            curve(own.name, index, [&](double cm) { return own.mortalityAt(cm); }));
    }
    const double cm = biology.juvenileLengthCm;
    return {
        .notes = surveyNotes(scenario),
        .charts = {{"maturity", Tr::tr("Maturity and selectivity"), {shares}},
                   {"weight", Tr::tr("Weight at length"), {weight}},
                   {"growth", Tr::tr("Growth in each environment"), {growth}},
                   {"mortality", Tr::tr("Natural mortality in each environment"), {mortality}}},
        .answers = {{Tr::tr("A fish of %1 cm").arg(formatNumber(cm)),
                     {{Tr::tr("Weight"), biology.weightG(cm), units::grams()},
                      {Tr::tr("Maturity"), biology.maturity(cm), units::percent()},
                      {Tr::tr("Selectivity"), scenario.fleet.selectivity(cm), units::percent()}}}}};
}

} // namespace pesca::length_survey
