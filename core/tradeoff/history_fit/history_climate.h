#pragma once

#include "core/common/notes.h"
#include "core/tradeoff/environments/climate_index.h"
#include "core/tradeoff/history.h"

namespace pesca::history_fit {

struct ReadHistory {
    tradeoff::History history;
    /// What was assumed or left out.
    Notes notes;
};

/// The same history under another index.
ReadHistory withClimate(tradeoff::History history, const ClimateIndex& climate);

/// The index that a history holds, to use with other data.
std::optional<ClimateIndex> climateIndexIn(const tradeoff::History& history);

/// "2010-I, 2012-II", cut short if they are many.
QString listOfSeasons(const tradeoff::History& history, const std::vector<int>& seasons);

} // namespace pesca::history_fit
