#pragma once

#include "core/age_structured/scenario.h"

/// The parts of declareFields.
namespace pesca::age_structured {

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
