#include "ui/results/surplus/wording.h"

#include "core/common/tr.h"
#include "ui/results/surplus/presentations.h"

namespace pesca::surplus {

QString fitName(Model model, Method method) {
    const QStringList names{Tr::tr("%1, equilibrium"), Tr::tr("%1, dynamic"),
                            Tr::tr("%1, state-space")};
    return names[int(method)].arg(modelOptions()[int(model)].label);
}

QString fitName(const Assessment& assessment) {
    return fitName(assessment.scenario.model, assessment.scenario.method);
}

Unit effortUnit(const Scenario& scenario) {
    return {scenario.effortUnit.simplified()};
}

Unit cpueUnit(const Scenario& scenario) {
    const QString amount = biomassUnit(scenario).label;
    const QString effort = effortUnit(scenario).label;
    // Without an effort unit the column may be any index.
    return {amount.isEmpty() || effort.isEmpty() ? QString() : amount + " / " + effort};
}

EstimateName nameOf(Estimated quantity, const Scenario& scenario) {
    const Unit yearly{Tr::tr("per year")};
    const std::vector<EstimateName> inOrder{
        {"msy", Tr::tr("MSY"), yearlyCatchUnit(scenario)},
        {"effort_at_msy", Tr::tr("Effort at MSY"), effortUnit(scenario)},
        {"quota_after_predators", Tr::tr("Quota after seabirds"), yearlyCatchUnit(scenario)},
        {"biomass_at_msy", Tr::tr("Biomass at MSY"), biomassUnit(scenario)},
        {"harvest_rate_at_msy", Tr::tr("Harvest rate at MSY"), yearly},
        {"r", Tr::tr("Growth rate, r"), yearly},
        {"k", Tr::tr("Unfished biomass, K"), biomassUnit(scenario)},
        {"q", Tr::tr("Catchability, q")},
        {"initial_biomass_fraction", Tr::tr("Starting biomass, B/K")},
        {"p", scenario.dynamic.shape ? Tr::tr("Shape, p, as set") : Tr::tr("Shape, p")},
        {"sigma", scenario.method == Method::StateSpace
                      ? Tr::tr("Process error, σ")
                      : Tr::tr("Standard deviation of ln CPUE, σ")},
        {"slope", Tr::tr("Slope, m")},
        {"intercept", Tr::tr("Intercept, b")}};
    return inOrder[int(quantity)];
}

KeyFigure figureOf(Estimated quantity, const Assessment& assessment) {
    const auto [key, label, unit] = nameOf(quantity, assessment.scenario);
    KeyFigure figure{.label = label, .value = assessment[quantity], .unit = unit, .key = key};
    if (const std::optional<Interval>& interval = assessment.estimates.at(quantity).interval)
        figure.interval = {interval->low, interval->high, confidenceLevel};
    return figure;
}

std::vector<Cell> estimateRow(Estimated quantity, const Assessment& assessment) {
    const EstimateName name = nameOf(quantity, assessment.scenario);
    const auto cell = [](double end) { return std::isfinite(end) ? Cell(end) : Cell(); };
    const Interval ends = assessment.estimates.at(quantity).interval.value_or(Interval{NAN, NAN});
    return {name.unit.heading(name.label), assessment[quantity], cell(ends.low), cell(ends.high)};
}

std::vector<Cell> withoutExponents(std::vector<Cell> row) {
    const double size = std::abs(std::get<double>(row[1]));
    if (size == 0 || size >= 1e-3)
        return row;
    const int power = 3 * int(std::ceil(-std::log10(size) / 3));
    QString exponent;
    for (const QChar digit : QString::number(power))
        exponent += QString("⁰¹²³⁴⁵⁶⁷⁸⁹").at(digit.digitValue());
    row[0] = Unit{"× 10⁻" + exponent}.heading(std::get<QString>(row[0]));
    for (Cell& cell : std::span(row).subspan(1)) {
        if (auto* number = std::get_if<double>(&cell))
            *number *= std::pow(10, power);
    }
    return row;
}

Notes warningsOf(const Assessment& assessment) {
    if (assessment.posterior)
        return stateSpaceWarnings(assessment);
    Notes warnings = cautionsOf(assessment);
    if (!assessment.scenario.indices.empty())
        warnings.inform(Tr::tr("Only the state-space method uses the abundance indices."),
                        "method");
    return warnings;
}

Answer undeterminedAnswer(const Assessment& assessment, const QString& label) {
    return {fitName(assessment),
            {{.label = label,
              .value = Tr::tr("Not determined"),
              .verdict = {whyNoMsy(assessment)->tag},
              .key = "msy"},
             {Tr::tr("Years in the fit"), QString::number(assessment.fittedYears.size())}}};
}

} // namespace pesca::surplus
