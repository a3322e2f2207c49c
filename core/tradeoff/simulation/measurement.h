#pragma once

#include "core/tradeoff/indicators.h"
#include "core/tradeoff/simulation/simulator.h"

#include <map>

namespace pesca::tradeoff {

/// By id. One that is not defined, such as a recovery where the stock never fell, is empty.
using IndicatorValues = std::map<QString, std::optional<double>>;

struct Measurement : ReplicateResults {
    IndicatorValues indicators;
    /// Across replicates, and 0 where there is none.
    std::map<QString, double> standardErrors;
};

/// All of them in one pass.
Measurement measurePolicy(const Simulator& simulator, const Policy& policy,
                          std::span<const Indicator> wanted, const Job& job,
                          const Valuation& valuation = {}, bool inDetail = false);

/// Of a setting whose outcome is known. It is simulated again only for those that need a tally.
IndicatorValues indicatorsAt(const Simulator& simulator, const Policy& policy,
                             const Outcome& outcome, std::span<const Indicator> wanted,
                             const Job& job);

/// The indicators of the limits alone, at no cost where none is set.
IndicatorValues bindingShares(const Simulator& simulator, const Policy& policy, const Job& job);

} // namespace pesca::tradeoff
