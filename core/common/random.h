#pragma once

#include <cstdint>
#include <span>

namespace pesca {

/// Streams of different purposes are independent. The numbers are part of every saved scenario's
/// results: add to them, never renumber.
enum class RandomPurpose : std::uint32_t {
    Environment = 1,
    Recruitment = 2,
    Survey = 3,
    Events = 4,
    HistoryBlocks = 5,
    Forecast = 6,
    Bootstrap = 7,
    Growth = 8,
    Zooplankton = 9,
    StartingPoints = 10,
    ChainStarts = 11,
    Particles = 13,
    ProcessError = 15,
    Catchability = 16,
    Survival = 17,
    Proposals = 18,
};

/// Random numbers addressed by seed, purpose, replicate and step (Philox 4×32), so that they do not
/// depend on the order in which they are asked for. A variant is a further independent stream.
class RandomStream {
public:
    RandomStream(std::uint64_t seed, RandomPurpose purpose, std::uint32_t variant = 0)
        : seed_(seed), purpose_(purpose), variant_(variant) {}

    /// Uniform on (0, 1).
    double uniform(std::uint32_t replicate, std::uint32_t step) const;
    /// Standard normal. It is not independent of uniform() at the same address.
    double normal(std::uint32_t replicate, std::uint32_t step) const;
    /// normal(replicate, 0), normal(replicate, 1) …, four times faster than one by one.
    void fillNormals(std::uint32_t replicate, std::span<double> steps) const;

private:
    std::uint64_t seed_;
    RandomPurpose purpose_;
    std::uint32_t variant_;
};

} // namespace pesca
