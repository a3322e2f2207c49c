#pragma once

#include "ui/desktop/studies/study_runner.h"
#include "ui/desktop/views/summary_view.h"
#include "ui/results/tradeoff/frontier_study.h"

#include <QScrollArea>

class QBoxLayout;
class QComboBox;
class QSlider;

namespace pesca::tradeoff {

/// The first screen: the selected rule's figures, the frontier, and that rule over time. A click or
/// a drag on a line, or the slider, moves the rule there.
class FrontierPage : public QScrollArea {
public:
    FrontierPage(Document& document, StudyRunner& runner);

private:
    QLayout* createChartColumn();
    QLayout* createSideColumn();
    void addSwitch(QMenu* menu, const char* name, const QString& text, bool ViewChoice::*option);
    const FrontierResult* result() const;
    /// Null unless the frontiers on screen are those of the scenario's rules.
    const FrontierPicture* currentPicture() const;
    void changeView(const std::function<void(ViewChoice&)>& change);
    void moveRule(int policy, int point);
    void showResult();
    void showControls(const FrontierPicture& picture);
    void showTrajectories();
    void showFreshness();

    Document& document_;
    StudyRunner& runner_;
    SessionPointer session_;
    ChartView* frontier_;
    ChartView* trajectories_;
    QSlider* slider_;
    QComboBox* axis_;
    QBoxLayout* charts_;
    AnswersView* answers_;
    NotesView* notes_;
    Chart pendingTrajectories_;
    QTimer trajectoriesDelay_;
};

} // namespace pesca::tradeoff
