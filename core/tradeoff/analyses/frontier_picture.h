#pragma once

#include "core/tradeoff/analyses/frontier_set.h"
#include "core/tradeoff/simulation/trajectories.h"

namespace pesca::tradeoff {

/// What is wanted beside the frontiers. Nothing else is computed.
struct FrontierQuery {
    /// The name of the selected rule; empty for the present one.
    QString policy;
    /// The id of the indicator that is set against profit; empty for the objective's biomass.
    QString axis;
    /// Each point on fresh replicates. A picture that nobody watches always has them.
    bool withFresh = false;
    bool withBand = false;
    bool withCurves = false;
    /// Every season of the trajectories, and not only the first 20 years.
    bool withAllSeasons = false;
    bool withTrajectories = true;
    /// What only programs read: the indicators of the sea at every point, and the leading rule
    /// under each draw.
    bool withDetails = false;

    int policyIn(const Scenario& scenario) const;
    bool operator==(const FrontierQuery&) const = default;
};

/// The means of one setting over the replicates of one recruitment curve.
struct CurveMeans {
    double profitUsd = 0;
    double adultsT = 0;
    double unfishedShare = 0;
};

/// What one more step along the axis costs the selected rule, against its setting.
struct PriceOfStep {
    double from = 0;
    double to = 0;
    /// Per season, and negative for a gain. Empty if no setting goes so far.
    std::optional<double> costUsd;
    /// By RecruitmentForm, where both are simulated.
    std::vector<double> costsByCurveUsd;
};

struct FrontierPicture : FrontierSet {
    using FrontierSet::FrontierSet;

    /// It is on few replicates.
    bool isSketch = false;
    int policy = 0;
    QString axis;
    /// The axis's value at each point of each frontier.
    std::vector<std::vector<double>> axisValues;

    /// With details: those of pointIndicators at each point of each frontier, and under a fit the
    /// leader.
    std::vector<std::vector<IndicatorValues>> pointValues;
    std::optional<LeaderByDraw> leader;

    /// The rest is of the selected rule.
    Measurement own;
    std::optional<DrawOutcomes> ownByDraw;
    PriceOfStep price;
    Trajectories trajectories;
    /// For each point of its frontier, if they were asked for and there is a fit.
    std::vector<DrawOutcomes> band;
    std::vector<std::vector<CurveMeans>> byCurve;
};

/// The indicators that can be set against profit. The first is the objective's biomass.
std::vector<Indicator> frontierAxes(const Scenario& scenario, bool hasShares = true);

/// Those of the sea and the predators, and the risk in the first years.
std::vector<Indicator> pointIndicators(const Scenario& scenario);

/// Makes pictures, and keeps what the next can use again. Threads may share it.
class FrontierExplorer {
public:
    using Publish = std::function<void(FrontierPicture)>;

    /// With `publish`, a sketch comes first where the frontiers are not known, and the futures are
    /// kept for the next call.
    FrontierPicture explore(const Scenario& scenario, int environment, const FrontierQuery& query,
                            const Job& job, const Publish& publish = {});

    FrontierCache cache;

private:
    struct Basis;
    static FrontierPicture pictureOf(const Fishery& fishery, Basis& basis,
                                     const FrontierQuery& query, FrontierCache* cache,
                                     const Job& job);

    std::mutex mutex_;
    std::shared_ptr<Basis> basis_;
};

} // namespace pesca::tradeoff
