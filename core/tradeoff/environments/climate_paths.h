#pragma once

#include "core/common/random.h"
#include "core/tradeoff/environments/environment.h"

namespace pesca::tradeoff {

/// ln Q seen as a stationary series, which is all that a forecast needs to know of it.
struct LogMoments {
    double mean = 0;
    double deviation = 0;
    /// With the next season and with the one after.
    std::array<double, 2> autocorrelation{};
};

/// Draws the paths of Q of one environment.
class ClimatePaths {
public:
    /// A path's first season is in `firstHalf` of its year (0 or 1). With `firstQ`, every path
    /// starts at it, and the lognormal and events environments continue from it.
    ClimatePaths(Climate climate, std::uint64_t seed, std::uint32_t sample, int firstHalf,
                 std::optional<double> firstQ, Episode episode = {});

    /// A table gives its columns in turn, and holds its last row.
    void draw(int replicate, std::span<double> q) const;

    /// Exact for a lognormal environment, and estimated otherwise. Empty if Q is ever 0 or less.
    std::optional<LogMoments> logMoments() const;

private:
    void draw(const ConstantEnvironment& constant, int replicate, std::span<double> q) const;
    void draw(const LognormalEnvironment& lognormal, int replicate, std::span<double> q) const;
    void draw(const TableEnvironment& table, int replicate, std::span<double> q) const;
    void draw(const EventsEnvironment& events, int replicate, std::span<double> q) const;
    void draw(const HistoryEnvironment& history, int replicate, std::span<double> q) const;

    Climate climate_;
    std::uint64_t seed_;
    std::uint32_t sample_;
    int firstHalf_;
    std::optional<double> firstQ_;
    Episode episode_;
    std::vector<double> historyQ_;
    /// The entries of a history that have a value, by their half of the year.
    std::array<std::vector<int>, 2> historyEntries_;
};

/// Whether Q differs from one replicate to another.
bool isRandom(const Climate& climate);

} // namespace pesca::tradeoff
