#pragma once

#include "ui/desktop/forms/list_form.h"
#include "ui/desktop/pages/tradeoff/formula_editor.h"
#include "ui/desktop/pages/tradeoff/formula_parameters.h"
#include "ui/desktop/studies/study_runner.h"
#include "ui/results/tradeoff/session.h"

#include <QScrollArea>

namespace pesca::tradeoff {

/// The first page of the sidebar: the list of rules, and the selected one's parameters and quota
/// curve. It keeps the session's view on the selected rule and the ticked ones.
class RulePanel : public QScrollArea {
public:
    RulePanel(Document& document, StudyRunner& frontier);

private:
    const Scenario& scenario() const;
    void followSelection();
    void showFields();
    void showCurve();
    void followTicks();

    Document& document_;
    StudyRunner& frontier_;
    Session& session_;
    ListForm* list_;
    GroupForm* details_;
    ChartView* curve_;
    FormulaEditor* formula_;
    FormulaParameters* parameters_;
    QPushButton* toFormula_;
    QTimer curveDelay_;
};

/// That of a study that has one.
SessionPointer sessionOf(const StudyRunner& runner);

} // namespace pesca::tradeoff
