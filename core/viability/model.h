#pragma once

#include "core/statistics/summaries.h"

#include <array>
#include <optional>
#include <vector>

/// A prey y and its predator z, fished with efforts v and w. A step is a year, in tonnes:
///     y' = y·(R − R·y/κ − α·z − v)        z' = z·(L + β·y − w)        catches v·y and w·z
namespace pesca::viability {

enum class Species { Prey, Predator };
inline constexpr std::array<Species, 2> bothSpecies{Species::Prey, Species::Predator};

template <class Value>
struct BySpecies {
    Value prey{};
    Value predator{};

    Value& operator[](Species species) { return species == Species::Prey ? prey : predator; }
    const Value& operator[](Species species) const {
        return species == Species::Prey ? prey : predator;
    }
    bool operator==(const BySpecies&) const = default;
};

/// Two biomasses, or two yearly catches.
using Tonnes = BySpecies<double>;
using Box = BySpecies<Interval>;

inline Tonnes operator-(Tonnes left, Tonnes right) {
    return {left.prey - right.prey, left.predator - right.predator};
}

/// The defaults are those that Ocaña and others (2009) give for anchoveta and hake.
struct Parameters {
    double preyGrowth = 2.24;         ///< R
    double kappaT = 64'672'000;       ///< κ
    double predationPerT = 1.230e-6;  ///< α
    double predatorGrowth = 0.98;     ///< L
    double conversionPerT = 4.326e-8; ///< β

    /// Next year's biomasses without fishing. The prey's may be negative, which is a collapse.
    Tonnes unfished(Tonnes now) const {
        return {now.prey * (preyGrowth * (1 - now.prey / kappaT) - predationPerT * now.predator),
                now.predator * (predatorGrowth + conversionPerT * now.prey)};
    }
    /// The catches that leave a state as it is.
    Tonnes surplus(Tonnes now) const { return unfished(now) - now; }
    /// Next year's biomasses, never negative.
    Tonnes step(Tonnes now, Tonnes catches) const;
    /// K = κ·(R − 1)/R, where the prey settles without predators or fishing; 0 if R ≤ 1.
    double carryingCapacity() const;

    bool operator==(const Parameters&) const = default;
};

/// The model with what is asked of it.
struct Fishery {
    Parameters model;
    Tonnes minBiomass{7'000'000, 200'000};
    Tonnes minCatch{2'000'000, 5'000};
    BySpecies<std::optional<double>> maxEffort;

    bool capsEffort() const { return maxEffort.prey || maxEffort.predator; }
    bool operator==(const Fishery&) const = default;
};

/// Some grams, so that rounding does not push a state off a threshold on which it was placed.
inline double roundingSlack(double tonnes) {
    return 1e-6 + 1e-12 * tonnes;
}
inline bool reaches(double tonnes, double threshold) {
    return tonnes >= threshold - roundingSlack(threshold);
}

enum class Condition {
    Biomass,     ///< the biomass is under its minimum
    Effort,      ///< the cap on effort does not allow the minimal catch
    NextBiomass, ///< the minimal catch leaves next year's biomass under its minimum
};

struct Breach {
    Condition condition = Condition::Biomass;
    Species species = Species::Prey;

    bool operator==(const Breach&) const = default;
};

/// The conditions that a state fails within a year, at most one for each species.
std::vector<Breach> breachesAt(const Fishery& fishery, Tonnes state);

/// The biomasses that allowed catches can leave for next year. Empty if the state is under a
/// minimal biomass, or a minimal catch cannot be taken.
std::optional<Box> reachFrom(const Fishery& fishery, Tonnes state);

Tonnes nearestIn(const Box& box, Tonnes point);

} // namespace pesca::viability
