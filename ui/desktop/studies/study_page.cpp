#include "ui/desktop/studies/study_page.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/fields/field_edits.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/forms/group_form.h"
#include "ui/desktop/studies/study_status.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/refreshing.h"

namespace pesca {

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
