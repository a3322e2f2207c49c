#pragma once

#include "core/age_structured/scenario.h"

/// The parts of declareFields.
namespace pesca::age_structured {

/// The studies, as fields name those that they affect.
namespace result {
constexpr Results optimum = 1U << 0U;
/// One fishing mortality that the user gives.
constexpr Results held = 1U << 1U;
constexpr Results combinations = 1U << 2U;
constexpr Results scenarios = 1U << 3U;
constexpr Results constant = 1U << 4U;
constexpr Results history = 1U << 5U;
constexpr Results shadowCost = 1U << 6U;

/// Those that run all six scenarios, whichever is the user's.
constexpr Results ofVariants = scenarios | constant;
constexpr Results searched = ~(held | constant);
/// Those that meet a source of noise, which the user's own scenario may lack.
constexpr Results ofNoise(bool isOwn) {
    return isOwn ? ~combinations : ofVariants;
}
} // namespace result

constexpr int mostAges = limits::listEntries;
constexpr Range fishingMortalityRange{0, 100};
constexpr Range naturalMortalityRange{0, 20};
constexpr Range priceRange{0, 1e9};

Unit perYear();
/// The unit of money, which is stored in millions.
Unit millionsOf(const QString& currency);

void declareBiology(FieldVisitor& visitor, Scenario& scenario);
/// The window shows those of the chosen type with the type, and the rest with the six scenarios.
void declareRecruitmentParameters(FieldVisitor& visitor, Recruitment& recruitment,
                                  bool amongScenarios);
void declareFishery(FieldVisitor& visitor, Scenario& scenario);
void declareStudyOptions(FieldVisitor& visitor, Scenario& scenario);

} // namespace pesca::age_structured
