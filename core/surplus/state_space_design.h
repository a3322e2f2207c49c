#pragma once

#include "core/surplus/history.h"

namespace pesca::surplus {

/// The values of an index that a fit uses.
struct FittedIndex {
    QString name;
    std::vector<double> times; ///< in order, as years with the part of each that had passed
    std::vector<double> logValues;
    Prior error;
    /// Its entry in the scenario's list. None for the CPUE.
    std::optional<int> entry;
    /// Of q. Without one, ln q is flat.
    std::optional<Prior> catchability;

    std::vector<int> years() const { return {times.begin(), times.end()}; }
    bool operator==(const FittedIndex&) const = default;
};

/// Values of an index that a fit cannot use.
struct LeftOutValues {
    enum class Reason { SwitchedOff, Zero, OutsideCatches, TooFew, Repeats };

    QString index;
    Reason reason = Reason::Zero;
    std::vector<double> times;
    std::vector<double> values;

    bool operator==(const LeftOutValues&) const = default;
};

/// All that a state-space posterior depends on.
struct StateSpaceDesign {
    int firstYear = 0;
    std::vector<double> catches;
    std::vector<FittedIndex> indices;
    double shape = 1;
    /// If it is not set, the first share has usualInitialFraction as its prior.
    std::optional<double> initialFraction;
    Prior growthRate;
    Prior capacity;
    Prior processError;
    std::uint64_t seed = 1;

    int lastYear() const { return firstYear + int(catches.size()) - 1; }
    /// Those in which any index has a value, in order. The last may follow the last catch.
    std::vector<int> indexedYears() const;
    /// With the same priors, and the data up to a year. Throws Unfittable if they are too few.
    StateSpaceDesign upTo(int year) const;

    bool operator==(const StateSpaceDesign&) const = default;
};

/// Throws Unfittable for too few data, a gap in the catches, or a shape that is not set.
StateSpaceDesign designOf(const Scenario& scenario, std::vector<LeftOutValues>& leftOut);

} // namespace pesca::surplus
