#pragma once

#include "ui/results/report/report.h"

namespace pesca {

std::vector<ResultTable> sheetsOf(const Report& report);

} // namespace pesca
