#pragma once

#include "core/age_structured/scenario.h"
#include "core/common/job.h"
#include "core/length_survey/scenario.h"
#include "core/own_stock/questions.h"
#include "core/tradeoff/scenario.h"
#include "core/viability/scenario.h"

/// Each `derive` needs every required answer, which scenarioFrom sees to. It writes in the notes
/// what it assumes without asking.
namespace pesca::own_stock {

struct TradeoffAnswers {
    static constexpr auto kind = "tradeoff:answers";
    About about;
    /// Biomasses and the mean weight are of adults.
    Answer presentT;
    Answer adultWeightG;
    Answer mortalityPerYear;
    Answer pricePerT;
    Answer costPerT;

    Answer unfishedT;
    Answer steepness;
    Answer growthKPerYear;
    Answer juvenileWeightG;
    Answer recruitmentCv;
    Answer limitT;
    Answer targetT;

    bool operator==(const TradeoffAnswers&) const = default;
};

void declareFields(FieldVisitor& visitor, TradeoffAnswers& answers);
void checkRules(const TradeoffAnswers& answers);
std::vector<Problem> findUnitSlips(const TradeoffAnswers& answers);
tradeoff::Scenario derive(const TradeoffAnswers& answers);

/// They hold no survey, which can only be read once the weight at length is known.
struct LengthAnswers {
    static constexpr auto kind = "length-survey:answers";
    About about;
    Answer weightA;
    Answer weightB;
    Answer lInfinityCm;
    Answer growthKPerYear;
    Answer mortalityPerYear;
    Answer monthsToSpawning;
    Answer maturityL50Cm;
    Answer selectivityL50Cm;
    Answer targetT;
    Answer limitT;

    Answer maturityL95Cm;
    Answer selectivityL75Cm;
    Answer juvenileLengthCm;
    Answer maxFraction;
    Answer surveyCv;

    bool operator==(const LengthAnswers&) const = default;
};

void declareFields(FieldVisitor& visitor, LengthAnswers& answers);
void checkRules(const LengthAnswers& answers);
std::vector<Problem> findUnitSlips(const LengthAnswers& answers);
length_survey::Scenario derive(const LengthAnswers& answers);

struct AgeAnswers {
    static constexpr auto kind = "age-structured:answers";
    About about;
    /// Each column is empty until it is given.
    age_structured::Stock stock{{}, {}, {}, {}, true};
    std::vector<double> selectivity;
    QString currency = "US$";
    Answer pricePerT;
    Answer costPerT;
    Answer presentFishing;

    Answer recruitsMillions;
    Answer recruitmentCv;
    Answer discountRate;

    bool operator==(const AgeAnswers&) const = default;
};

void declareFields(FieldVisitor& visitor, AgeAnswers& answers);
void checkRules(const AgeAnswers& answers);
std::vector<Problem> findUnitSlips(const AgeAnswers& answers);
age_structured::Scenario derive(const AgeAnswers& answers);

struct ViabilityAnswers {
    static constexpr auto kind = "viability:answers";
    enum class Basis { Table, Answers };

    About about;
    viability::BySpecies<QString> names;
    viability::BySpecies<Answer> presentT;
    viability::BySpecies<Answer> minBiomassT;
    viability::BySpecies<Answer> minCatchT;
    viability::Observations data;
    Basis basis = Basis::Table;

    Answer preyCapacityT;
    Answer preyGrowthPerYear;
    /// Tonnes of prey a year, by a tonne of predator.
    Answer ration;
    /// The predator's, as is the catch.
    Answer mortalityPerYear;
    Answer sustainedCatchT;

    bool operator==(const ViabilityAnswers&) const = default;
};

void declareFields(FieldVisitor& visitor, ViabilityAnswers& answers);
void checkRules(const ViabilityAnswers& answers);
std::vector<Problem> findUnitSlips(const ViabilityAnswers& answers);
viability::Scenario derive(const ViabilityAnswers& answers, const Job& job);

} // namespace pesca::own_stock
