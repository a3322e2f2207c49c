#pragma once

#include "core/common/result_table.h"
#include "core/tradeoff/analyses/fishery.h"

/// Words, numbers and columns that several of the tradeoff's tables and charts share.
namespace pesca::tradeoff {

/// "Mean profit", or "Mean discounted profit" where it is.
QString profitLabel(const Scenario& scenario);
/// "Intercept: 0.3; Biomass term: -1.7 million t".
QString describeRule(const Rule& rule);
/// "15%", with a decimal for small shares.
QString percentText(double share);
/// "Frontier — Típico".
QString titleIn(const QString& title, const QString& environment);

Column policyColumn();
Column environmentColumn();
Column settingColumn();
Column valueColumn();
/// Profit, adult biomass, catch and risk.
std::vector<Column> outcomeColumns(const Scenario& scenario);
std::vector<Cell> outcomeCells(const Outcome& outcome);

template <class Item>
void append(std::vector<Item>& items, const std::vector<Item>& more) {
    items.insert(items.end(), more.begin(), more.end());
}

/// What looks wrong in a scenario that is nonetheless valid.
QStringList scenarioWarnings(const Scenario& scenario);
/// Which of these optima do clearly worse on fresh replicates, or that there are none to check on.
QStringList freshReplicateWarnings(const QString& environment, std::span<const Performance> optima);
QString noFreshReplicatesWarning(const QString& environment);
QString describeTies(std::span<const Performance> performances, std::span<const Tie> ties);

} // namespace pesca::tradeoff
