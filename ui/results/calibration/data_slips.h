#pragma once

#include "ui/results/calibration/proposals.h"

/// Each gives the likely slip of unit in what a fit was given, or an empty text. Most need a
/// scenario, for a value to compare with.
namespace pesca::calibration {

QString slipIn(const RecruitmentFit& fit, const RecruitmentUse& use,
               const OptionalScenario& scenario);
QString slipIn(const GrowthFit& fit, const OptionalScenario& scenario);
QString slipIn(const PriceFit& fit, const OptionalScenario& scenario);
QString slipIn(const ObservedMeans& means, const OptionalScenario& scenario);

} // namespace pesca::calibration
