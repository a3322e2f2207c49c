#pragma once

#include "core/common/job.h"
#include "core/surplus/production.h"

#include <optional>
#include <span>
#include <vector>

namespace pesca::surplus {

/// Above r = 2 the yearly model oscillates without any fishing, and would fit the noise.
constexpr double minGrowthRate = 0.01;
constexpr double maxGrowthRate = 2;
/// K, in multiples of the largest catch.
constexpr double maxCapacityInCatches = 1000;
constexpr double minInitialFraction = 0.05;

/// What a dynamic fit holds fixed. A bootstrap changes only the index.
struct DynamicDesign {
    std::vector<double> catches; ///< of consecutive years; some are above zero
    std::vector<double> indexed; ///< the time of each index, in order, in years from the start
    /// Each is estimated if not set.
    std::optional<double> initialFraction;
    std::optional<double> shape;

    /// r, K, q and those two.
    int parameterCount() const { return 3 + int(!initialFraction) + int(!shape); }
};

struct DynamicEstimate {
    Production production;
    double initialFraction = 1;
    double q = 0;
    double squares = 0; ///< the sum of squared log residuals
    /// The catches leave no mark on the index, so the stock could be of any size.
    bool unbounded = false;

    bool growthRateAtBound() const;
};

/// Minimises Σ (ln CPUE − ln q·B)², with q in closed form. It works on catches divided by the
/// largest and on centred logs, so units do not matter.
///
/// The surface has narrow valleys beside a cliff, where the catches exhaust the stock, and often
/// several minima. So a grid that hugs the cliff picks the starts. Its biomass paths do not depend
/// on the index, and are computed once for all the replicates of a bootstrap.
class DynamicSearch {
public:
    explicit DynamicSearch(DynamicDesign design, const Job& job = {});

    /// The best of several starts. None if no search converges.
    std::optional<DynamicEstimate> fit(std::span<const double> logIndex, const Job& job) const;
    /// Quicker: from a fit to similar data, and from the best point of the grid.
    std::optional<DynamicEstimate> refit(std::span<const double> logIndex,
                                         const DynamicEstimate& similar, const Job& job) const;

private:
    /// With the largest catch as its unit, and no q yet.
    using Stock = DynamicEstimate;
    struct GridPoint {
        Stock stock;
        std::vector<double> logBiomass;
    };

    std::vector<double> toSearchPoint(const Stock& stock) const;
    Stock fromSearchPoint(std::span<const double> x) const;
    bool fillLogBiomass(const Stock& stock, std::span<double> logBiomass) const;
    void addGridRow(Stock stock);
    std::vector<Stock> bestOfGrid(std::span<const double> logIndex, std::size_t count) const;
    std::optional<DynamicEstimate> descend(std::span<const double> logIndex,
                                           const std::vector<Stock>& starts, double tolerance,
                                           const Job& job) const;

    DynamicDesign design_; ///< with the largest catch as the unit
    double largestCatch_;
    std::vector<std::vector<GridPoint>> grid_; ///< a row for each r, p and start, along K
};

} // namespace pesca::surplus
