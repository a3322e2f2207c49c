#pragma once

#include "core/fields/field_visitor.h"
#include "core/tradeoff/recruitment/curves.h"
#include "core/tradeoff/state/results.h"
#include "core/tradeoff/state/state.h"
#include <cmath>

/// The parameters of the stock, its fishery and its management, in the units of the file.
namespace pesca::tradeoff {

/// The state at the start of the first season.
struct Stock {
    double adultBiomassT = 8e6;
    double adultNumber = 3e11;
    double juvenileBiomassT = 2.6e6;
    int firstSeason = 1; ///< 1 is January to June
    std::optional<int> startYear;

    bool operator==(const Stock&) const = default;
};

struct Growth {
    double juvenileWeightG = 7.7;
    double fordAlphaG = 11.7;
    double fordRho = 0.817;
    double alphaSensitivity = 0;
    double rhoSensitivity = 0;

    bool operator==(const Growth&) const = default;
};

struct Mortality {
    double fraction = 0.34;
    double sensitivity = 0;
    /// τ, the log standard deviation of a factor of mean 1 on survival.
    double sigma = 0;

    bool operator==(const Mortality&) const = default;
};

enum class Response { Linear, Exponential };

struct Recruitment {
    double p1PerT = 111'000;
    double p2PerT = 1e-7;
    std::array<double, 2> seasonFactors{1, 1};
    Response response = Response::Linear;
    double sigma = 0;
    RecruitmentForm form = RecruitmentForm::Ricker;

    bool operator==(const Recruitment&) const = default;
};

struct Economy {
    double priceInterceptUsdPerT = 420;
    double priceSlopeUsdPerT2 = 3e-5;
    double effortCostUsd = 1.8e9;
    double discountFactor = 1;
    /// b: at 1 a tonne costs twice as much from half the stock, and at 0 the same.
    double stockElasticity = 1;
    /// The total biomass at which a season costs θ·F. It is set unless b is 1.
    std::optional<double> referenceBiomassT;

    bool operator==(const Economy&) const = default;
};

/// Shares count each replicate against its own unfished stock.
enum class BiomassMeasure { Tonnes, Share };

struct Objective {
    double biomassWeight = 0;
    std::optional<double> biomassValueUsdPerT;
    double catchVariabilityWeightUsd = 0;
    double biomassVariabilityWeightUsd = 0;
    BiomassMeasure biomassMeasure = BiomassMeasure::Tonnes;

    bool operator==(const Objective&) const = default;
};

struct ReferencePoints {
    double limitBiomassT = 4e6;
    double targetBiomassT = 5e6;
    double limitUnfishedShare = 0.2;

    /// The size of the stock, against that of the default values.
    double scale() const { return targetBiomassT / ReferencePoints().targetBiomassT; }
    bool operator==(const ReferencePoints&) const = default;
};

/// The error of the survey behind the advice where `survey_cv` is not set, since none is exact.
constexpr double usualSurveyCv = 0.15;

struct Management {
    std::optional<std::array<double, 2>> surveyCv;
    std::array<double, 2> quotaUptake{1, 1};
    std::optional<double> maxQuotaChange;
    std::optional<double> maxFraction;
    std::optional<double> maxRisk;
    double surveyBias = 1;
    double secondSurveyFactor = 1;

    /// What a survey sees of the stock on average, in a half of the year.
    double surveyFactor(int half) const {
        return surveyBias * (half == 1 ? secondSurveyFactor : 1);
    }

    double advisedSurveyCv(int half) const { return surveyCv ? (*surveyCv)[half] : usualSurveyCv; }
    /// Unless the error is set, a simulation takes the survey as exact.
    std::array<double, 2> simulatedSurveyCv() const {
        return surveyCv.value_or(std::array{0.0, 0.0});
    }
    bool operator==(const Management&) const = default;
};

/// Physical limits on the catch, which no management sets.
struct Fleet {
    std::optional<double> capacityT;
    std::optional<double> maxFractionCaught;
    bool operator==(const Fleet&) const = default;
};

/// The most that the anchoveta's fleet has caught of a survey.
constexpr double usualMaxFractionCaught = 0.7;

enum class DecisionStart { Fit, Survey };

struct DecisionSettings {
    /// It counts only where there is a fit.
    DecisionStart start = DecisionStart::Fit;
    /// This season's Q, where it is known.
    std::optional<double> currentQ;
    /// In place of the management's.
    std::optional<double> quotaUptake;
    std::optional<double> ownQuotaT;
    /// What the analysis of the same survey by length advised, and on what it rested.
    std::optional<double> lengthQuotaT;
    QString lengthAssumptions;

    bool operator==(const DecisionSettings&) const = default;
};

struct Simulation {
    int seasons = 200;
    int burnIn = 0;
    int replicates = 1000;
    std::uint64_t seed = 1;

    bool operator==(const Simulation&) const = default;
};

/// Under a fit it is the last survey, since simulations start from the fit's final stock.
void declare(FieldVisitor& visitor, Stock& stock, bool isFitted = false);
void declare(FieldVisitor& visitor, Growth& growth);
void declare(FieldVisitor& visitor, Mortality& mortality, bool isFitsPrior = false);
void declare(FieldVisitor& visitor, Recruitment& recruitment);
void declare(FieldVisitor& visitor, Economy& economy);
void declare(FieldVisitor& visitor, Objective& objective);
void declare(FieldVisitor& visitor, ReferencePoints& points, bool aRuleReadsTarget = false);
void declare(FieldVisitor& visitor, Management& management);
void declare(FieldVisitor& visitor, Fleet& fleet);
void declare(FieldVisitor& visitor, DecisionSettings& decision, bool isFitted);
void declare(FieldVisitor& visitor, Simulation& simulation, bool isRandom);

/// The cap on the advised fraction where `max_fraction` is not set. A simulation then has none.
constexpr double usualMaxFraction = 0.35;
/// The accepted risk where `max_risk` is not set.
constexpr double usualMaxRisk = 0.05;
/// Two seasons cost little, and a risk of 5% is then known to within about 0.15 points.
constexpr int leastDecisionReplicates = 20'000;

constexpr double tonnesPerGram = 1e-6;

/// m from the yearly rate M, and back.
inline double seasonalMortality(double perYear) {
    return -std::expm1(-perYear / 2);
}
inline double yearlyMortality(double fraction) {
    return -2 * std::log1p(-fraction);
}

} // namespace pesca::tradeoff
