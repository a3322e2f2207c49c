#pragma once

#include "core/surplus/assessment.h"

namespace pesca::surplus {

/// Two estimates of MSY disagree if one is more than this many times the other.
constexpr double disagreeingRatio = 1.25;
constexpr std::size_t enoughYears = 10;
/// An interval is wide if its top is more than this many times its bottom.
constexpr double wideRatio = 2;
constexpr double strongAutocorrelation = 0.5;

enum class CautionKind {
    // About the data.
    ImplausibleUnit,   ///< value: the largest catch
    CpueRescaled,      ///< value: the factor
    InconsistentYears, ///< years
    IncompleteYears,   ///< years
    ZeroCpueYears,     ///< years
    UnknownExcluded,   ///< years
    // About what the data can tell.
    CpueRises,
    CpueConstant,
    NoDepletion,
    GrowthRateAtBound, ///< value: r
    ShapeAtBound,      ///< value: p
    StockExhausted,
    FewYears,             ///< value: how many
    BeyondObservedEffort, ///< value: the highest observed
    MethodsDisagree,      ///< value: the dynamic MSY
    NoUpperLimit,         ///< value: the share of replicates without an MSY
    WideInterval,         ///< value: its upper end over its lower
    ReplicatesAtBound,    ///< value: the share of them with r at a bound
    PoorFit,              ///< value: R²
    ResidualRuns,         ///< value: their autocorrelation
    FailedReplicates,     ///< value: their share
    ExactFit,
    // About the method.
    AssumesEquilibrium,
};

/// A reason to doubt a result, not yet put into words.
struct Caution {
    CautionKind kind = CautionKind::AssumesEquilibrium;
    double value = 0;
    std::vector<int> years;

    bool forbidsUse() const {
        return kind == CautionKind::ImplausibleUnit || kind == CautionKind::GrowthRateAtBound ||
               kind == CautionKind::StockExhausted;
    }
    bool concernsData() const { return kind < CautionKind::CpueRises; }
};

/// In the order of CautionKind.
std::vector<Caution> cautionsOf(const Assessment& assessment);
/// Those about the data that hold for any method.
std::vector<Caution> cautionsOf(const Scenario& scenario, const History& history);

} // namespace pesca::surplus
