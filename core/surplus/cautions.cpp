#include "core/surplus/cautions.h"

#include "core/statistics/summaries.h"

namespace pesca::surplus {
namespace {

constexpr double tolerableFailures = 0.02;

void addDataCautions(const Assessment& assessment, std::vector<Caution>& cautions) {
    const History& history = assessment.history;
    cautions = cautionsOf(history);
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
}

void addMsyCautions(const Assessment& assessment, const Optimum& optimum,
                    std::vector<Caution>& cautions) {
    if (const std::size_t count = assessment.fittedYears().size(); count < enoughYears)
        cautions.push_back({CautionKind::FewYears, double(count)});
    if (optimum.effort > assessment.highestEffort())
        cautions.push_back({CautionKind::BeyondObservedEffort, assessment.highestEffort()});
    const Bootstrap& spread = assessment.uncertainty;
    if (!assessment.isExact() && (!spread.msy.low || !spread.msy.high))
        cautions.push_back({CautionKind::NoUpperLimit,
                            double(spread.withoutMsy) / (spread.replicates - spread.failed)});
    else if (spread.msy.low && spread.msy.high && *spread.msy.high > wideRatio * *spread.msy.low)
        cautions.push_back({CautionKind::WideInterval, *spread.msy.high / *spread.msy.low});
    const double atBound =
        double(std::ranges::count_if(spread.estimates, &DynamicEstimate::growthRateAtBound)) /
        (spread.replicates - spread.failed);
    if (atBound > (1 - confidenceLevel) / 2)
        cautions.push_back({CautionKind::ReplicatesAtBound, atBound});
    if (assessment.rSquared() < poorRSquared)
        cautions.push_back({CautionKind::PoorFit, assessment.rSquared()});
    if (!assessment.isExact() &&
        autocorrelation(assessment.residuals(), assessment.fittedYears()) > strongAutocorrelation)
        cautions.push_back({CautionKind::ResidualRuns});
    if (const double share = double(spread.failed) / spread.replicates; share > tolerableFailures)
        cautions.push_back({CautionKind::FailedReplicates, share});
    if (assessment.dynamic() != nullptr && assessment.dynamic()->fellToFox())
        cautions.push_back({CautionKind::FellToFox});
    if (assessment.isExact())
        cautions.push_back({CautionKind::ExactFit});
    if (const auto other = assessment.dynamicMsy;
        other && std::max(*other / optimum.msy, optimum.msy / *other) > disagreeingRatio)
        cautions.push_back({CautionKind::MethodsDisagree, *other});
    else if (!other && assessment.equilibrium() != nullptr)
        cautions.push_back({CautionKind::AssumesEquilibrium});
}

bool hasRuns(const Posterior& posterior) {
    for (std::size_t index = 0; index < posterior.design.indices.size(); ++index) {
        const std::vector<int> years = posterior.design.indices[index].years();
        if (years.size() >= enoughYears &&
            autocorrelation(posterior.residuals[index], years) > strongAutocorrelation)
            return true;
    }
    return false;
}

} // namespace

std::optional<Caution> whyNoMsy(const Assessment& assessment) {
    using enum CautionKind;
    if (assessment.optimum)
        return {};
    const DynamicFit* fit = assessment.dynamic();
    if (fit == nullptr)
        return Caution{assessment.cpueRises ? CpueRises : CpueConstant};
    if (assessment.cpueRises)
        return Caution{CpueUnexplained};
    // In the order of Bound.
    constexpr std::array causes{GrowthRateAtBound, NoDepletion, ShapeAtBound, StockExhausted,
                                StartAtBound};
    for (const Bound bound : fit->bounds) {
        if (bound != Bound::Shape || !fit->fellToFox())
            return Caution{causes[std::size_t(bound)], fit->estimate.production.r};
    }
    return Caution{NotConverged};
}

std::vector<Caution> cautionsOf(const History& history) {
    std::vector<Caution> cautions;
    if (history.cpueFactor != 1)
        cautions.push_back({CautionKind::CpueRescaled, history.cpueFactor});
    if (!history.inconsistentYears.empty())
        cautions.push_back({CautionKind::InconsistentYears, 0, history.inconsistentYears});
    return cautions;
}

std::vector<Caution> cautionsOf(const Assessment& assessment) {
    std::vector<Caution> cautions;
    addDataCautions(assessment, cautions);
    if (const std::optional<Caution> cause = whyNoMsy(assessment))
        cautions.push_back(*cause);
    else
        addMsyCautions(assessment, *assessment.optimum, cautions);
    return cautions;
}

std::vector<Caution> cautionsOf(const Posterior& posterior) {
    std::vector<Caution> cautions;
    if (const std::size_t years = posterior.design.indexedYears().size(); years < enoughYears)
        cautions.push_back({CautionKind::FewYears, double(years)});
    if (const Spread msy = posterior.msy(); msy.high90 > wideRatio * msy.low90)
        cautions.push_back({CautionKind::WideInterval, msy.high90 / msy.low90});
    if (hasRuns(posterior))
        cautions.push_back({CautionKind::ResidualRuns});
    return cautions;
}

} // namespace pesca::surplus
