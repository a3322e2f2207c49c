#include "core/length_survey/projection.h"

#include "core/common/errors.h"
#include "core/common/tr.h"
#include "core/length_survey/plausibility.h"
#include "core/statistics/root.h"

#include <numeric>

namespace pesca::length_survey {

Projection::Projection(const Scenario& scenario, const Environment& environment)
    : lengthsCm_(scenario.survey.lengthsCm), surveyed_(scenario.survey.numbersMillions),
      effortShares_(scenario.fleet.monthlyEffort) {
    requireUsableSurvey(scenario);
    const double width = (lengthsCm_.back() - lengthsCm_.front()) / double(lengthsCm_.size() - 1);
    const double start = lengthsCm_.front() - width / 2;
    const double largest = scenario.largestLInfinityCm();
    if ((largest - start) / width > 4 * mostClasses)
        throw InputError(Tr::tr("The classes are too narrow to reach the asymptotic length. Check "
                                "the units of both."),
                         {"survey.length_cm"});
    while (lengthsCm_.back() + width / 2 <= largest)
        lengthsCm_.push_back(lengthsCm_.front() + width * double(lengthsCm_.size()));
    surveyed_.resize(lengthsCm_.size());
    juvenileClasses_ = std::ranges::lower_bound(lengthsCm_, scenario.biology.juvenileLengthCm) -
                       lengthsCm_.begin();
    const double scale = scenario.surveyScale();
    for (double& number : surveyed_)
        number *= scale;
    const double effort = std::reduce(effortShares_.begin(), effortShares_.end());
    for (double& share : effortShares_)
        share /= effort;

    const double shrinking = std::exp(-environment.growthKPerYear / 12);
    // Where an edge grows to, counted in classes. Fish longer than L∞ keep their length.
    const auto grown = [&, limit = (environment.lInfinityCm - start) / width](std::size_t edge) {
        return std::max(double(edge), limit - (limit - double(edge)) * shrinking);
    };
    const std::size_t last = lengthsCm_.size() - 1;
    for (const double length : lengthsCm_) {
        weightsG_.push_back(scenario.biology.weightG(length));
        spawningWeightsG_.push_back(weightsG_.back() * scenario.biology.maturity(length));
        selectivity_.push_back(scenario.fleet.selectivity(length));
        halfMonthSurvival_.push_back(std::exp(-environment.mortalityAt(length) / 24));
        const double low = grown(moves_.size());
        const double high = grown(moves_.size() + 1);
        const auto lower = std::size_t(low);
        moves_.push_back({std::min(lower, last), std::min(lower + 1, last),
                          std::min(1.0, (double(lower) + 1 - low) / (high - low))});
    }
    const auto rise = [&](double mortality) {
        return under(mortality + 1e-3).catchT - under(mortality).catchT;
    };
    if (rise(mostFishingMortality) < 0)
        bestMortality_ = lastWhere(rise, 0, mostFishingMortality, mortalityTolerance);
    mostCatchT_ = under(bestMortality_).catchT;
}

std::pair<double, double> Projection::monthOf(std::size_t index, double fishingMortality) const {
    const double half = halfMonthSurvival_[index];
    const double caught = -half * std::expm1(-fishingMortality * selectivity_[index]);
    return {caught, (half - caught) * half};
}

Season Projection::under(double fishingMortality) const {
    const std::size_t classes = lengthsCm_.size();
    Season season{.fishingMortality = fishingMortality,
                  .caught = std::vector<double>(classes),
                  .atSpawning = surveyed_};
    std::vector<double> next;
    for (const double share : effortShares_) {
        next.assign(classes, 0);
        for (std::size_t index = 0; index < classes; ++index) {
            const double millions = season.atSpawning[index];
            const auto [caught, surviving] = monthOf(index, fishingMortality * share);
            const Move& move = moves_[index];
            season.caught[index] += millions * caught;
            next[move.lower] += millions * surviving * move.lowerShare;
            next[move.upper] += millions * surviving * (1 - move.lowerShare);
        }
        season.atSpawning.swap(next);
    }
    season.catchT =
        std::inner_product(weightsG_.begin(), weightsG_.end(), season.caught.begin(), 0.0);
    season.spawnersT = std::inner_product(spawningWeightsG_.begin(), spawningWeightsG_.end(),
                                          season.atSpawning.begin(), 0.0);
    return season;
}

Season Projection::landing(double quotaT) const {
    if (quotaT == 0)
        return under(0);
    if (mostCatchT_ < quotaT * (1 - 1e-6))
        return under(mostFishingMortality);
    const auto excess = [&](double mortality) { return under(mortality).catchT - quotaT; };
    return under(lastWhere(excess, bestMortality_, 0, mortalityTolerance));
}

JuvenileShares Projection::juvenilesAmong(const std::vector<double>& millions) const {
    const auto tonnesBefore = [&](auto end) {
        return std::inner_product(millions.begin(), end, weightsG_.begin(), 0.0);
    };
    const auto adults = millions.begin() + juvenileClasses_;
    if (tonnesBefore(millions.end()) <= 0)
        return {};
    return {std::reduce(millions.begin(), adults) / std::reduce(millions.begin(), millions.end()),
            tonnesBefore(adults) / tonnesBefore(millions.end())};
}

// The same steps, backwards from the spawning.
YieldPerClass Projection::yieldUnder(double fishingMortality) const {
    YieldPerClass later{std::vector<double>(lengthsCm_.size()), spawningWeightsG_};
    YieldPerClass now = later;
    for (std::size_t month = effortShares_.size(); month-- > 0;) {
        for (std::size_t index = 0; index < lengthsCm_.size(); ++index) {
            const auto [caught, surviving] =
                monthOf(index, fishingMortality * effortShares_[month]);
            const auto onceGrown = [&move = moves_[index]](const std::vector<double>& tonnes) {
                return std::lerp(tonnes[move.upper], tonnes[move.lower], move.lowerShare);
            };
            now.catchT[index] = caught * weightsG_[index] + surviving * onceGrown(later.catchT);
            now.spawnersT[index] = surviving * onceGrown(later.spawnersT);
        }
        std::swap(now, later);
    }
    return later;
}

} // namespace pesca::length_survey
