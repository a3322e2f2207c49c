#pragma once

#include "core/tradeoff/model.h"
#include "core/tradeoff/policies/rule_parts.h"

/// What goes into a block of replicates, and what is recorded of it.
namespace pesca::tradeoff {

struct Scenario;

/// Replicates are simulated this many at a time: enough vectors to keep a core busy, and the same
/// on every processor and thread count, so that sums always add up in one order.
constexpr int blockLanes = 64;

/// A value for each replicate of a block.
struct alignas(64) LaneRow : std::array<double, blockLanes> {};
/// A row per season.
using LaneRows = std::vector<LaneRow>;

/// The parameters and the starting stock of each replicate, under a fit.
struct DrawnLanes {
    /// By half of the year.
    std::array<Biology<LaneRow>, 2> biology;
    State<LaneRow> stock;
};

/// Each replicate's means without fishing, over the counted seasons. They are 0 where it dies out.
struct UnfishedLanes {
    LaneRow adultsT{};
    LaneRow totalT{};
};

/// Everything random that a block of replicates meets. What a scenario does not use is empty.
struct FutureBlock {
    int firstReplicate = 0;
    int lanes = 0; ///< the rest of each row is padding
    LaneRows q;
    LaneRows recruitmentNoise;
    LaneRows survivalNoise;
    /// The survey over the true stock, its bias included.
    LaneRows surveyError;
    /// Q one and two seasons ahead, as forecast in each season.
    std::array<LaneRows, forecastSeasons> forecasts;
    std::optional<DrawnLanes> drawn;
    /// A Simulator fills it in.
    UnfishedLanes unfished;

    /// That of one replicate: its draw's, or else the model's.
    Biology<double> biologyOf(int lane, const Model& model, int half) const;
    /// Under a fit.
    State<double> stockOf(int lane) const;
    Noise<double> noiseOf(int lane, int season) const;
};

/// What the kernel needs of a scenario.
struct KernelInputs {
    explicit KernelInputs(const Scenario& scenario);

    /// d, the mean of δ^t over the seasons after the burn-in.
    double meanDiscount() const;

    Model model;
    Stock stock;
    Management management;
    Fleet fleet;
    int seasons;
    int burnIn;
    double limitT;
    double targetT;
    double limitUnfishedShare;
    BiomassMeasure biomassMeasure;
    std::vector<double> discounts; ///< δ^t, with t from 1
};

/// The state at the start of every season, and the fraction then harvested.
struct BlockRecord {
    LaneRows number;
    LaneRows adultsT;
    LaneRows juvenilesT;
    LaneRows fraction;
    /// Zero throughout where nothing stands between the rule and the catch.
    LaneRows quotaT;

    double totalT(int season, int lane) const {
        return adultsT[season][lane] + juvenilesT[season][lane];
    }
    double catchT(int season, int lane) const {
        return fraction[season][lane] * totalT(season, lane);
    }
};

} // namespace pesca::tradeoff
