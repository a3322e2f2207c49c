#include "ui/desktop/studies/study_page.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/fields/field_edits.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/forms/group_form.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/refreshing.h"
#include "ui/desktop/widgets/theme.h"

namespace pesca {

QWidget* studyStatus(StudyRunner& runner, QWidget* parent) {
    auto* status = new QWidget(parent);
    QLabel* message = plainLabel();
    message->setObjectName("status");
    QLabel* error = warningLabel("error");
    QPushButton* button = pushButton("compute", Tr::tr("Compute"), [&runner] { runner.start(); });
    makePrimary(button);
    rowIn(status, {{button, 0, Qt::AlignTop}, {message, 1}, {error, 1}});

    refreshOn(
        &runner, {&StudyRunner::stateChanged}, status, [status, &runner, message, error, button] {
            const bool failed = !runner.error().isEmpty() && !runner.isRunning();
            const bool waiting = !runner.isUpToDate() && !runner.isRunning();
            QString text = runner.study().description;
            if (runner.awaitsFit())
                text =
                    Tr::tr("The model is being fitted to the new data. Until then, any figures are "
                           "provisional.");
            else if (runner.result())
                text = Tr::tr("The results below are not final for the scenario as it is now.");
            else if (runner.isRunning())
                text = (Tr::tr("Computing…") + ' ' + text).trimmed();
            else if (text.isEmpty())
                text = Tr::tr("There are no results yet.");
            showTextOrHide(message, failed ? QString() : text);
            showTextOrHide(error, failed ? runner.error() : QString());
            button->setVisible(waiting);
            status->setVisible(waiting || !runner.result() || runner.awaitsFit());
        });
    return status;
}

StudyPage::StudyPage(Document& document, StudyRunner& runner)
    : document_(document), runner_(runner), view_(new PresentationView),
      layout_(stacked({studyStatus(runner, this), {view_, 1}})) {
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    if (const Study& study = runner.study(); !study.fieldGroup.isEmpty())
        layout_->insertWidget(0, fieldStrip(document, study.fieldGroup, study.otherFields));
    setWidget(holding(layout_, {6, 6, 6, 6}));
    refreshOn(&runner, {&StudyRunner::resultChanged}, this,
              [this] { view_->setPresentation(runner_.presentation()); });
    refreshOn(&runner, {&StudyRunner::stateChanged}, this, [this] {
        view_->setFreshness(runner_.result() ? runner_.freshness() : Freshness::Current);
    });
}

void StudyPage::addControls(QWidget* controls) {
    layout_->insertWidget(layout_->count() - 2, controls);
}

void StudyPage::takeOwnQuotaFrom(const std::function<bool(const QString& chartId)>& showsQuota) {
    const auto take = [this, showsQuota](const QString& chartId, Point position) {
        const QString path = "decision.own_quota_t";
        if (showsQuota(chartId))
            document_.edit(withField(document_.scenario(), path, clickedTonnes(position.x)),
                           Tr::tr("Your own quota"), path);
    };
    connect(view_, &PresentationView::chartClicked, this, take);
}

double clickedTonnes(double position) {
    constexpr double mostTonnes = 1e12;
    return roundedTo(std::clamp(position, 0.0, mostTonnes), 3);
}

} // namespace pesca
