#include "ui/results/tradeoff/sensitivity_parts.h"

#include "core/common/tr.h"
#include "ui/results/presentation/chart_parts.h"

namespace pesca::tradeoff {
namespace {

Chart sweepChart(const Sensitivity& result, const Scenario& scenario,
                 const VariableParameter& parameter) {
    Chart chart{.id = "sweep",
                .title = Tr::tr("Sweep of “%1”").arg(parameter.name),
                .columns = 2,
                .sharesX = true,
                .caption =
                    Tr::tr("“%1” at its best, in the environment “%2”.")
                        .arg(result.policy, scenario.environments[result.sweepEnvironment].name)};
    for (const BestFigure& figure : bestFigures(scenario)) {
        Curve curve{.name = result.policy,
                    .style = {.color = palette::blue, .marker = Marker::Disc, .markerSize = 5}};
        for (const Variant& variant : result.sweep)
            curve.points.push_back(
                {variant.value, variant.best ? *variant.best.*figure.member : NAN});
        chart.panels.push_back(
            {.x = {parameter.name, parameter.field.spec.unit},
             .y = axisWithZero(figure.label, figure.unit),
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
        table.columns.push_back({figure.label, figure.unit, figure.decimals});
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
        if (const auto& best = variant.best) {
            row.insert(row.end(),
                       {best->meanProfitUsd, best->meanAdultBiomassT, best->riskBelowLimit});
            for (const Field& field : ruleParameters(best->policy.rule)) {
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

} // namespace

void addSweep(Presentation& presentation, const Sensitivity& result, const Scenario& scenario) {
    const VariableParameter parameter = parameterAt(scenario, scenario.sensitivity.parameter);
    presentation.charts.push_back(sweepChart(result, scenario, parameter));
    presentation.tables.push_back(sweepTable(result, scenario, parameter));
    const auto missing =
        std::ranges::count_if(result.sweep, [](const Variant& variant) { return !variant.best; });
    if (missing > 0)
        presentation.notes
            << Tr::tr(
                   "No best setting was found for %1 of the sweep's values, which are left blank.")
                   .arg(missing);
}

} // namespace pesca::tradeoff
