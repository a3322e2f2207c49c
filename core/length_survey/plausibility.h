#pragma once

#include "core/common/notes.h"
#include "core/length_survey/scenario.h"

namespace pesca::length_survey {

/// Why the survey's lengths cannot be centimetres of this stock, if they cannot.
std::optional<QString> whyNotCentimetres(const Scenario& scenario);

/// Throws InputError for that, and for a survey without fish.
void requireUsableSurvey(const Scenario& scenario);

/// What a table gives for a class. Without a value it is blank or absent, unless it says unknown.
struct ClassCount {
    std::optional<double> millions;
    bool isUnknown = false;
};

/// The length of the first class that has no value, and that its neighbours show cannot be empty.
std::optional<double> firstLostClass(const Scenario& scenario,
                                     const std::vector<ClassCount>& counts);

/// What the replicates and the survey weigh, if they differ by more than this factor.
std::optional<QString> whyReplicatesDiffer(const Scenario& scenario, double mostFactor);

/// What makes a usable scenario doubtful.
Notes checkPlausibility(const Scenario& scenario);

} // namespace pesca::length_survey
