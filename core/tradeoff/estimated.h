#pragma once

#include "core/statistics/priors.h"
#include "core/tradeoff/parameters.h"

/// The parameters that a fit to history estimates. Each is declared once, in estimated.cpp: the
/// keys of its prior, the fit, its column of the draws, and the tables and JSON follow.
namespace pesca::tradeoff {

enum class Estimated {
    P1,
    P2,
    SeasonFactor,
    Sigma,
    BiomassError,
    SsbError,
    MortalityPerYear,
    ClimateCv,
    StockNoise,
    SecondSurveyFactor,
    Count
};
constexpr int estimatedCount = int(Estimated::Count);

/// A value for each of them.
template <class Value>
struct ByEstimated : std::array<Value, estimatedCount> {
    using std::array<Value, estimatedCount>::operator[];
    Value& operator[](Estimated which) { return (*this)[std::size_t(which)]; }
    const Value& operator[](Estimated which) const { return (*this)[std::size_t(which)]; }
};

/// The parts of a scenario that a draw may change.
struct Dynamics {
    Mortality mortality;
    Recruitment recruitment;
    Management management;
};

/// What the usual priors rest on.
struct PriorBasis {
    double juvenileWeightT = 0;
    double typicalAdultsT = 0;
    double mortalityPerYear = 0;
};

/// Where a parameter acts in a simulation.
struct DrawnKey {
    const char* path = nullptr;
    double (*read)(const Dynamics&) = nullptr;
    void (*write)(Dynamics&, double) = nullptr;
    /// A value of the key that turns its draws off.
    std::optional<double> neutral;
};

struct EstimatedParameter {
    const char* key = nullptr;
    /// Its label, unit and range and, unless it is a plain number, what the prior's median is.
    FieldSpec (*describe)() = nullptr;
    double (*usualMedian)(const PriorBasis&) = nullptr;
    double usualLogDeviation = 0;
    /// Empty for one that only the fit uses.
    std::optional<DrawnKey> drawn;

    FieldSpec spec() const;
};

const ByEstimated<EstimatedParameter>& estimatedParameters();

/// With every drawn parameter set to its value.
Dynamics withValues(Dynamics dynamics, const ByEstimated<double>& values);

struct Priors {
    ByEstimated<PriorChoice> of;
    /// Of an adult in the first season. By default, that of the scenario's stock.
    std::optional<double> startWeightG;
    bool operator==(const Priors&) const = default;
};

void declare(FieldVisitor& visitor, Priors& priors);

} // namespace pesca::tradeoff
