#include "ui/results/tradeoff/presentations.h"

#include "core/common/spelling.h"
#include "core/tradeoff/variable_parameters.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/tradeoff/formula_notes.h"
#include "ui/results/tradeoff/verdicts.h"
#include "ui/results/tradeoff/wording.h"

namespace pesca::tradeoff {
namespace {

constexpr unsigned mostBars = 12;

/// A figure of an optimum, with its words.
struct BestFigure {
    QString id;
    Column column;
    Estimate Outcome::*member;

    double of(const Optimum& best) const { return (best.outcome.*member).mean; }
};

std::array<BestFigure, 2> bestFigures(const Scenario& scenario) {
    return {
        {{"profit", {profitLabel(scenario), units::millionUsdPerSeason(), 1}, &Outcome::profitUsd},
         {"biomass",
          {Tr::tr("Mean adult biomass"), units::millionTonnes(), 2},
          &Outcome::adultsT}}};
}

// The path is one of a finished study's.
VariableParameter parameterAt(const Scenario& scenario, const QString& path) {
    const std::vector<VariableParameter> all = variableParameters(scenario);
    return *std::ranges::find_if(
        all, [&](const VariableParameter& parameter) { return parameter.field.path == path; });
}

std::vector<Swing> rankedBy(const BestFigure& figure, const Sensitivity& result) {
    std::vector<Swing> swings = result.swings;
    std::ranges::stable_sort(swings, std::greater(), [&](const Swing& swing) {
        return swing.span(figure.member, result.base.outcome);
    });
    return swings;
}

Chart tornadoChart(const BestFigure& figure, const Sensitivity& result, const Scenario& scenario) {
    std::vector<Swing> swings = rankedBy(figure, result);
    swings.resize(std::min<std::size_t>(swings.size(), mostBars));
    std::ranges::reverse(swings);
    const double base = figure.of(result.base);
    const QString change = units::percent().format(scenario.sensitivity.change);
    Panel panel{.x = {figure.column.label, figure.column.unit}};
    // Each bar has its own half of the row, since both may point the same way.
    const auto addBar = [&](const Variant& variant, double edge, const QString& name,
                            const QColor& color) {
        const auto row = double(panel.y.categories.size());
        if (variant.best.found())
            panel.areas.push_back(
                rectangle(name, {base, row}, {figure.of(variant.best), row + edge}, color));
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
            .title = Tr::tr("%1: what moves it most").arg(figure.column.label),
            .panels = {panel},
            .caption =
                Tr::tr("“%1” at its best, in the environment “%2”.")
                    .arg(result.base.policy.name, scenario.environments[result.environment].name)};
}

ResultTable tornadoTable(const Sensitivity& result, const Scenario& scenario) {
    ResultTable table{.id = "tornado",
                      .title = Tr::tr("Each parameter lowered and raised"),
                      .columns = {{Tr::tr("Parameter")}, {Tr::tr("Low")}, {Tr::tr("High")}}};
    const std::array figures = bestFigures(scenario);
    for (const BestFigure& figure : figures) {
        for (const QString& label : {Tr::tr("%1, if low"), Tr::tr("%1, if high")})
            table.columns.push_back(
                {label.arg(figure.column.label), figure.column.unit, figure.column.decimals});
    }
    for (const Swing& swing : result.swings) {
        const VariableParameter parameter = parameterAt(scenario, swing.path);
        const Unit& unit = parameter.field.spec.unit;
        std::vector<Cell> row{unit.heading(parameter.name), swing.low.value / unit.scale,
                              swing.high.value / unit.scale};
        for (const BestFigure& figure : figures) {
            for (const Variant* variant : {&swing.low, &swing.high})
                row.push_back(variant->best.found() ? Cell(figure.of(variant->best)) : Cell());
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
    const double widest = swing.span(figure.member, result.base.outcome);
    if (!swing.low.best.found() || !swing.high.best.found() ||
        widest <= sameSpan * std::abs(figure.of(result.base)))
        return {};
    QStringList equals;
    for (const Swing& other : std::span(ranked).subspan(1)) {
        if (other.span(figure.member, result.base.outcome) >= (1 - sameSpan) * widest)
            equals << inQuotes(parameterAt(scenario, other.path).name);
    }
    const VariableParameter parameter = parameterAt(scenario, swing.path);
    const Unit& unit = parameter.field.spec.unit;
    return Tr::tr("%1 depends most on “%2”: as this parameter goes from %3 to %4, the result goes "
                  "from %5 to %6.")
               .arg(figure.id == "profit" ? Tr::tr("The profit") : Tr::tr("The biomass"),
                    parameter.name, unit.format(swing.low.value), unit.format(swing.high.value),
                    Unit{{}, figure.column.unit.scale}.format(figure.of(swing.low.best)),
                    figure.column.unit.format(figure.of(swing.high.best))) +
           (equals.isEmpty() ? QString()
                             : ' ' + Tr::tr("It depends as much on %1.").arg(equals.join(", ")));
}

Chart sweepChart(const Sensitivity& result, const Scenario& scenario,
                 const VariableParameter& parameter) {
    Chart chart{.id = "sweep",
                .title = Tr::tr("Sweep of “%1”").arg(parameter.name),
                .columns = 2,
                .sharesX = true,
                .caption = Tr::tr("“%1” at its best, in the environment “%2”.")
                               .arg(result.base.policy.name,
                                    scenario.environments[result.sweepEnvironment].name)};
    for (const BestFigure& figure : bestFigures(scenario)) {
        Curve curve{.name = result.base.policy.name,
                    .style = {.color = palette::blue, .marker = Marker::Disc, .markerSize = 5}};
        for (const Variant& variant : result.sweep)
            curve.points.push_back(
                {variant.value, variant.best.found() ? figure.of(variant.best) : NAN});
        chart.panels.push_back(
            {.x = {parameter.name, parameter.field.spec.unit},
             .y = axisWithZero(figure.column.label, figure.column.unit),
             .guides = {{Tr::tr("The scenario as it is"), Qt::Vertical, parameter.value()}},
             .curves = {curve}});
    }
    return chart;
}

ResultTable sweepTable(const Sensitivity& result, const Scenario& scenario,
                       const VariableParameter& parameter) {
    ResultTable table{.id = "sweep-values",
                      .title = Tr::tr("Sweep of “%1”").arg(parameter.name),
                      .columns = {{parameter.name, parameter.field.spec.unit}}};
    for (const BestFigure& figure : bestFigures(scenario))
        table.columns.push_back(figure.column);
    table.columns.push_back({Tr::tr("Risk below the limit"),
                             units::percent(),
                             1,
                             {},
                             Better::Lower,
                             scenario.acceptedRisk()});
    const auto isNumber = [](const Field& field) { return field.type == FieldType::Number; };
    for (const Field& field : ruleParameters(result.base.policy.rule)) {
        if (isNumber(field))
            table.columns.push_back(
                {Tr::tr("Best setting: %1").arg(field.spec.label), field.spec.unit});
    }
    for (const Variant& variant : result.sweep) {
        std::vector<Cell> row{variant.value};
        if (const Optimum& best = variant.best; best.found()) {
            append(row, {best.outcome.profitUsd.mean, best.outcome.adultsT.mean,
                         best.outcome.risk.mean});
            for (const Field& field : ruleParameters(best.policy.rule)) {
                if (isNumber(field))
                    row.emplace_back(std::get<double>(field.value));
            }
        }
        row.resize(table.columns.size());
        table.rows.push_back(std::move(row));
    }
    if (std::holds_alternative<Series>(parameter.field.value))
        table.note = Tr::tr("Both seasons take each value.");
    if (parameter.field.path == "economy.discount_factor")
        table.note = Tr::tr("The profit is discounted by each value of the factor.");
    return table;
}

Notes notesOfMissing(const Sensitivity& result, const Scenario& scenario) {
    QStringList names;
    for (const Swing& swing : result.swings) {
        if (!swing.low.best.found() || !swing.high.best.found())
            names << parameterAt(scenario, swing.path).name;
    }
    Notes notes;
    if (!names.isEmpty())
        notes << Tr::tr("No best setting was found after a change of these parameters, so they may "
                        "matter more than shown: %1.")
                     .arg(names.join("; "));
    if (const auto blanks =
            std::ranges::count_if(result.sweep, std::not_fn(&Optimum::found), &Variant::best))
        notes
            << Tr::tr(
                   "No best setting was found for %1 of the sweep's values, which are left blank.")
                   .arg(blanks);
    return notes;
}

} // namespace

Presentation presentSensitivity(const Sensitivity& result, const Scenario& scenario) {
    const QString& name = result.base.policy.name;
    const Outcome& base = result.base.outcome;
    const VariableParameter swept = parameterAt(scenario, scenario.sensitivity.parameter);
    Presentation shown{
        .findings = {describeDegenerate(scenario, name, base)},
        .notes = simulationNotes(scenario, result.environment),
        .tables = {tornadoTable(result, scenario), sweepTable(result, scenario, swept)},
        .answers = {{titleIn(Tr::tr("“%1” at its best").arg(name),
                             scenario.environments[result.environment].name),
                     outcomeFigures(scenario, base)}}};
    for (const BestFigure& figure : bestFigures(scenario)) {
        if (base.collapse < 1)
            shown.findings << leaderSentence(figure, result, scenario);
        shown.charts.push_back(tornadoChart(figure, result, scenario));
    }
    shown.findings.removeAll({});
    shown.charts.push_back(sweepChart(result, scenario, swept));
    shown.notes << describeUndefined(scenario, result.environment, name, base)
                << notesOfMissing(result, scenario);
    return shown;
}

} // namespace pesca::tradeoff
