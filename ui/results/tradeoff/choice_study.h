#pragma once

#include "ui/results/tradeoff/session.h"

namespace pesca::tradeoff {

/// One line of the table of rules against goals.
struct ChoiceRow {
    QString name;
    int rule = 0;
    const Scorecard* card = nullptr;
    /// It meets the goals, and so can be adopted.
    bool isTuned = false;
    /// No setting of the rule does, and this is the nearest.
    bool isNearestMiss = false;
};

/// Each rule as set and tuned: the present one first, and then by their tuned profit.
std::vector<ChoiceRow> rowsOf(const Scenario& scenario, const Choice& choice);
/// The one of that name or else the recommended one, or the first.
ChoiceRow openedRow(const Scenario& scenario, const Choice& choice, const QString& name);

ResultTable choiceTable(const Scenario& scenario, const Choice& choice,
                        std::span<const ChoiceRow> rows);
/// Each goal in words, with its cost.
ResultTable goalsTable(const Scenario& scenario, const Choice& choice);
Presentation presentChoice(const Scenario& scenario, const Choice& choice,
                           const QString& opened = {});

class ChoiceResult : public StudyResult {
public:
    ChoiceResult(Scenario given, Choice made, SessionPointer session)
        : scenario(std::move(given)), choice(std::move(made)), session_(std::move(session)) {}

    Presentation present() const override {
        return presentChoice(scenario, choice, session_->view().openedRow);
    }

    Scenario scenario;
    Choice choice;

private:
    SessionPointer session_;
};

std::shared_ptr<const ChoiceResult> runChoice(const SessionPointer& session,
                                              const StudyRequest& request);

} // namespace pesca::tradeoff
