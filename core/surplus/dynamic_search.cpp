#include "core/surplus/dynamic_search.h"

#include "core/common/optimizer.h"
#include "core/statistics/root.h"
#include "core/statistics/summaries.h"

#include <array>

namespace pesca::surplus {
namespace {

/// No stock this small yields the largest catch, so it is never an active bound.
constexpr double minCapacityInCatches = 0.1;

double centredSquares(std::span<const double> logIndex, std::span<const double> logBiomass) {
    double logQ = 0;
    for (std::size_t i = 0; i < logIndex.size(); ++i)
        logQ += logIndex[i] - logBiomass[i];
    logQ /= double(logIndex.size());
    double squares = 0;
    for (std::size_t i = 0; i < logIndex.size(); ++i) {
        const double residual = logIndex[i] - logBiomass[i] - logQ;
        squares += residual * residual;
    }
    return squares;
}

// A simplex can flatten against a bound or in a valley, so a minimum counts only once a fresh
// simplex fails to improve on it.
Minimum minimizeUntilSettled(Minimization problem, Minimum best, const Job& job) {
    constexpr int maxRestarts = 20;
    problem.firstStep = 0.02;
    for (int restart = 0; restart < maxRestarts; ++restart) {
        problem.start = best.x;
        const Minimum again = minimize(problem, job);
        if (again.converged && best.value - again.value <= 1e-7 * best.value + 1e-14)
            return again;
        best = again;
    }
    best.converged = false;
    return best;
}

} // namespace

bool DynamicEstimate::growthRateAtBound() const {
    return production.r < 1.01 * minGrowthRate || production.r > 0.99 * maxGrowthRate;
}

DynamicSearch::DynamicSearch(DynamicDesign design, const Job& job)
    : design_(std::move(design)), largestCatch_(std::ranges::max(design_.catches)) {
    for (double& taken : design_.catches)
        taken /= largestCatch_;
    const std::vector<double> shapes =
        design_.shape ? std::vector{*design_.shape} : std::vector<double>{0, 1, 3, 8};
    const std::vector<double> fractions = design_.initialFraction
                                              ? std::vector{*design_.initialFraction}
                                              : std::vector{0.1, 0.25, 0.5, 0.85};
    for (const double p : shapes) {
        for (const double r : {0.012, 0.03, 0.06, 0.1, 0.15, 0.2, 0.27, 0.35, 0.45, 0.55, 0.7, 0.85,
                               1.0, 1.2, 1.4, 1.65, 1.9}) {
            job.throwIfCancelled();
            for (const double fraction : fractions)
                addGridRow({{.r = r, .p = p}, fraction});
        }
    }
}

// The search moves in ln r and ln K and, unless they are set, in ln(1 + p) and the start's log.
std::vector<double> DynamicSearch::toSearchPoint(const Stock& stock) const {
    std::vector<double> x{std::log(stock.production.r), std::log(stock.production.k)};
    if (!design_.shape)
        x.push_back(std::log1p(stock.production.p));
    if (!design_.initialFraction)
        x.push_back(std::log(stock.initialFraction));
    return x;
}

DynamicSearch::Stock DynamicSearch::fromSearchPoint(std::span<const double> x) const {
    return {{std::exp(x[0]), std::exp(x[1]), design_.shape ? *design_.shape : std::expm1(x[2])},
            design_.initialFraction ? *design_.initialFraction : std::exp(x.back())};
}

// False if the catches exhaust the stock.
bool DynamicSearch::fillLogBiomass(const Stock& stock, std::span<double> logBiomass) const {
    double biomass = stock.initialFraction * stock.production.k;
    std::size_t filled = 0;
    for (std::size_t year = 0; year < design_.catches.size() && biomass > 0; ++year) {
        const std::array ends{biomass, stock.production.next(biomass, design_.catches[year])};
        if (filled < logBiomass.size() && std::size_t(design_.indexed[filled]) == year) {
            logBiomass[filled] =
                std::log(biomassAfter(design_.indexed[filled] - double(year), ends));
            ++filled;
        }
        biomass = ends.back();
    }
    return biomass > 0;
}

void DynamicSearch::addGridRow(Stock stock) {
    const double top = std::log(maxCapacityInCatches);
    const auto survives = [&](double logCapacity) {
        stock.production.k = std::exp(logCapacity);
        return fillLogBiomass(stock, {});
    };
    const double cliff = lastWhere(survives, top, std::log(minCapacityInCatches), 1e-8);
    std::vector<GridPoint> row;
    for (const double logShare : evenlySpaced(std::log(1e-6), 0, 30)) {
        stock.production.k = std::exp(std::lerp(cliff, top, std::exp(logShare)));
        GridPoint point{stock, std::vector<double>(design_.indexed.size())};
        if (fillLogBiomass(stock, point.logBiomass))
            row.push_back(std::move(point));
    }
    if (!row.empty())
        grid_.push_back(std::move(row));
}

// At most one point from each row, so that the starts differ.
std::vector<DynamicSearch::Stock> DynamicSearch::bestOfGrid(std::span<const double> logIndex,
                                                            std::size_t count) const {
    std::vector<Stock> rows;
    for (const auto& row : grid_) {
        Stock& best = rows.emplace_back(Stock{.squares = HUGE_VAL});
        for (const auto& [stock, logBiomass] : row) {
            if (const double squares = centredSquares(logIndex, logBiomass); squares < best.squares)
                best = {stock.production, stock.initialFraction, 0, squares};
        }
    }
    std::ranges::stable_sort(rows, {}, &Stock::squares);
    rows.resize(std::min(count, rows.size()));
    return rows;
}

std::optional<DynamicEstimate> DynamicSearch::descend(std::span<const double> logIndex,
                                                      const std::vector<Stock>& starts,
                                                      double tolerance, const Job& job) const {
    std::vector<double> logBiomass(logIndex.size());
    Minimization problem{
        .objective =
            [&](std::span<const double> x, std::span<double> /*gradient*/) {
                return fillLogBiomass(fromSearchPoint(x), logBiomass)
                           ? centredSquares(logIndex, logBiomass)
                           : HUGE_VAL;
            },
        .lower = toSearchPoint({{minGrowthRate, minCapacityInCatches, 0}, minInitialFraction}),
        .upper = toSearchPoint({{maxGrowthRate, maxCapacityInCatches, maxShape}, 1}),
        .stepTolerance = tolerance,
        .maxEvaluations = 3000};
    Minimum best{.value = HUGE_VAL};
    for (const Stock& start : starts) {
        problem.start = toSearchPoint(start);
        if (Minimum found = minimize(problem, job); found.value < best.value)
            best = std::move(found);
    }
    if (best.x.empty())
        return {};
    best = minimizeUntilSettled(problem, best, job);
    if (!best.converged)
        return {};

    Stock estimate = fromSearchPoint(best.x);
    estimate.squares = best.value;
    fillLogBiomass(estimate, logBiomass);
    estimate.q = std::exp(mean(logIndex) - mean(logBiomass)) / largestCatch_;
    // The second test catches an index that starts only when the stock has settled again.
    estimate.unbounded =
        estimate.production.k > 0.99 * maxCapacityInCatches || standardDeviation(logBiomass) < 1e-4;
    estimate.production.k *= largestCatch_;
    return estimate;
}

std::optional<DynamicEstimate> DynamicSearch::fit(std::span<const double> logIndex,
                                                  const Job& job) const {
    return descend(logIndex, bestOfGrid(logIndex, 17), 1e-9, job);
}

std::optional<DynamicEstimate> DynamicSearch::refit(std::span<const double> logIndex,
                                                    const DynamicEstimate& similar,
                                                    const Job& job) const {
    std::vector<Stock> starts = bestOfGrid(logIndex, 1);
    starts.emplace_back(similar).production.k /= largestCatch_;
    return descend(logIndex, starts, 1e-5, job);
}

} // namespace pesca::surplus
