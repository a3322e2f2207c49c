#pragma once

#include "core/common/notes.h"
#include "core/io/climate/climate_index.h"
#include "core/tradeoff/history.h"

namespace pesca::conditioning {

struct ReadHistory {
    tradeoff::History history;
    /// What was assumed or left out.
    Notes notes;
};

/// From a table read with calibration::historyColumns(), and any climate index. Throws InputError
/// for a missing catch.
ReadHistory readHistory(const DataTable& table, const std::optional<ClimateIndex>& climate = {},
                        const std::optional<YearSpan>& years = {});

/// The same history under another index.
ReadHistory withClimate(tradeoff::History history, const ClimateIndex& climate);

/// The index that a history holds, to use with other data.
std::optional<ClimateIndex> climateIndexIn(const tradeoff::History& history);

/// "2010-I, 2012-II", cut short if they are many.
QString listOfSeasons(const tradeoff::History& history, const std::vector<int>& seasons);

} // namespace pesca::conditioning
