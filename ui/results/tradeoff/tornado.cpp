#include "ui/results/tradeoff/sensitivity_parts.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/tradeoff/verdicts.h"
#include "ui/results/tradeoff/wording.h"

namespace pesca::tradeoff {
namespace {

constexpr unsigned mostBars = 12;

std::vector<Swing> rankedBy(const BestFigure& figure, const Sensitivity& result) {
    std::vector<Swing> swings = result.swings;
    std::ranges::stable_sort(swings, std::greater(), [&](const Swing& swing) {
        return swing.span(figure.member, result.base);
    });
    return swings;
}

Chart tornadoChart(const BestFigure& figure, const Sensitivity& result, const Scenario& scenario) {
    std::vector<Swing> swings = rankedBy(figure, result);
    swings.resize(std::min<std::size_t>(swings.size(), mostBars));
    std::ranges::reverse(swings);
    const double base = result.base.*figure.member;
    const QString change = units::percent().format(scenario.sensitivity.change);
    Panel panel{.x = {figure.label, figure.unit}};
    // Each bar has its own half of the row, since both may point the same way.
    const auto addBar = [&](const Variant& variant, double edge, const QString& name,
                            const QColor& color) {
        const auto row = double(panel.y.categories.size());
        if (variant.best)
            panel.areas.push_back(
                rectangle(name, {base, row}, {*variant.best.*figure.member, row + edge}, color));
    };
    for (const Swing& swing : swings) {
        addBar(swing.low, 0.38, Tr::tr("Parameter %1 lower").arg(change), palette::orange);
        addBar(swing.high, -0.38, Tr::tr("Parameter %1 higher").arg(change), palette::blue);
        panel.y.categories << parameterAt(scenario, swing.path).name;
    }
    panel.y.min = -0.6;
    panel.y.max = double(swings.size()) - 0.4;
    panel.guides.push_back({Tr::tr("The scenario as it is"), Qt::Vertical, base});
    return {.id = "tornado-" + figure.id,
            .title = Tr::tr("%1: what moves it most").arg(figure.label),
            .panels = {panel},
            .caption = Tr::tr("“%1” at its best, in the environment “%2”.")
                           .arg(result.policy, scenario.environments[result.environment].name)};
}

ResultTable tornadoTable(const Sensitivity& result, const Scenario& scenario) {
    ResultTable table{.id = "tornado",
                      .title = Tr::tr("Each parameter lowered and raised"),
                      .columns = {{Tr::tr("Parameter")}, {Tr::tr("Low")}, {Tr::tr("High")}}};
    const std::array figures = bestFigures(scenario);
    for (const BestFigure& figure : figures) {
        table.columns.push_back(
            {Tr::tr("%1, if low").arg(figure.label), figure.unit, figure.decimals});
        table.columns.push_back(
            {Tr::tr("%1, if high").arg(figure.label), figure.unit, figure.decimals});
    }
    for (const Swing& swing : result.swings) {
        const VariableParameter parameter = parameterAt(scenario, swing.path);
        const Unit& unit = parameter.field.spec.unit;
        std::vector<Cell> row{unit.heading(parameter.name), swing.low.value / unit.scale,
                              swing.high.value / unit.scale};
        for (const BestFigure& figure : figures) {
            for (const Variant* variant : {&swing.low, &swing.high})
                row.push_back(variant->best ? Cell(*variant->best.*figure.member) : Cell());
        }
        table.rows.push_back(std::move(row));
    }
    table.note = Tr::tr("No parameter leaves its allowed range. A pair of values, one for each "
                        "season, changes together and is shown as its mean.");
    QStringList zeros;
    for (const QString& path : result.zeroPaths)
        zeros << parameterAt(scenario, path).name;
    if (!zeros.isEmpty())
        table.note += ' ' + Tr::tr("Left out for being zero: %1.").arg(zeros.join("; "));
    return table;
}

QString leaderSentence(const BestFigure& figure, const Sensitivity& result,
                       const Scenario& scenario) {
    // Spans within this share of each other, or of nothing, are the search's own error.
    constexpr double sameSpan = 2e-3;
    const std::vector<Swing> ranked = rankedBy(figure, result);
    if (ranked.empty())
        return {};
    const Swing& swing = ranked.front();
    const double widest = swing.span(figure.member, result.base);
    if (!swing.low.best || !swing.high.best ||
        widest <= sameSpan * std::abs(result.base.*figure.member))
        return {};
    QStringList equals;
    for (const Swing& other : std::span(ranked).subspan(1)) {
        if (other.span(figure.member, result.base) >= (1 - sameSpan) * widest)
            equals << inQuotes(parameterAt(scenario, other.path).name);
    }
    const VariableParameter parameter = parameterAt(scenario, swing.path);
    const Unit& unit = parameter.field.spec.unit;
    return Tr::tr("%1 depends most on “%2”: as this parameter goes from %3 to %4, the result goes "
                  "from %5 to %6.")
               .arg(figure.id == "profit" ? Tr::tr("The profit") : Tr::tr("The biomass"),
                    parameter.name, unit.format(swing.low.value), unit.format(swing.high.value),
                    Unit{{}, figure.unit.scale}.format(*swing.low.best.*figure.member),
                    figure.unit.format(*swing.high.best.*figure.member)) +
           (equals.isEmpty() ? QString()
                             : ' ' + Tr::tr("It depends as much on %1.").arg(equals.join(", ")));
}

} // namespace

void addTornado(Presentation& presentation, const Sensitivity& result, const Scenario& scenario) {
    presentation.answers = {{titleIn(Tr::tr("“%1” at its best").arg(result.policy),
                                     scenario.environments[result.environment].name),
                             outcomeFigures(scenario, result.baseOutcome)}};
    presentation.findings << describeDegenerate(scenario, result.policy, result.baseOutcome);
    for (const BestFigure& figure : bestFigures(scenario)) {
        if (result.baseOutcome.collapse < 1)
            presentation.findings << leaderSentence(figure, result, scenario);
        presentation.charts.push_back(tornadoChart(figure, result, scenario));
    }
    presentation.findings.removeAll({});
    presentation.tables.push_back(tornadoTable(result, scenario));
    QStringList missing;
    for (const Swing& swing : result.swings) {
        if (!swing.low.best || !swing.high.best)
            missing << parameterAt(scenario, swing.path).name;
    }
    if (!missing.isEmpty())
        presentation.notes << Tr::tr("No best setting was found after a change of these "
                                     "parameters, so they may matter more than shown: %1.")
                                  .arg(missing.join("; "));
}

} // namespace pesca::tradeoff
