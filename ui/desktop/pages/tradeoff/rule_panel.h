#pragma once

#include "ui/desktop/forms/list_form.h"
#include "ui/desktop/pages/tradeoff/formula_editor.h"
#include "ui/desktop/pages/tradeoff/formula_parameters.h"
#include "ui/desktop/studies/study_runner.h"
#include "ui/results/tradeoff/frontier_study.h"

#include <QScrollArea>

namespace pesca::tradeoff {

/// The first page of the sidebar: the list of rules, and the selected one's parameters and quota
/// curve. It keeps the frontier's choice on the document's selected rule.
class RulePanel : public QScrollArea {
public:
    RulePanel(Document& document, StudyRunner& frontier);

private:
    const Scenario& scenario() const;
    /// The selected rule at its mark, while the frontier's result holds for the scenario.
    std::optional<Policy> markedSetting() const;
    void followSelection();
    void showFields();
    void showCurve();
    void adopt(bool asNewRule);

    Document& document_;
    StudyRunner& frontier_;
    FrontierSession& session_;
    ListForm* list_;
    GroupForm* details_;
    ChartView* curve_;
    QPushButton* adopt_;
    QPushButton* keep_;
    FormulaEditor* formula_;
    FormulaParameters* parameters_;
    QPushButton* toFormula_;
    QTimer curveDelay_;
    /// A button was pressed before there was a frontier: whether to make a new rule.
    std::optional<bool> awaited_;
    int followed_ = 0;
};

/// Selects the rule that a cell names, if it names one.
void selectRule(Document& document, const Cell& name);

} // namespace pesca::tradeoff
