#pragma once

#include "core/surplus/assessment.h"
#include "core/surplus/state_space.h"

namespace pesca::surplus {

/// Two estimates of MSY disagree if one is more than this many times the other.
constexpr double disagreeingRatio = 1.25;
constexpr std::size_t enoughYears = 10;
/// An interval is wide if its top is more than this many times its bottom.
constexpr double wideRatio = 2;

enum class CautionKind {
    // About the data.
    CpueRescaled,      ///< value: the factor
    InconsistentYears, ///< years
    IncompleteYears,   ///< years
    ZeroCpueYears,     ///< years
    // Why there is no MSY.
    CpueRises,
    CpueConstant,
    CpueUnexplained,
    NotConverged,
    NoDepletion,
    GrowthRateAtBound, ///< value: r
    ShapeAtBound,
    StockExhausted,
    StartAtBound,
    // Why MSY is uncertain.
    FewYears,             ///< value: how many
    BeyondObservedEffort, ///< value: the highest observed
    NoUpperLimit,         ///< value: the share of replicates without an MSY
    WideInterval,         ///< value: its upper end over its lower
    ReplicatesAtBound,    ///< value: the share of them with r at a bound
    PoorFit,              ///< value: R²
    ResidualRuns,
    FailedReplicates, ///< value: their share
    // About the fit and its method.
    FellToFox,
    ExactFit,
    MethodsDisagree, ///< value: the dynamic MSY
    AssumesEquilibrium,
};

/// A reason to doubt a result, not yet put into words.
struct Caution {
    CautionKind kind = CautionKind::AssumesEquilibrium;
    double value = 0;
    std::vector<int> years;

    bool doubtsMsy() const {
        return kind >= CautionKind::FewYears && kind <= CautionKind::FailedReplicates;
    }
    bool concernsData() const { return kind < CautionKind::CpueRises; }
};

/// None if there is an MSY.
std::optional<Caution> whyNoMsy(const Assessment& assessment);
/// Those about the data first.
std::vector<Caution> cautionsOf(const Assessment& assessment);
/// Those about the data that hold for any method.
std::vector<Caution> cautionsOf(const History& history);
/// The doubts about the MSY of one that converged.
std::vector<Caution> cautionsOf(const Posterior& posterior);

} // namespace pesca::surplus
