#pragma once

#include "core/calibration/periods.h"

namespace pesca::calibration {

/// The fishery's average state over some years.
struct ObservedMeans {
    double biomassT = 0; ///< adults and juveniles
    double seasonCatchT = 0;

    /// Throws InputError unless the catch is below the biomass.
    double fraction() const;
};

std::vector<WantedColumn> biomassAndCatchColumns();

/// Over the years that have both values, each counting the same. A season without a survey keeps
/// its catch, and yearly catches are halved. Throws InputError.
ObservedMeans observedMeans(const DataTable& table, const std::optional<YearSpan>& years = {});

} // namespace pesca::calibration
