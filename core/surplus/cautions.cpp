#include "core/surplus/cautions.h"

#include "core/statistics/summaries.h"

namespace pesca::surplus {
namespace {

/// About what all the world's fisheries land in a year.
constexpr double worldCatchT = 1e8;

constexpr double tolerableFailures = 0.02;

void addDataCautions(const Assessment& assessment, std::vector<Caution>& cautions) {
    const History& history = assessment.history;
    cautions = cautionsOf(assessment.scenario, history);
    Caution incomplete{CautionKind::IncompleteYears};
    Caution zero{CautionKind::ZeroCpueYears};
    for (const Observation& year : history.years) {
        if (year.switchedOff || std::ranges::binary_search(assessment.fittedYears(), year.year))
            continue;
        if (assessment.dynamic() != nullptr ? !year.catchTaken : !year.effort || !year.cpue)
            incomplete.years.push_back(year.year);
        else if (year.cpue == 0)
            zero.years.push_back(year.year);
    }
    for (const Caution& caution : {incomplete, zero}) {
        if (!caution.years.empty())
            cautions.push_back(caution);
    }
    std::ranges::sort(cautions, {}, &Caution::kind);
}

void addBoundCautions(const DynamicFit& fit, std::vector<Caution>& cautions) {
    for (const Bound bound : fit.bounds) {
        if (bound == Bound::Capacity)
            cautions.push_back({CautionKind::NoDepletion});
        else if (bound == Bound::GrowthRate)
            cautions.push_back({CautionKind::GrowthRateAtBound, fit.estimate.production.r});
        else if (bound == Bound::Shape)
            cautions.push_back({CautionKind::ShapeAtBound, fit.estimate.production.p});
        else
            cautions.push_back({CautionKind::StockExhausted});
    }
}

void addMsyCautions(const Assessment& assessment, const Optimum& optimum,
                    std::vector<Caution>& cautions) {
    if (optimum.effort > assessment.highestEffort())
        cautions.push_back({CautionKind::BeyondObservedEffort, assessment.highestEffort()});
    if (const auto other = assessment.dynamicMsy;
        other && std::max(*other / optimum.msy, optimum.msy / *other) > disagreeingRatio)
        cautions.push_back({CautionKind::MethodsDisagree, *other});
    const Bootstrap& spread = assessment.uncertainty;
    if (!assessment.isExact() && (!spread.msy.low || !spread.msy.high))
        cautions.push_back({CautionKind::NoUpperLimit,
                            double(spread.withoutMsy) / (spread.replicates - spread.failed)});
    else if (spread.msy.low && spread.msy.high && *spread.msy.high > wideRatio * *spread.msy.low)
        cautions.push_back({CautionKind::WideInterval, *spread.msy.high / *spread.msy.low});
    const double atBound =
        double(std::ranges::count_if(spread.estimates, &DynamicEstimate::growthRateAtBound)) /
        (spread.replicates - spread.failed);
    if (assessment.determinesMsy() && atBound > (1 - confidenceLevel) / 2)
        cautions.push_back({CautionKind::ReplicatesAtBound, atBound});
    if (assessment.rSquared() < poorRSquared)
        cautions.push_back({CautionKind::PoorFit, assessment.rSquared()});
    if (const double runs = autocorrelation(assessment.residuals(), assessment.fittedYears());
        !assessment.isExact() && runs > strongAutocorrelation)
        cautions.push_back({CautionKind::ResidualRuns, runs});
    if (const double share = double(spread.failed) / spread.replicates; share > tolerableFailures)
        cautions.push_back({CautionKind::FailedReplicates, share});
    if (assessment.isExact())
        cautions.push_back({CautionKind::ExactFit});
    if (assessment.equilibrium() != nullptr)
        cautions.push_back({CautionKind::AssumesEquilibrium});
}

} // namespace

std::vector<Caution> cautionsOf(const Scenario& scenario, const History& history) {
    std::vector<Caution> cautions;
    double largest = 0;
    for (const Observation& year : history.years)
        largest = std::max(largest, year.catchTaken.value_or(0));
    if (largest * tonnesPerCatchUnit(scenario).value_or(0) > worldCatchT)
        cautions.push_back({CautionKind::ImplausibleUnit, largest});
    if (history.cpueFactor != 1)
        cautions.push_back({CautionKind::CpueRescaled, history.cpueFactor});
    if (!history.inconsistentYears.empty())
        cautions.push_back({CautionKind::InconsistentYears, 0, history.inconsistentYears});
    Caution unknown{CautionKind::UnknownExcluded};
    for (const double year : scenario.excludedYears) {
        const auto hasYear = [&](const auto& table) {
            return std::ranges::count(table.year, year) > 0;
        };
        if (!hasYear(scenario.data) && std::ranges::none_of(scenario.indices, hasYear))
            unknown.years.push_back(int(year));
    }
    std::ranges::sort(unknown.years);
    if (!unknown.years.empty())
        cautions.push_back(unknown);
    return cautions;
}

std::vector<Caution> cautionsOf(const Assessment& assessment) {
    std::vector<Caution> cautions;
    addDataCautions(assessment, cautions);
    if (assessment.cpueRises)
        cautions.push_back({CautionKind::CpueRises});
    else if (assessment.dynamic() != nullptr)
        addBoundCautions(*assessment.dynamic(), cautions);
    else if (!assessment.optimum)
        cautions.push_back({CautionKind::CpueConstant});
    if (const std::size_t count = assessment.fittedYears().size(); count < enoughYears)
        cautions.push_back({CautionKind::FewYears, double(count)});
    if (assessment.optimum)
        addMsyCautions(assessment, *assessment.optimum, cautions);
    return cautions;
}

std::vector<Problem> findUnitSlips(const Scenario& /*scenario*/) {
    return {};
}

} // namespace pesca::surplus
