#pragma once

#include "core/tradeoff/simulation/indicators.h"

#include <map>

namespace pesca::tradeoff {

/// By key. One that is not defined, such as a recovery where the stock never fell, is empty.
using IndicatorValues = std::map<QString, std::optional<double>>;

struct Measurement : ReplicateResults {
    IndicatorValues indicators;
};

/// All of them in one pass. unfishedTotalT is the mean total biomass without fishing, after the
/// burn-in.
Measurement measurePolicy(const Simulator& simulator, const Policy& policy,
                          std::span<const Indicator> wanted, const Valuation& valuation,
                          double unfishedTotalT, const Job& job);

} // namespace pesca::tradeoff
