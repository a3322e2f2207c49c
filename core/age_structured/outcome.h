#pragma once

#include "core/age_structured/model.h"

namespace pesca::age_structured {

/// Of one figure across paths.
struct Moments {
    double mean = 0;
    std::optional<double> standardDeviation; ///< none where the paths agree
};

/// What a way of fishing gives. Money is in millions. Means are over the scenario's years for
/// means.
template <class Number>
struct Figures {
    Number value{};
    Number cost{};
    Number finalSpawningT{};
    Number belowFloor{}; ///< 1 on a path that ends below the floor, and else 0
    Number meanFishing{};
    Number meanCatchT{};
    Number meanBiomassT{};
    Number meanRecruitsMillions{};
    Number meanSpawningT{};
    /// Of all years, those with at most a hundredth of the plan's mean fishing mortality.
    Number yearsClosed{};
};
using PathFigures = Figures<double>;
using Outcome = Figures<Moments>;

/// Runs the plan. Throws InputError if the stock or its value overflows.
PathFigures figuresOf(const Scenario& scenario, Model& model, const Plan& plan);
Outcome outcomeOf(const std::vector<PathFigures>& paths);
/// Of the mean present values. None without revenue.
std::optional<double> costToRevenue(const Outcome& outcome);

} // namespace pesca::age_structured
