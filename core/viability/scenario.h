#pragma once

#include "core/fields/about.h"
#include "core/statistics/samples.h"
#include "core/viability/model.h"

namespace pesca::viability {

/// As fields name the results that they affect.
namespace result {
constexpr Results kernel = 1U << 0U;
constexpr Results fit = 1U << 1U;
constexpr Results risk = 1U << 2U;
} // namespace result

/// Columns of one table, a row per year. An empty column has every value missing.
struct Observations {
    std::vector<double> years;
    BySpecies<Series> biomass;
    BySpecies<Series> catches;

    auto biomassAt(Species species, std::size_t row) const {
        return valueAt(biomass[species], row);
    }
    auto catchAt(Species species, std::size_t row) const { return valueAt(catches[species], row); }
    /// Empty where either value of the row is missing.
    std::optional<Tonnes> stateAt(std::size_t row) const;
    bool operator==(const Observations&) const = default;
};

struct Quota {
    QString name;
    Tonnes catches;

    bool operator==(const Quota&) const = default;
};

struct TrajectoryOptions {
    /// A biomass that is not set is the current one.
    BySpecies<std::optional<double>> start;
    int years = 20;

    bool operator==(const TrajectoryOptions&) const = default;
};

struct GridOptions {
    int cells = 400; ///< along each axis
    bool always = false;

    bool operator==(const GridOptions&) const = default;
};

struct FitOptions {
    int resamples = 1000;
    std::uint64_t seed = 1;

    bool operator==(const FitOptions&) const = default;
};

struct RiskOptions {
    int years = 10;
    /// One that is not set is the model's error on the observed years.
    BySpecies<std::optional<double>> sigma;

    bool operator==(const RiskOptions&) const = default;
};

struct Scenario {
    static constexpr auto kind = "viability";
    About about;
    BySpecies<QString> names;
    Fishery fishery;
    Tonnes current{10'000'000, 300'000};
    Observations data;
    std::vector<Quota> quotas;
    TrajectoryOptions trajectory;
    GridOptions grid;
    FitOptions fit;
    RiskOptions risk;

    /// The user's name for the species, or else its role.
    QString nameOf(Species species) const;
    /// The state whose catches and trajectory are shown.
    Tonnes examinedState() const;
    bool operator==(const Scenario&) const = default;
};

/// The most that any biomass, catch or κ may be.
constexpr double mostTonnes = 1e12;
constexpr double mostGrowthFactor = 20;

/// Million t for the prey, and thousand t for the predator.
Unit biomassUnit(Species species);
Unit catchUnit(Species species);

void declareObservations(FieldVisitor& visitor, Observations& data);
void declareFields(FieldVisitor& visitor, Scenario& scenario);
void checkRules(const Scenario& scenario);
std::vector<Problem> findUnitSlips(const Scenario& scenario);

/// Why these parameters are hardly credible; empty if they are.
QString whyNotCredible(const Parameters& model);

/// That of the scenario, as a note.
Notes checkPlausibility(const Scenario& scenario);

} // namespace pesca::viability
