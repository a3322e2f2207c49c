#pragma once

#include "core/length_survey/scenario.h"

namespace pesca::length_survey {

/// The fleet can fish no harder than this over the season.
constexpr double mostFishingMortality = 20;
/// To which an F is solved for.
constexpr double mortalityTolerance = 1e-12;

/// A stock taken from its survey to its spawning. Numbers are in millions, by class.
struct Season {
    double fishingMortality = 0;
    double catchT = 0;
    double spawnersT = 0;
    std::vector<double> caught;
    std::vector<double> atSpawning;
};

/// What one million fish of each class give, in tonnes. The model is linear in the numbers.
struct YieldPerClass {
    std::vector<double> catchT;
    std::vector<double> spawnersT;
};

/// Both are zero where there are no fish.
struct JuvenileShares {
    double byNumber = 0;
    double byWeight = 0;
};

/// The monthly model in one environment.
class Projection {
public:
    /// Throws InputError as requireUsableSurvey does, or if growth would need too many classes.
    Projection(const Scenario& scenario, const Environment& environment);

    /// The survey's, extended past the largest L∞; and its scaled numbers in them.
    const std::vector<double>& lengthsCm() const { return lengthsCm_; }
    const std::vector<double>& surveyed() const { return surveyed_; }
    const std::vector<double>& weightsG() const { return weightsG_; }

    Season under(double fishingMortality) const;
    /// The most that any F lands. A larger F may land less, by taking fish before they grow.
    double mostCatchT() const { return mostCatchT_; }
    /// Under the least F that lands the quota, or the largest if none does.
    Season landing(double quotaT) const;
    YieldPerClass yieldUnder(double fishingMortality) const;
    JuvenileShares juvenilesAmong(const std::vector<double>& millions) const;

private:
    /// A class's survivors never spread wider as they grow, so they reach two classes at most.
    struct Move {
        std::size_t lower = 0;
        std::size_t upper = 0;
        double lowerShare = 1;
    };

    /// The shares of a class that a month's fishing mortality catches, and that outlive the month.
    std::pair<double, double> monthOf(std::size_t index, double fishingMortality) const;

    std::vector<double> lengthsCm_;
    std::vector<double> surveyed_;
    std::vector<double> weightsG_;
    std::vector<double> spawningWeightsG_;
    std::vector<double> selectivity_;
    std::vector<double> halfMonthSurvival_;
    std::vector<Move> moves_;
    std::ptrdiff_t juvenileClasses_ = 0;
    std::vector<double> effortShares_;
    double bestMortality_ = mostFishingMortality;
    double mostCatchT_ = 0;
};

} // namespace pesca::length_survey
