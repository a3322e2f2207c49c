#pragma once

#include "core/common/random.h"
#include "core/tradeoff/blocks.h"
#include "core/tradeoff/environments/climate_paths.h"
#include "core/tradeoff/scenario.h"

namespace pesca::tradeoff {

/// Policies are optimised on the main replicates, and checked on fresh ones.
/// In the last kind, each draw of a fit meets several futures in a row.
/// The numbers key the random streams, so changing one changes results.
enum class Sample : std::uint32_t { Main, Fresh, ByDraw = 3 };
constexpr int futuresPerDraw = 4;

/// What a rule is told of Q ahead.
enum class ForecastForm {
    Level, ///< the forecast itself
    News,  ///< 1, plus what the forecast adds to the prediction from today's Q alone
};

/// The random futures of one environment. They do not depend on the policy.
class Futures {
public:
    Futures(const Scenario& scenario, const Environment& environment, Sample sample,
            std::optional<double> firstQ = {}, ForecastForm form = ForecastForm::Level,
            const Episode& episode = {});

    /// Replicates first, first + 1 …, with at most blockLanes of them.
    FutureBlock draw(int first, int lanes) const;
    double bytesPerReplicate() const;

private:
    /// A lognormal factor's mean and the deviation of its log.
    struct Lognormal {
        double mean = 1;
        double sigma = 0;
        bool operator==(const Lognormal&) const = default;
    };
    /// One of the random factors of a season.
    struct Source {
        RandomPurpose purpose;
        LaneRows FutureBlock::*rows;
        Lognormal (*of)(const Dynamics&, int half);
    };

    static std::vector<Source> sourcesActingOn(const Dynamics& dynamics);
    void drawFactors(const Source& source, const Dynamics& own, int lane, FutureBlock& block) const;
    /// Returns the replicate's own parameters.
    Dynamics dealDraw(int lane, FutureBlock& block) const;
    void drawForecasts(int lane, std::span<const double> q, FutureBlock& block) const;

    Stock stock_;
    Simulation simulation_;
    std::uint32_t sample_;
    ClimatePaths climate_;
    Growth growth_;
    Dynamics dynamics_;
    std::vector<Source> sources_;
    double skill_;
    ForecastForm form_;
    std::optional<LogMoments> forecastBasis_;
    std::shared_ptr<const ReplicateDraws> draws_;
};

/// The scenario's number of replicates, or the columns of a table. Where anything else is random,
/// those are taken in turn until they fill the first.
int replicatesOf(const Scenario& scenario, const Environment& environment);
/// Only where something is random in several replicates do they give a risk, an interval or a
/// standard error.
bool replicatesDiffer(const Scenario& scenario, const Environment& environment);
/// A table has no fresh replicates, and nor has a future in which nothing is random.
bool hasFreshReplicates(const Scenario& scenario, const Environment& environment);

} // namespace pesca::tradeoff
