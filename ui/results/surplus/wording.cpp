#include "ui/results/surplus/wording.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "ui/results/surplus/state_space_notes.h"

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

Column columnOf(Estimated quantity, const Scenario& scenario) {
    const Unit yearly{Tr::tr("per year")};
    const std::vector<Column> inOrder{
        {Tr::tr("MSY"), yearlyCatchUnit(scenario)},
        {Tr::tr("Effort at MSY"), effortUnit(scenario)},
        {Tr::tr("Quota after seabirds"), yearlyCatchUnit(scenario)},
        {Tr::tr("Biomass at MSY"), biomassUnit(scenario)},
        {Tr::tr("Harvest rate at MSY"), yearly},
        {Tr::tr("Growth rate, r"), yearly},
        {Tr::tr("Unfished biomass, K"), biomassUnit(scenario)},
        {Tr::tr("Catchability, q")},
        {Tr::tr("Starting biomass, B/K")},
        {scenario.dynamic.shape ? Tr::tr("Shape, p, as set") : Tr::tr("Shape, p")},
        {scenario.method == Method::StateSpace ? Tr::tr("Process error, σ")
                                               : Tr::tr("Standard deviation of ln CPUE, σ")},
        {Tr::tr("Slope, m")},
        {Tr::tr("Intercept, b")}};
    return inOrder[int(quantity)];
}

KeyFigure figureOf(Estimated quantity, const Assessment& assessment) {
    const Column column = columnOf(quantity, assessment.scenario);
    KeyFigure figure{column.label, assessment[quantity], column.unit};
    if (const std::optional<Interval>& interval = assessment.estimates.at(quantity).interval)
        figure.interval = {interval->low, interval->high, confidenceLevel};
    return figure;
}

std::vector<Cell> estimateRow(Estimated quantity, const Assessment& assessment) {
    const Column column = columnOf(quantity, assessment.scenario);
    const auto cell = [](double end) { return std::isfinite(end) ? Cell(end) : Cell(); };
    const Interval ends = assessment.estimates.at(quantity).interval.value_or(Interval{NAN, NAN});
    return {column.unit.heading(column.label), assessment[quantity], cell(ends.low),
            cell(ends.high)};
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

FigureInterval figureInterval(const Spread& spread) {
    return {spread.low90, spread.high90, confidenceLevel};
}

QString riskText(double share) {
    if (share < 0.01)
        return Tr::tr("under 1%");
    return share > 0.99 ? Tr::tr("over 99%") : formatFixed(100 * share, 0) + '%';
}

Notes warningsOf(const Assessment& assessment) {
    if (assessment.posterior)
        return stateSpaceWarnings(assessment);
    Notes warnings = cautionsOf(assessment);
    if (!assessment.scenario.indices.empty())
        warnings << Note{Grade::Information,
                         Tr::tr("Only the state-space method uses the abundance indices."),
                         "method"};
    return warnings;
}

Answer undeterminedAnswer(const Assessment& assessment, const QString& label) {
    return {fitName(assessment),
            {{.label = label,
              .value = Tr::tr("Not determined"),
              .verdict = {whyNoMsy(assessment)->tag}},
             {Tr::tr("Years in the fit"), QString::number(assessment.fittedYears.size())}}};
}

} // namespace pesca::surplus
