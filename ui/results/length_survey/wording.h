#pragma once

#include "core/length_survey/decision.h"
#include "ui/results/presentation/presentation.h"

namespace pesca::length_survey {

/// Millions or thousands of tonnes, as suits the survey.
Unit tonnesUnit(const Scenario& scenario);
QString inEnvironment(const QString& title, const Scenario& scenario, int environment);

/// The doubts about the scenario, and that the method is not official.
Notes surveyNotes(const Scenario& scenario);

/// Why the quota is no larger, in a few words.
QString bindingText(const Advice& advice);

/// A quota and what follows from it. The cells are in the order of the columns.
std::vector<Column> outcomeColumns(const Scenario& scenario);
std::vector<Cell> outcomeCells(const QuotaOutcome& outcome);
/// Defines the rate and F.
QString outcomeNote();

} // namespace pesca::length_survey
