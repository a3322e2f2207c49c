#pragma once

#include "core/tradeoff/history_fit/state_space.h"
#include "core/tradeoff/simulation/futures.h"

namespace pesca::history_fit {

/// Particles come in blocks of this many.
constexpr int particleBlock = tradeoff::blockLanes;

struct ParticleBlock {
    tradeoff::State<tradeoff::LaneRow> stocks{};
    /// Before the season's data.
    tradeoff::LaneRow weights{};
    /// Of being resampled: the square root of the weight after the data. The other root stays as
    /// the weight, so that particles which doubt a survey live to see the next.
    tradeoff::LaneRow chances{};
};

struct RandomBlock {
    tradeoff::Noise<tradeoff::LaneRow> normals{{}, {}};
    tradeoff::LaneRow uniforms{};
};

struct Particle {
    Stock stock{};
    /// Before its season's data.
    double weight = 1;
};

/// The particles at the start of each season, and then after the data. It ends early where none
/// could yield the catch.
struct FilterTrace {
    std::vector<std::vector<Particle>> particles;
    /// By season: for each particle of the next, the one of this season that it came from.
    std::vector<std::vector<unsigned>> parents;
    /// Of the seasons before each one.
    std::vector<double> logLikelihoods;

    /// One of a season's particles, by their weights.
    std::size_t pick(std::size_t season, double uniform) const;
    /// The stocks through which one of the last particles came, picked by its weight.
    std::vector<Stock> drawPath(double uniform) const;
};

/// The log of an unbiased estimate of the surveys' likelihood, up to a constant, by a guided
/// particle filter. ln(survey / model) over its error scale is Student's t on 4 degrees of freedom.
/// The id picks the random numbers.
double filterHistory(const HistoryRun& run, int particles, std::uint32_t id,
                     FilterTrace* trace = nullptr);

} // namespace pesca::history_fit
