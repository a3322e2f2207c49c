#pragma once

#include "core/age_structured/harvest.h"

namespace pesca::age_structured {

/// What a plan did on one path.
struct PathRecord {
    PathOptimum optimum;
    double value = 0;
    double cost = 0;
    std::vector<double> catchT;
    std::vector<double> biomassT;
    std::vector<double> spawningT;
    std::vector<double> numbersMillions;
};

/// Throws InputError if the stock or its value overflows.
PathRecord recordPath(Model& model, PathOptimum optimum);

/// Gathers the paths of one way of fishing.
class PathAccumulator {
public:
    explicit PathAccumulator(const Scenario& scenario);

    /// What it holds for each path, to check against the limit on memory.
    static double bytesPerPath(const Scenario& scenario);

    void add(PathRecord record);
    Harvest summary() const;

private:
    const Scenario& scenario_;
    Harvest running_; ///< the counts, and the sums that summary() turns into means
    std::vector<double> costs_;
    std::vector<double> meanRecruits_;
    /// By path, then year.
    std::vector<std::vector<double>> fishing_;
    std::vector<std::vector<double>> catchT_;
    std::vector<std::vector<double>> biomassT_;
    std::vector<std::vector<double>> spawningT_;
};

} // namespace pesca::age_structured
