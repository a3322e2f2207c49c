#include "core/statistics/summaries.h"

#include "core/statistics/least_squares.h"
#include <algorithm>
#include <cmath>
#include <numeric>

namespace pesca {
namespace {

// The quantile at a fractional rank, where everything before `from` is already smaller.
double valueAtRank(std::span<double> values, std::size_t from, double rank) {
    const auto below = values.begin() + std::ptrdiff_t(rank);
    std::nth_element(values.begin() + std::ptrdiff_t(from), below, values.end());
    const double fraction = rank - std::floor(rank);
    if (fraction == 0 || std::isinf(*below))
        return *below;
    return *below + fraction * (*std::min_element(below + 1, values.end()) - *below);
}

} // namespace

double mean(std::span<const double> values) {
    return values.empty()
               ? 0
               : std::accumulate(values.begin(), values.end(), 0.0) / double(values.size());
}

double standardDeviation(std::span<const double> values) {
    if (values.size() < 2)
        return 0;
    const double centre = mean(values);
    double squares = 0;
    for (const double value : values)
        squares += (value - centre) * (value - centre);
    return std::sqrt(squares / double(values.size() - 1));
}

double Estimate::margin() const {
    return count > 1 ? studentCritical(count - 1) * standardError : 0;
}

Estimate estimateMean(std::span<const double> values) {
    if (values.empty())
        return {};
    return {mean(values), standardDeviation(values) / std::sqrt(double(values.size())),
            int(values.size())};
}

bool varies(std::span<const double> values) {
    if (values.empty())
        return false;
    const auto [least, most] = std::ranges::minmax(values);
    return most - least > 1e-12 * std::max(std::abs(least), std::abs(most));
}

double quantile(std::span<double> values, double probability) {
    return valueAtRank(values, 0, probability * double(values.size() - 1));
}

Spread spreadOf(std::span<double> values) {
    std::size_t from = 0;
    const auto next = [&](double probability) {
        const double rank = probability * double(values.size() - 1);
        const double value = valueAtRank(values, from, rank);
        from = std::size_t(rank);
        return value;
    };
    return {next(0.05), next(0.25), next(0.5), next(0.75), next(0.95)};
}

Interval centralInterval(std::span<double> values, double level) {
    return {quantile(values, (1 - level) / 2), quantile(values, (1 + level) / 2)};
}

double autocorrelation(std::span<const double> deviations, std::span<const int> times) {
    double products = 0;
    for (std::size_t index = 1; index < deviations.size(); ++index) {
        if (times.empty() || times[index] == times[index - 1] + 1)
            products += deviations[index] * deviations[index - 1];
    }
    return products /
           std::inner_product(deviations.begin(), deviations.end(), deviations.begin(), 0.0);
}

std::vector<double> evenlySpaced(double first, double last, int count) {
    std::vector<double> values(count, first);
    for (int i = 1; i < count; ++i)
        values[i] = std::lerp(first, last, double(i) / (count - 1));
    return values;
}

double logDeviation(double cv) {
    return std::sqrt(std::log1p(cv * cv));
}

} // namespace pesca
