#pragma once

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

} // namespace pesca::cli
