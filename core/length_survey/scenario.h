#pragma once

#include "core/fields/about.h"

/// This season's quota from a survey's abundance at length. See docs/models/length-survey.md.
namespace pesca::length_survey {

constexpr int mostClasses = 500;
constexpr int mostReplicates = 2000;
constexpr int mostMonths = 24;

struct Survey {
    /// The marks of classes of equal width.
    std::vector<double> lengthsCm;
    std::vector<double> numbersMillions;
    double cv = 0.1;
    /// If set, every number is scaled so that the survey weighs this much.
    std::optional<double> officialBiomassT;
    /// A row for each class and a column for each bootstrap replicate. They replace the CV.
    NumberTable replicatesMillions;

    bool operator==(const Survey&) const = default;
};

struct Biology {
    double weightA = 0.0036;
    double weightB = 3.2189;
    double maturityL50Cm = 11.18;
    double maturitySlopePerCm = 1.88;
    double juvenileLengthCm = 12;

    double weightG(double lengthCm) const;
    double maturity(double lengthCm) const;
    bool operator==(const Biology&) const = default;
};

struct Fleet {
    double selectivityL50Cm = 11.57;
    double selectivityL75Cm = 12.41;
    /// For each month from the survey to the spawning. Only the proportions count.
    std::vector<double> monthlyEffort{0.21, 0.37, 0.29, 0.13, 0};

    double selectivity(double lengthCm) const;
    bool operator==(const Fleet&) const = default;
};

struct AdviceRule {
    double targetBiomassT = 5e6;
    double limitBiomassT = 4e6;
    double maxFraction = 0.35;
    std::optional<double> maxRisk;

    bool operator==(const AdviceRule&) const = default;
};

struct TableChoice {
    double step = 0.05;
    std::optional<double> ownQuotaT;

    bool operator==(const TableChoice&) const = default;
};

struct Environment {
    QString name;
    double growthKPerYear = 0.83;
    double lInfinityCm = 19.21;
    /// Where each size group after the first starts.
    std::vector<double> mortalityFromCm{8, 12};
    std::vector<double> mortalityPerYear{1.29, 0.92, 0.83};
    double weight = 1;

    double mortalityAt(double lengthCm) const;
    bool operator==(const Environment&) const = default;
};

struct Scenario {
    static constexpr auto kind = "length-survey";

    About about;
    Survey survey;
    Biology biology;
    Fleet fleet;
    AdviceRule advice;
    TableChoice table;
    std::vector<Environment> environments{{"Neutro"}};

    /// What the survey's numbers are multiplied by, to weigh the official total.
    double surveyScale() const;
    /// After that scaling.
    double surveyBiomassT() const;
    double largestLInfinityCm() const;
    bool operator==(const Scenario&) const = default;
};

void declareFields(FieldVisitor& visitor, Scenario& scenario);
void checkRules(const Scenario& scenario);
std::vector<Problem> findUnitSlips(const Scenario& scenario);

} // namespace pesca::length_survey
