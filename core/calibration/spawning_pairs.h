#pragma once

#include "core/calibration/recruitment.h"

namespace pesca::calibration {

struct SpawningPairs {
    std::vector<Spawning> pairs; ///< in order of time
    bool hasYears = true;
    /// They name every period that was left out.
    QStringList warnings;
};

/// Without a lag, the values of one row go together, whatever its year. Throws InputError where the
/// table lacks the dates that the options need.
SpawningPairs pairSpawnings(const DataTable& table, const RecruitmentOptions& options);

} // namespace pesca::calibration
