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

/// What a dynamic fit holds fixed. A bootstrap changes only the index.
struct DynamicDesign {
    std::vector<double> catches;      ///< of consecutive years; some are above zero
    std::vector<std::size_t> indexed; ///< the positions, in order, of the years with an index
    double initialFraction = 1;
    std::optional<double> shape; ///< estimated if not set

    /// r, K, q and perhaps p.
    int parameterCount() const { return shape ? 3 : 4; }
    /// At the start of each year, and of the year after the last.
    std::vector<double> biomassUnder(const Production& production) const;
};

struct DynamicEstimate {
    Production production;
    double q = 0;
    double squares = 0; ///< the sum of squared log residuals
    /// The catches leave no mark on the index, so the stock could be of any size.
    bool unbounded = false;

    bool growthRateAtBound() const;
    std::optional<Optimum> optimum() const;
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
                                         const Production& similar, const Job& job) const;

private:
    struct GridPoint {
        Production production;
        std::vector<double> logBiomass;
    };

    bool fillLogBiomass(const Production& production, std::span<double> logBiomass) const;
    void addGridRow(double r, double p);
    std::vector<Production> bestOfGrid(std::span<const double> logIndex, std::size_t count) const;
    std::optional<DynamicEstimate> descend(std::span<const double> logIndex,
                                           const std::vector<Production>& starts, double tolerance,
                                           const Job& job) const;

    DynamicDesign design_; ///< with the largest catch as the unit
    double largestCatch_;
    std::vector<std::vector<GridPoint>> grid_; ///< a row for each r and p, along K
};

} // namespace pesca::surplus
