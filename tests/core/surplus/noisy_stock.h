#pragma once

#include "core/common/random.h"
#include "core/surplus/scenario.h"

namespace pesca::surplus {

/// A Schaefer stock with process error, written apart from the code under test.
struct NoisyStock {
    double r = 0.3;
    double k = 1000;
    double sigma = 0.07;
    /// One for each index. Each starts later than the one before, and has gaps of its own.
    std::vector<double> taus{0.15};
    int years = 30;

    Scenario scenario;
    /// B/B_MSY at the start of the last year.
    double lastRelativeBiomass = 0;

    /// Fishing builds up and then eases.
    NoisyStock simulated(std::uint32_t replicate) const {
        NoisyStock made = *this;
        made.scenario = {.method = Method::StateSpace, .dynamic = {.initialBiomassFraction = 1}};
        for (std::size_t index = 0; index < taus.size(); ++index)
            made.scenario.indices.push_back({.name = QString("I%1").arg(index + 1)});
        const auto noise = [&](int stream, int year) {
            return RandomStream(11, RandomPurpose::Survey, stream).normal(replicate, year);
        };
        double share = 1;
        for (int year = 0; year < years; ++year) {
            share *= std::exp(sigma * noise(0, year));
            made.lastRelativeBiomass = 2 * share;
            const double rate = 3 * year < 2 * years ? 0.4 * (year + 1) / years : 0.08;
            made.scenario.data.year.push_back(1960 + year);
            made.scenario.data.catches.emplace_back(rate * share * k);
            for (int index = 0; index < int(taus.size()); ++index) {
                if (8 * year < index * years || (index > 0 && year % (index + 3) == 0))
                    continue;
                made.scenario.indices[index].year.push_back(1960 + year);
                made.scenario.indices[index].value.emplace_back(
                    0.01 * (index + 1) * k * share *
                    std::exp(taus[index] * noise(index + 1, year)));
            }
            share = std::max(share + r * share * (1 - share) - rate * share, 0.001);
        }
        return made;
    }
};

} // namespace pesca::surplus
