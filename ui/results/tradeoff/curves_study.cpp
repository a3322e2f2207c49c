#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "ui/results/tradeoff/formula_notes.h"
#include "ui/results/tradeoff/frontier_chart.h"
#include "ui/results/tradeoff/presentations.h"
#include "ui/results/tradeoff/verdicts.h"
#include "ui/results/tradeoff/wording.h"

namespace pesca::tradeoff {
namespace {

QStringList curveNames() {
    return textsOf(fittedFormOptions(), &Option::label);
}

ResultTable leastRegretTable(const Scenario& scenario, const AcrossCurves& across) {
    ResultTable table{.id = "least-regret",
                      .title = Tr::tr("Each rule's setting of least regret"),
                      .columns = {policyColumn(), settingColumn()},
                      .note = Tr::tr("Regret is the value V lost against the best of all rules, if "
                                     "that curve is the true one.")};
    for (const QString& curve : curveNames())
        table.columns.push_back({Tr::tr("Regret in %1").arg(curve),
                                 units::millionUsdPerSeason(),
                                 1,
                                 {},
                                 Better::Lower});
    for (const QString& curve : curveNames())
        table.columns.push_back({Tr::tr("Risk, %1").arg(curve),
                                 units::percent(),
                                 1,
                                 {},
                                 Better::Lower,
                                 scenario.acceptedRisk()});
    for (const PolicyAcross& one : across.robust) {
        if (one.found())
            table.rows.push_back({one.policy.name, describeRule(one.policy.rule), one.regretsUsd[0],
                                  one.regretsUsd[1], one.outcomes[0].risk.mean,
                                  one.outcomes[1].risk.mean});
    }
    return table;
}

ResultTable bestByCurveTable(const AcrossCurves& across) {
    ResultTable table{"best-by-curve",
                      Tr::tr("Each rule's best setting under each curve"),
                      {policyColumn(), {curveNames()[0]}, {curveNames()[1]}}};
    const auto settingOf = [](const Optimum& optimum) {
        return optimum.found() ? Cell(describeRule(optimum.policy.rule)) : Cell();
    };
    for (std::size_t index = 0; index < across.optima[0].size(); ++index)
        table.rows.push_back({across.optima[0][index].policy.name,
                              settingOf(across.optima[0][index]),
                              settingOf(across.optima[1][index])});
    return table;
}

ResultTable chancesTable(const Scenario& scenario, const AcrossCurves& across) {
    ResultTable table{.id = "chances",
                      .title = Tr::tr("The chance that one rule beats another, as they are set"),
                      .columns = {policyColumn()},
                      .note = Tr::tr("The share of the fit's draws in which the row's rule has a "
                                     "higher value V than the column's.")};
    for (std::size_t row = 0; row < across.chances.size(); ++row) {
        table.columns.push_back({scenario.policies[row].name, units::percent(), 0});
        std::vector<Cell>& cells = table.rows.emplace_back(1, scenario.policies[row].name);
        cells.insert(cells.end(), across.chances[row].begin(), across.chances[row].end());
        cells[row + 1] = {};
    }
    return table;
}

} // namespace

Presentation presentAcrossCurves(const Scenario& scenario, const AcrossCurves& across) {
    const QString& environment = scenario.environments[across.environment].name;
    Chart chart = overlaidFrontiersChart(scenario, curveNames(), across.frontiers);
    chart.title = titleIn(Tr::tr("The frontier under each recruitment curve"), environment);
    Presentation shown{.notes = simulationNotes(scenario, across.environment),
                       .charts = {chart},
                       .tables = {leastRegretTable(scenario, across), bestByCurveTable(across),
                                  chancesTable(scenario, across)},
                       .answers = {{Tr::tr("In “%1”").arg(environment)}},
                       .largeFirstChart = true};
    std::vector<KeyFigure>& figures = shown.answers.front().figures;
    for (int curve = 0; curve < 2; ++curve)
        figures.push_back({.label = Tr::tr("Most profitable rate, %1").arg(curveNames()[curve]),
                           .value = across.bestRates[curve],
                           .verdict = {Tr::tr("of constant effort, with exact management")},
                           .digits = 2});
    for (const PolicyAcross& one : across.robust) {
        if (!one.found()) {
            shown.notes << explainMissing({one.status, one.policy});
            continue;
        }
        shown.notes << describeUndefined(
            scenario, across.environment, one.policy.name,
            std::ranges::max(one.outcomes, {}, &Outcome::undefinedSeasons));
        if (&one == &across.robust[scenario.presentRule()])
            figures.push_back({.label = Tr::tr("Least regret of the present rule"),
                               .value = std::ranges::max(one.regretsUsd),
                               .unit = units::millionUsdPerSeason(),
                               .verdict = {one.policy.name},
                               .digits = 2});
    }
    return shown;
}

} // namespace pesca::tradeoff
