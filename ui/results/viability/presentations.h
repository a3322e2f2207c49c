#pragma once

#include "core/viability/fit.h"
#include "core/viability/quotas.h"
#include "core/viability/risk.h"
#include "ui/results/presentation/study.h"

namespace pesca::viability {

/// The id of the chart on which a click chooses the state to examine.
constexpr auto kernelChartId = "kernel";

Presentation presentKernel(const Scenario& scenario, const Assessment& assessment);
Presentation presentQuotas(const Scenario& scenario, const QuotaAssessment& assessment);
Presentation presentRisk(const Scenario& scenario, const Risk& risk);
/// Why a quantity has no value, in a few words. Empty if it has one.
QString causeOf(EstimateStatus status);
Presentation presentFit(const Scenario& scenario, const Fit& fit);
/// The scenario's own parameters against the observed years, where there is no fit to add.
Presentation presentWithoutFit(const Scenario& scenario);

/// A fit that its page can apply.
using FitResult = ResultOf<Scenario, Fit>;

Analysis analysis();

} // namespace pesca::viability
