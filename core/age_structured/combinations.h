#pragma once

#include "core/age_structured/harvest.h"

namespace pesca::age_structured {

/// The two prices and natural mortalities that are combined.
struct Alternatives {
    Economy constantPrice;
    Economy priceByWeight;
    double constantMortality = 0;
    std::vector<double> mortalityByAge;
};

struct Combination {
    bool priceByWeight = false;
    bool knifeEdge = false;
    bool mortalityByAge = false;
    Harvest harvest; ///< it may use no path
};

struct Combinations {
    Alternatives alternatives;
    std::vector<Combination> all;
};

/// The scenario with steady zooplankton, and random recruitment held at its mean.
Scenario withoutRandomness(Scenario scenario);

/// The optimum without randomness under each of the eight combinations.
Combinations optimizeCombinations(const Scenario& scenario, const Job& job = {});

} // namespace pesca::age_structured
