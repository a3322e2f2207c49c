#include "core/length_survey/forecast.h"

#include "core/statistics/root.h"
#include "core/statistics/samples.h"

#include <numbers>

namespace pesca::length_survey {
namespace {

// Spawners fall almost in a line with the catch, so interpolating between so many errs by 1e-6.
constexpr int mortalitySteps = 160;
constexpr double normal95 = 1.6448536269514722;

} // namespace

SpawnerForecast::SpawnerForecast(const Scenario& scenario, const Environment& environment,
                                 const Job& job)
    : projection_(scenario, environment), logDeviation_(logDeviation(scenario.survey.cv)) {
    const NumberTable& numbers = scenario.survey.replicatesMillions;
    if (numbers.rows() == 0)
        return;
    const double scale = scenario.surveyScale();
    replicates_.assign(numbers.columns(), {std::vector<double>(mortalitySteps + 1),
                                           std::vector<double>(mortalitySteps + 1)});
    for (int step = 0; step <= mortalitySteps; ++step) {
        job.throwIfCancelled();
        const YieldPerClass yield = projection_.yieldUnder(
            mostFishingMortality * std::pow(double(step) / mortalitySteps, 3));
        std::vector<double> catchesT(numbers.columns());
        std::vector<double> spawnersT(numbers.columns());
        for (int row = 0; row < numbers.rows(); ++row) {
            for (int column = 0; column < numbers.columns(); ++column) {
                catchesT[column] += yield.catchT[row] * numbers.at(row, column);
                spawnersT[column] += yield.spawnersT[row] * numbers.at(row, column);
            }
        }
        for (int column = 0; column < numbers.columns(); ++column) {
            Replicate& replicate = replicates_[column];
            // Fishing harder may land less, by taking fish before they grow. The fleet stops
            // sooner.
            replicate.catchesT[step] =
                std::max(scale * catchesT[column], replicate.catchesT[std::max(step - 1, 0)]);
            replicate.spawnersT[step] = scale * spawnersT[column];
        }
    }
}

std::vector<double> SpawnerForecast::ofReplicates(double quotaT) const {
    return transformed(replicates_, [&](const Replicate& replicate) {
        const std::vector<double>& catches = replicate.catchesT;
        const auto step = std::size_t(std::ranges::lower_bound(catches, quotaT) - catches.begin());
        if (step == 0 || step == catches.size())
            return step == 0 ? replicate.spawnersT.front() : replicate.spawnersT.back();
        return std::lerp(replicate.spawnersT[step - 1], replicate.spawnersT[step],
                         (quotaT - catches[step - 1]) / (catches[step] - catches[step - 1]));
    });
}

double SpawnerForecast::ofMultiple(double factor, double quotaT) const {
    return factor * projection_.landing(quotaT / factor).spawnersT;
}

bool SpawnerForecast::medianReaches(double thresholdT, double quotaT) const {
    return (replicates_.empty() ? ofMultiple(1, quotaT) : medianOf(ofReplicates(quotaT))) >=
           thresholdT;
}

Spawners SpawnerForecast::spawnersAfter(double quotaT) const {
    if (replicates_.empty())
        return {ofMultiple(std::exp(-normal95 * logDeviation_), quotaT), ofMultiple(1, quotaT),
                ofMultiple(std::exp(normal95 * logDeviation_), quotaT)};
    std::vector<double> all = ofReplicates(quotaT);
    const Spread spread = spreadOf(all);
    return {spread.low90, spread.median, spread.high90};
}

double SpawnerForecast::riskBelow(double thresholdT, double quotaT) const {
    if (!replicates_.empty())
        return double(std::ranges::count_if(ofReplicates(quotaT),
                                            [&](double tonnes) { return tonnes < thresholdT; })) /
               double(replicates_.size());
    if (logDeviation_ == 0 || thresholdT == 0)
        return ofMultiple(1, quotaT) < thresholdT ? 1 : 0;
    // The stock that ends just at the threshold has the F at which catch / spawners = quota /
    // threshold.
    const auto spare = [&](double each) {
        const Season season = projection_.under(each);
        return quotaT * season.spawnersT - season.catchT * thresholdT;
    };
    const double mortality =
        quotaT > 0 ? lastWhere(spare, 0, mostFishingMortality, mortalityTolerance) : 0;
    const double factor = thresholdT / projection_.under(mortality).spawnersT;
    return std::erfc(-std::log(factor) / logDeviation_ / std::numbers::sqrt2) / 2;
}

} // namespace pesca::length_survey
