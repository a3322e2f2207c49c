#pragma once

#include "core/tradeoff/calibration/hindcast.h"

namespace pesca::calibration {

/// Fills in what the data say of each season (its catch, survey and Q), and warns of their gaps.
/// There is at least one catch. Throws InputError for a missing one, and past the limit of seasons.
void layOutSeasons(Hindcast& hindcast, const DatedSeries& catches, const DatedSeries& given);

} // namespace pesca::calibration
