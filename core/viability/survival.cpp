#include "core/viability/survival.h"

#include <Eigen/Core>

#include <cmath>
#include <numbers>

namespace pesca::viability {
namespace {

using RowMatrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

// Luck beyond this many standard deviations is ignored.
constexpr double luckiest = 5;

GridAxis withNodesBelow(GridAxis axis, double sigma) {
    const double threshold = axis.nodes.front();
    if (threshold == 0 || sigma == 0)
        return axis;
    const double step = std::log(axis.nodes[1] / threshold);
    const double depth = std::max(luckiest * sigma, step);
    const int count = int(std::min(60.0, std::ceil(depth / step)));
    for (int below = 1; below <= count; ++below)
        axis.nodes.insert(axis.nodes.begin(), threshold * std::exp(-depth * below / count));
    return axis;
}

double probabilityUnder(double limit, double escapement, double sigma) {
    if (sigma == 0 || escapement == 0 || limit == 0)
        return escapement < limit ? 1 : 0;
    const double score = std::log(limit / escapement) / sigma + sigma / 2;
    return 0.5 * std::erfc(-score / std::numbers::sqrt2);
}

// The first cell starts exactly at the threshold, and the last has no end.
std::vector<double> landingProbabilities(const GridAxis& escapements, const GridAxis& states,
                                         double sigma) {
    std::vector<double> rows;
    for (const double escapement : escapements.nodes) {
        double before = probabilityUnder(states.nodes.front(), escapement, sigma);
        for (int node = 0; node < states.size(); ++node) {
            const double upTo =
                node + 1 == states.size()
                    ? 1
                    : probabilityUnder((states.nodes[node] + states.nodes[node + 1]) / 2,
                                       escapement, sigma);
            rows.push_back(upTo - before > 1e-15 ? upTo - before : 0); // denormals are slow
            before = upTo;
        }
    }
    return rows;
}

struct WeightedSpan {
    double weight = 0;
    int first = 0;
    int last = 0;
};

// An interval whose ends are between nodes, as the mean over every shift of less than a cell of
// the nodes that its ends round down to. This interpolates linearly in each end.
std::array<WeightedSpan, 3> spansOf(Interval positions) {
    const int first = int(positions.low);
    const int last = int(positions.high);
    const double low = positions.low - first;
    const double high = positions.high - last;
    return {{{1 - std::max(low, high), first, last},
             {std::abs(high - low), low > high ? first + 1 : first, low > high ? last : last + 1},
             {std::min(low, high), first + 1, last + 1}}};
}

template <class Maximum>
double interpolate(const Box& positions, const Maximum& maximum) {
    double sum = 0;
    for (const WeightedSpan& rows : spansOf(positions.predator)) {
        for (const WeightedSpan& columns : spansOf(positions.prey)) {
            if (rows.weight > 0 && columns.weight > 0)
                sum += rows.weight * columns.weight * maximum(columns, rows);
        }
    }
    return sum;
}

} // namespace

Survival::Survival(const Fishery& fishery, BySpecies<double> sigma, int cells)
    : fishery_(fishery), states_(fishery, cells, std::exp(-luckiest * sigma.prey)),
      escapements_{withNodesBelow(states_.axes.prey, sigma.prey),
                   withNodesBelow(states_.axes.predator, sigma.predator)},
      best_(escapements_.prey.size(), escapements_.predator.size(),
            fishery.maxEffort.prey ? escapements_.prey.size() : 1,
            fishery.maxEffort.predator ? escapements_.predator.size() : 1) {
    for (const Species species : bothSpecies)
        landing_[species] =
            landingProbabilities(escapements_[species], states_.axes[species], sigma[species]);
    for (int node = 0; node < cells * cells; ++node)
        nodeReaches_.push_back(positionsFrom(states_.node(node % cells, node / cells)));
    averageOverNoise(std::vector<double>(nodeReaches_.size(), 1));
}

std::optional<Box> Survival::positionsFrom(Tonnes state) const {
    std::optional<Box> reach = reachFrom(fishery_, state);
    if (!reach)
        return {};
    for (const Species species : bothSpecies) {
        const GridAxis& axis = escapements_[species];
        Interval& span = (*reach)[species];
        if (axis.lastUpTo(span.high) < 0)
            return {};
        // Without a cap every lower escapement is within reach, and best_ holds running maxima.
        span = {axis.positionOf(fishery_.maxEffort[species] ? span.low : span.high),
                axis.positionOf(span.high)};
    }
    return reach;
}

void Survival::averageOverNoise(const std::vector<double>& values) {
    const int cells = states_.axes.prey.size();
    const int columns = escapements_.prey.size();
    const int rows = escapements_.predator.size();
    const RowMatrix overPredator = RowMatrix::Map(landing_.predator.data(), rows, cells) *
                                   RowMatrix::Map(values.data(), cells, cells);
    RowMatrix best =
        overPredator * RowMatrix::Map(landing_.prey.data(), columns, cells).transpose();
    expected_.assign(best.data(), best.data() + best.size());
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            double& value = best(row, column);
            if (column > 0 && !fishery_.maxEffort.prey)
                value = std::max(value, best(row, column - 1));
            if (row > 0 && !fishery_.maxEffort.predator)
                value = std::max(value, best(row - 1, column));
        }
    }
    best_.assign(best.data());
}

double Survival::bestWithin(const Box& positions) const {
    const double best =
        interpolate(positions, [&](const WeightedSpan& columns, const WeightedSpan& rows) {
            return best_.within(columns.first, columns.last, rows.first, rows.last);
        });
    return best < 1e-20 ? 0 : std::min(best, 1.0);
}

void Survival::addYear() {
    std::vector<double> values;
    values.reserve(nodeReaches_.size());
    for (const std::optional<Box>& positions : nodeReaches_)
        values.push_back(positions ? bestWithin(*positions) : 0);
    averageOverNoise(values);
}

double Survival::probability(Tonnes state) const {
    const std::optional<Box> positions = positionsFrom(state);
    return positions ? bestWithin(*positions) : 0;
}

std::optional<Tonnes> Survival::bestCatches(Tonnes state) const {
    const std::optional<Box> reach = reachFrom(fishery_, state);
    if (!reach)
        return {};
    const auto expectedAt = [&](const WeightedSpan& column, const WeightedSpan& row) {
        return expected_[std::size_t(row.first) * escapements_.prey.size() + column.first];
    };
    // The interpolated probability peaks at a node or at an end of the reach.
    struct Choice {
        double left = 0;
        Interval position;
    };
    BySpecies<std::vector<Choice>> choices;
    for (const Species species : bothSpecies) {
        const GridAxis& axis = escapements_[species];
        for (const double node : axis.nodes) {
            const double left = std::clamp(node, (*reach)[species].low, (*reach)[species].high);
            if (choices[species].empty() || choices[species].back().left != left) {
                const double position = axis.positionOf(left);
                choices[species].push_back({left, {position, position}});
            }
        }
    }
    Tonnes best{reach->prey.high, reach->predator.high};
    double highest = 0;
    for (const Choice& predator : choices.predator) {
        for (const Choice& prey : choices.prey) {
            if (const double value = interpolate({prey.position, predator.position}, expectedAt);
                value > highest) {
                highest = value;
                best = {prey.left, predator.left};
            }
        }
    }
    return fishery_.model.unfished(state) - best;
}

} // namespace pesca::viability
