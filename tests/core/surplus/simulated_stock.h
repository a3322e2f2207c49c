#pragma once

#include "core/common/random.h"
#include "core/surplus/cautions.h"

namespace pesca::surplus {

/// A stock with known parameters, written apart from the code under test.
struct SimulatedStock {
    double r = 0.4;
    double k = 1000;
    double p = 1;
    double q = 0.002;
    double initialFraction = 1;
    double sigma = 0;
    int years = 30;
    double peakLoad = 1.8; ///< the highest harvest rate, over the one at MSY

    double msy() const { return p == 0 ? r * k / std::exp(1) : r * k / std::pow(1 + p, 1 + 1 / p); }

    /// Fishing builds up for half the series and then eases, so that the stock falls and recovers.
    Scenario scenario(std::uint32_t replicate = 0) const {
        Scenario made{.model = p == 1   ? Model::Schaefer
                               : p == 0 ? Model::Fox
                                        : Model::PellaTomlinson,
                      .method = Method::Dynamic,
                      .dynamic = {.initialBiomassFraction = initialFraction},
                      .bootstrapReplicates = 100};
        const RandomStream noise(7, RandomPurpose::Survey);
        double biomass = initialFraction * k;
        for (int year = 0; year < years; ++year) {
            const double load = 2 * year < years ? peakLoad * 2 * (year + 1) / years : 0.4;
            const double taken = std::min(0.8, load * r / (1 + p)) * biomass;
            made.data.year.push_back(1990 + year);
            made.data.catches.emplace_back(taken);
            made.data.cpue.emplace_back(q * biomass *
                                        std::exp(sigma * noise.normal(replicate, year)));
            biomass += (p == 0 ? r * biomass * std::log(k / biomass)
                               : r / p * biomass * (1 - std::pow(biomass / k, p))) -
                       taken;
        }
        return made;
    }
};

inline DynamicFit dynamicFitOf(const Scenario& scenario) {
    return fitDynamic(historyOf(scenario), scenario.model, scenario.dynamic);
}

inline QString cautionText(const Assessment& assessment) {
    return cautionsOf(assessment).join('\n');
}

} // namespace pesca::surplus
