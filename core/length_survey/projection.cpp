#include "core/length_survey/projection.h"

#include "core/common/errors.h"
#include "core/common/tr.h"

#include <numeric>
#include <utility>

namespace pesca::length_survey {

Projection::Projection(const Scenario& scenario, const Environment& environment)
    : lengthsCm_(scenario.survey.lengthsCm), surveyed_(scenario.survey.numbersMillions),
      effortShares_(scenario.fleet.monthlyEffort) {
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
    const auto fall = [&](double mortality) {
        return under(mortality).catchT - under(mortality + 1e-3).catchT;
    };
    if (fall(mostFishingMortality) > 0)
        bestMortality_ = fishingMortalityWhere(fall);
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
            const double exposed = season.atSpawning[index] * halfMonthSurvival_[index];
            const double caught =
                -exposed * std::expm1(-fishingMortality * share * selectivity_[index]);
            const double survivors = (exposed - caught) * halfMonthSurvival_[index];
            const Move& move = moves_[index];
            season.caught[index] += caught;
            next[move.lower] += survivors * move.lowerShare;
            next[move.upper] += survivors * (1 - move.lowerShare);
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
    Season season = under(fishingMortalityWhere(
        [&](double mortality) { return under(mortality).catchT - quotaT; }, bestMortality_));
    return season.catchT < quotaT * (1 - 1e-6) && bestMortality_ < mostFishingMortality
               ? under(mostFishingMortality)
               : season;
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
            const double half = halfMonthSurvival_[index];
            const double caught =
                -half * std::expm1(-fishingMortality * effortShares_[month] * selectivity_[index]);
            const Move& move = moves_[index];
            const auto ofSurvivors = [&](const std::vector<double>& tonnes) {
                return (half - caught) * half *
                       std::lerp(tonnes[move.upper], tonnes[move.lower], move.lowerShare);
            };
            now.catchT[index] = caught * weightsG_[index] + ofSurvivors(later.catchT);
            now.spawnersT[index] = ofSurvivors(later.spawnersT);
        }
        std::swap(now, later);
    }
    return later;
}

// False position with the Illinois correction, from the first of a few rising steps that brackets
// it.
double fishingMortalityWhere(const std::function<double(double)>& rising, double most) {
    double low = 0;
    double atLow = rising(low);
    if (atLow >= 0)
        return 0;
    double high = 0;
    double atHigh = 0;
    for (const double step : {0.5, 2.0, 6.0, mostFishingMortality}) {
        high = std::min(step, most);
        atHigh = rising(high);
        if (atHigh >= 0)
            break;
        low = high;
        atLow = atHigh;
    }
    const double enough = 1e-12 * (atHigh - atLow);
    double middle = high;
    for (int tries = 0, side = 0; tries < 100 && low < high; ++tries) {
        middle = (low * atHigh - high * atLow) / (atHigh - atLow);
        const double value = rising(middle);
        if (std::abs(value) <= enough)
            break;
        const int own = value > 0 ? 1 : -1;
        (own > 0 ? high : low) = middle;
        (own > 0 ? atHigh : atLow) = value;
        if (std::exchange(side, own) == own)
            (own > 0 ? atLow : atHigh) /= 2;
    }
    return middle;
}

} // namespace pesca::length_survey
