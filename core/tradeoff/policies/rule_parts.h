#pragma once

#include "core/common/tr.h"
#include "core/fields/field_visitor.h"
#include "core/tradeoff/state/state.h"

/// A rule is a plain struct in a file of its own, named once in policy.h. It has
///
///     key, label(), declare()   its type in the file, its name, and its parameters
///     harvest(observation)      F, for a double or a vector; the kernel clamps it to [0, 1]
///     tunables(scale)           what the optimiser may move
///     seeds(intensity, scale)   settings to search from, fishing harder from 0 (not at all) to 1
///
/// and, where they apply, problem() and mend() for parameters that must go together, and
/// containing(other) for each type of rule that it can imitate.
namespace pesca::tradeoff {

/// Forecasts reach this many seasons ahead.
constexpr int forecastSeasons = 2;

/// All that a rule may know when it sets a quota.
template <class V>
struct Observation {
    State<V> stock; ///< as surveyed
    /// Next season's adult biomass without fishing and with Q = 1.
    V unfishedNextAdults;
    /// This season's Q, then its forecasts for the next seasons.
    std::array<V, 1 + forecastSeasons> climate;
};

/// The size of the unfished stock, in tonnes, which scales the search for a rule's parameters.
struct StockScale {
    double adults = 1;
    double juveniles = 1;
    /// No stock is ever surveyed above this.
    double ceiling = 1;

    double total() const { return adults + juveniles; }
};

/// A parameter as the optimiser sees it.
struct Tunable {
    QAnyStringView key;
    double* value;
    double min;
    double max;
    /// A change that alters the outcome about as much as F going from 0 to 1.
    double scale;
    /// What a unit of it adds to a typical F. If set, the rule's first tunable is a plain term of F
    /// and moves to cancel this, so that the level and the slopes can be searched apart.
    double addsToLevel = 0;
    /// The value from which the search measures it.
    double origin = 0;
};

inline void declareMaxFraction(FieldVisitor& visitor, double& fraction) {
    visitor.number(
        fraction,
        {.key = "max_fraction",
         .label = Tr::tr("Largest fraction"),
         .range = {0, 1},
         .slider = Range{0, 1},
         .help = Tr::tr("The fraction harvested in a season when the stock is abundant.")});
}

/// A biomass or a catch in tonnes, shown in millions.
inline FieldSpec tonnesField(const char* key, const QString& label, const QString& help,
                             double sliderMax) {
    return {.key = key,
            .label = label,
            .unit = units::millionTonnes(),
            .range = {0, 100 * mostTonnes},
            .slider = Range{0, sliderMax},
            .help = help};
}

} // namespace pesca::tradeoff
