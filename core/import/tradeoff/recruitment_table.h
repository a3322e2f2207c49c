#pragma once

#include "core/import/tradeoff/dated_series.h"
#include "core/tradeoff/calibration/recruitment.h"

namespace pesca::calibration {

std::vector<WantedColumn> recruitmentColumns();

/// Throws InputError where the data allow no fit.
RecruitmentFit fitRecruitment(const DataTable& table, const RecruitmentOptions& options = {},
                              const Job& job = {});

} // namespace pesca::calibration
