#pragma once

#include "core/age_structured/scenario.h"
#include "core/surplus/scenario.h"
#include "core/tradeoff/scenario.h"

/// The keys, or groups of keys, that a result does not depend on, so that --set can say so.
namespace pesca::cli {

enum class TradeoffStudy {
    Simulate,
    Optimize,
    Frontier,
    Decision,
    Forecast,
    Environments,
    Sensitivity
};

/// `environment` is the only one analysed, if there is one.
QStringList unusedKeys(const tradeoff::Scenario& scenario, TradeoffStudy study,
                       std::optional<int> environment);
QStringList keysUnusedByCalibration(bool usesEconomy);
QStringList unusedKeys(const surplus::Scenario& scenario, bool compares);
/// `study` is as --study names it, or empty for one constant fishing mortality.
QStringList unusedKeys(const age_structured::Scenario& scenario, const QString& study);

} // namespace pesca::cli
