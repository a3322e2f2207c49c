#pragma once

#include "core/fields/about.h"

/// Ages count from 0. Years count from 1 in a scenario, and from 0 in every vector.
namespace pesca::age_structured {

constexpr double tonnesPerMillionKg = 1000;

/// The stock in year 1, by age.
struct Stock {
    std::vector<double> numbersMillions{1000, 600, 400};
    std::vector<double> weightsKg{0.05, 0.1, 0.15};
    std::vector<double> maturity{0, 0.5, 1};
    std::vector<double> naturalMortality{0.2}; ///< one for all ages, or one for each
    bool plusGroup = false;                    ///< the survivors of the last age stay in it

    int ages() const { return int(numbersMillions.size()); }
    double mortalityAt(int age) const {
        return naturalMortality[naturalMortality.size() == 1 ? 0 : age];
    }
    double biomassT() const;
    /// It passes over an age that a column lacks, as while the table is being typed.
    double spawningT() const;
    /// The numbers that so many recruits a year lead to, at the same weights.
    Stock unfishedUnder(double recruitsMillions) const;
    bool operator==(const Stock&) const = default;
};

enum class GrowthType { ConstantGain, WeightsAtAge };

struct Growth {
    GrowthType type = GrowthType::ConstantGain;
    double gainKg = 0.05;
    double gainSensitivityKg = 0;

    bool operator==(const Growth&) const = default;
};

enum class RecruitmentType { Fixed, Ricker, Random };

/// The parameters of the other types may be set too: the six scenarios use them.
struct Recruitment {
    RecruitmentType type = RecruitmentType::Fixed;
    std::optional<double> meanMillions;
    std::optional<double> sdMillions;
    std::optional<double> rickerAlpha; ///< millions per million t
    std::optional<double> rickerBeta;  ///< per million t

    bool hasParametersOf(RecruitmentType wanted) const;
    bool operator==(const Recruitment&) const = default;
};

struct SelectivityPeriod {
    int fromYear = 1;
    std::vector<double> values;

    bool operator==(const SelectivityPeriod&) const = default;
};

struct Economy {
    double pricePerKg = 0;
    double pricePerKg2 = 0;
    double effortCostMillions = 0;
    double discountRate = 0.05;

    bool operator==(const Economy&) const = default;
};

/// min·f[t] ≤ f[t+1] ≤ max·f[t]
struct ChangeLimits {
    std::optional<double> min;
    std::optional<double> max;

    bool any() const { return min || max; }
    bool operator==(const ChangeLimits&) const = default;
};

struct Constraints {
    double maxFishingMortality = 10;
    double finalSpawningBiomassT = 0;
    ChangeLimits change;

    bool operator==(const Constraints&) const = default;
};

struct Simulation {
    int years = 100;
    std::optional<int> startYear;
    std::optional<int> meanFromYear;
    std::optional<int> meanToYear;
    int replicates = 1000;
    std::uint64_t seed = 1;
    int searchPatience = 6;

    int firstMeanYear() const { return meanFromYear.value_or(1); }
    int lastMeanYear() const { return meanToYear.value_or(years); }
    bool operator==(const Simulation&) const = default;
};

/// The alternatives of the eight combinations. What is not set follows from the scenario.
struct CombinationOptions {
    std::optional<double> constantPricePerKg;
    std::optional<double> pricePerKg2;
    int knifeEdgeAge = 1;
    std::optional<double> constantMortality;
    std::optional<double> youngestMortality;
    std::optional<double> oldestMortality;

    bool operator==(const CombinationOptions&) const = default;
};

struct Scenario {
    static constexpr auto kind = "age-structured";
    About about;
    QString currency = "US$";
    Stock stock;
    Growth growth;
    Recruitment recruitment;
    double zooplanktonVolatility = 0;
    std::vector<SelectivityPeriod> selectivity{{1, {0, 1, 1}}};
    Economy economy;
    Constraints constraints;
    Simulation simulation;

    CombinationOptions combinations;
    /// Of SF, SC and SR, where the scenario's own zooplankton is steady.
    double stochasticVolatility = 2;
    std::optional<double> highestConstantMortality;
    std::vector<double> historicalMortality;
    /// The limits whose shadow cost is wanted, as shares of last year's fishing mortality.
    std::vector<double> yearlyChanges{0.25, 0.1, 0.05, 0.02};

    bool isRandom() const {
        const bool feelsZooplankton =
            growth.gainSensitivityKg != 0 || recruitment.type == RecruitmentType::Ricker;
        return (zooplanktonVolatility > 0 && feelsZooplankton) ||
               (recruitment.type == RecruitmentType::Random &&
                recruitment.sdMillions.value_or(0) > 0);
    }
    /// The period in force in a year.
    const SelectivityPeriod& selectivityIn(int year) const {
        return std::ranges::upper_bound(selectivity, year, {}, &SelectivityPeriod::fromYear)[-1];
    }
    int paths() const { return isRandom() ? simulation.replicates : 1; }
    bool operator==(const Scenario&) const = default;
};

void declareFields(FieldVisitor& visitor, Scenario& scenario);
void checkRules(const Scenario& scenario);
std::vector<Problem> findUnitSlips(const Scenario& scenario);

/// Doubts about a last age that looks like a plus group, and is not declared as one.
Notes checkPlausibility(const Scenario& scenario);

} // namespace pesca::age_structured
