#pragma once

#include "ui/desktop/views/chart_view.h"
#include "ui/results/tradeoff/frontier_study.h"

#include "ui/desktop/studies/study_runner.h"
#include "ui/desktop/views/summary_view.h"
#include <QScrollArea>
#include <QTimer>

class QCheckBox;

class QSlider;

namespace pesca {
class ResultTableView;
class TwoWaySwitch;
} // namespace pesca

namespace pesca::tradeoff {

/// The first screen: the selected rule's figures, the frontier, the slider along it, the policy
/// table and the trajectories.
class FrontierPage : public QScrollArea {
public:
    FrontierPage(Document& document, StudyRunner& runner, FrontierSession& session);

private:
    QLayout* createChartColumn();
    QLayout* createSidePanel();
    void connectControls();
    const FrontierResult* result() const;
    void showResult();
    void showTrajectories();
    void showFreshness();
    void choose(const std::function<void(FrontierChoice&)>& change);

    Document& document_;
    StudyRunner& runner_;
    FrontierSession& session_;
    ChartView* frontier_;
    ChartView* trajectories_;
    ResultTableView* table_;
    QSlider* slider_;
    QLabel* weight_;
    AnswersView* answers_;
    NotesView* notes_;
    QCheckBox* fresh_;
    QCheckBox* allTrajectories_;
    TwoWaySwitch* setting_;
    Chart pendingTrajectories_;
    QTimer trajectoriesDelay_;
    double scenarioWeight_;
};

} // namespace pesca::tradeoff
