#pragma once

#include "core/tradeoff/calibration/economy.h"
#include "core/tradeoff/calibration/growth.h"
#include "core/tradeoff/calibration/hindcast.h"
#include "core/tradeoff/calibration/scaling.h"
#include "ui/results/presentation/study.h"

/// Each has at least one table, and its data, curve and residuals as charts.
namespace pesca::calibration {

Presentation present(const RecruitmentFit& fit, const std::optional<P1Scaling>& scaling);
Presentation present(const GrowthFit& fit);
/// At least one of the two is given.
Presentation present(const std::optional<PriceFit>& fit, const std::optional<CostEstimate>& cost);
Presentation present(const Hindcast& hindcast);

} // namespace pesca::calibration
