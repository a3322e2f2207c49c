#include "ui/desktop/studies/study_page.h"

#include "ui/desktop/forms/field_strip.h"
#include "ui/desktop/studies/study_status.h"

#include <QBoxLayout>

namespace pesca {

StudyPage::StudyPage(Document& document, StudyRunner& runner) : view_(new PresentationView) {
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setWidget(new QWidget);
    layout_ = new QVBoxLayout(widget());
    layout_->setContentsMargins(6, 6, 6, 6);
    const Study& study = runner.study();
    if (!study.fieldGroup.isEmpty())
        layout_->addWidget(new FieldStrip(document, study.fieldGroup, study.otherFields));
    layout_->addWidget(new StudyStatus(runner));
    layout_->addWidget(view_, 1);

    const auto showResult = [this, &runner] { view_->setPresentation(runner.presentation()); };
    const auto showState = [this, &runner] {
        view_->setFreshness(runner.result() ? runner.freshness() : Freshness::Current);
    };
    connect(&runner, &StudyRunner::resultChanged, this, showResult);
    connect(&runner, &StudyRunner::stateChanged, this, showState);
    showResult();
    showState();
}

void StudyPage::addControls(QWidget* controls) {
    layout_->insertWidget(layout_->count() - 2, controls);
}

} // namespace pesca
