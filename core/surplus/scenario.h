#pragma once

#include "core/fields/about.h"
#include "core/statistics/priors.h"

namespace pesca::surplus {

enum class Model { Schaefer, Fox, PellaTomlinson };
enum class Method { Equilibrium, Dynamic, StateSpace };

/// As fields name the results that they affect.
namespace result {
constexpr Results ownMethod = 1U << 0U;
constexpr Results otherMethods = 1U << 1U;
} // namespace result

/// In the order of the enumerators.
std::vector<Option> modelOptions();
std::vector<Option> methodOptions();

/// Of a catch, an effort or a CPUE, in any unit.
constexpr Range amountRange{0, 1e15};
constexpr Range yearRange{0, 9999};

/// A column is either empty or as long as `year`. Any two of the three give the third. A row of
/// 2012.75 has the catch of all 2012, and a CPUE taken when three quarters of it had passed.
struct DataColumns {
    std::vector<double> year;
    Series catches;
    Series effort;
    Series cpue;

    bool operator==(const DataColumns&) const = default;
};

struct DynamicOptions {
    /// B/K at the start of the first year, and Pella-Tomlinson's p. The data tell what is not set.
    std::optional<double> initialBiomassFraction;
    std::optional<double> shape;

    bool operator==(const DynamicOptions&) const = default;
};

/// Empty where Pella-Tomlinson's is not set.
inline std::optional<double> shapeOf(Model model, const DynamicOptions& options) {
    return model == Model::Schaefer ? 1.0 : model == Model::Fox ? 0.0 : options.shape;
}

/// A series that is proportional to the biomass, in any unit.
struct AbundanceIndex {
    QString name;
    std::vector<double> year; ///< with the part of it that had passed
    Series value;
    /// Of its error τ. What is not set is that of all indices.
    PriorChoice error;
    /// Of q. Without a median, ln q is flat and the index is only relative.
    PriorChoice catchability;

    bool operator==(const AbundanceIndex&) const = default;
};

constexpr Prior usualGrowthRate{0.3, 0.5};
/// Its median is in multiples of the largest catch.
constexpr Prior usualCapacity{8, 1};
constexpr Prior usualInitialFraction{0.7, 0.5};
constexpr Prior usualProcessError{0.07, 0.5};
constexpr Prior usualIndexError{0.15, 0.5};
constexpr double usualCatchabilityDeviation = 0.2;

struct StateSpaceOptions {
    /// Whether the data's CPUE is one of the indices.
    bool usesCpue = true;
    PriorChoice growthRate;
    PriorChoice capacity;
    PriorChoice processError;
    PriorChoice indexError;

    bool operator==(const StateSpaceOptions&) const = default;
};

/// Catch, biomass and effort stay in the user's own units, which are only labels.
struct Scenario {
    static constexpr auto kind = "surplus";
    About about;
    Model model = Model::Schaefer;
    /// That of a file which names none. New data take the dynamic one.
    Method method = Method::Equilibrium;
    double predatorShare = 0;
    std::vector<double> excludedYears;
    DataColumns data;
    QString catchUnit;
    QString effortUnit;
    std::optional<double> chartMaxEffort;
    DynamicOptions dynamic;
    int bootstrapReplicates = 1000;
    std::uint64_t seed = 1;
    int retrospectiveYears = 5;
    std::optional<double> projectedCatch;
    int projectedYears = 10;
    /// These two are for the state-space method alone.
    std::vector<AbundanceIndex> indices;
    StateSpaceOptions stateSpace;

    bool operator==(const Scenario&) const = default;
};

void declareFields(FieldVisitor& visitor, Scenario& scenario);
void checkRules(const Scenario& scenario);
std::vector<Problem> findUnitSlips(const Scenario& scenario);
/// Whether a biomass, in the catch unit, is too far from the stock that these catches suggest.
bool isFarFromTheCatches(double biomass, const Scenario& scenario);

/// The scenario with a year switched off if it was on, and on if it was off.
Scenario withYearToggled(Scenario scenario, int year);

/// The catch unit in words: "Mt" reads "million t", and an unknown one stays as it was typed.
Unit biomassUnit(const Scenario& scenario);
Unit yearlyCatchUnit(const Scenario& scenario);
void declareIndices(FieldVisitor& visitor, Scenario& scenario);
/// Its options and its priors.
void declareStateSpace(FieldVisitor& visitor, Scenario& scenario);

} // namespace pesca::surplus
