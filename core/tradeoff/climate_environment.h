#pragma once

#include "core/tradeoff/environments/climate_index.h"
#include "core/tradeoff/scenario.h"

namespace pesca {

enum class ClimateUse { Blocks, Replay, Lognormal };

/// How an index becomes an environment.
struct ClimateMapping {
    static constexpr Range cvRange = positiveUpTo(5);

    ClimateUse use = ClimateUse::Blocks;
    /// Of Q. An index says when the sea was warm, not how much that matters, so this is assumed.
    double cv = 0.3;
    int blockSeasons = 8;
};

/// Q for each season: exp(k·z − k²/2), with z the standardised index and k² = ln(1 + CV²).
std::vector<double> climateQ(const ClimateIndex& index, double cv);

/// The CV that the scenario's fit found, if it was fitted to this index.
std::optional<double> fittedCvOf(const tradeoff::Scenario& scenario, const ClimateIndex& index);

/// A history, or a lognormal environment with the index's autocorrelation.
tradeoff::Climate climateOf(const ClimateIndex& index, const ClimateMapping& mapping);

/// Adds the environment, or replaces the one of that name, and records the source.
/// Throws InputError if the scenario would not be usable.
tradeoff::Scenario withClimate(tradeoff::Scenario scenario, const QString& name,
                               const ClimateIndex& index, const ClimateMapping& mapping);

/// The scenario's own index, or else ICEN.
ClimateIndex climateIndexOf(const tradeoff::Scenario& scenario);
tradeoff::Scenario withOwnIndex(tradeoff::Scenario scenario, const ClimateIndex& index);

} // namespace pesca
