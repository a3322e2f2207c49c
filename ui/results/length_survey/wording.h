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

/// It has no value where there are no fish.
KeyFigure juvenileFigure(const QString& label, const JuvenileShares& shares, bool hasFish);

/// With no rows yet. Between the column that names them and the one that remarks on them, it has a
/// quota and what follows from it.
ResultTable outcomeTable(const Scenario& scenario, const QString& id, const QString& title,
                         const QString& nameLabel, const QString& remarkLabel = {});
std::vector<Cell> outcomeRow(const QString& name, const QuotaOutcome& outcome,
                             const QString& remark = {});

} // namespace pesca::length_survey
