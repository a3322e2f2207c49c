#include "ui/desktop/pages/length_survey/decision_page.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/import/length_survey/starting_stock.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/studies/study_page.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/results/length_survey/presentations.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace pesca::length_survey {
namespace {

void goOnToFrontier(QWidget* page, Document& document) {
    const auto survey = document.storedScenario().as<Scenario>();
    StartedScenario started =
        startTradeoff(survey, loadExample(usualTradeoffBase).as<tradeoff::Scenario>());
    const QString message =
        started.split + "\n\n" +
        Tr::tr("The base is the fitted anchoveta example. Open the new scenario?");
    if (PlainMessageBox(page, QMessageBox::Question, message,
                        QMessageBox::Open | QMessageBox::Cancel)
            .exec() == QMessageBox::Open)
        emit document.successorMade(started.scenario);
}

} // namespace

QWidget* createDecisionPage(Document& document, StudyRunner& runner) {
    auto* page = new StudyPage(document, runner);
    auto* controls = new QWidget;
    auto* row = new QHBoxLayout(controls);
    row->setContentsMargins({});
    auto* onward = new QPushButton(Tr::tr("On to the frontier…"));
    onward->setObjectName("toFrontier");
    onward->setToolTip(
        Tr::tr("Makes this survey the starting stock of a scenario of profit and biomass."));
    row->addWidget(
        plainLabel(Tr::tr(
            "Not IMARPE's official protocol. Drag the quota's line on a chart to try your own.")),
        1);
    row->addWidget(onward);
    page->addControls(controls);
    QObject::connect(onward, &QPushButton::clicked, page, [page, &document] {
        tryOrTell(page, [&] { goOnToFrontier(page, document); });
    });
    QObject::connect(&page->view(), &PresentationView::chartClicked, page,
                     [&document](const QString& chartId, int /*panel*/, Point position) {
                         if (chartId != spawnersChartId && chartId != riskChartId)
                             return;
                         Scenario edited = document.scenario().as<Scenario>();
                         // A click is no more precise than three digits.
                         edited.table.ownQuotaT = roundedTo(std::clamp(position.x, 0.0, 1e12), 3);
                         document.edit(edited, Tr::tr("Your own quota"), "decision.own_quota_t");
                     });
    return page;
}

} // namespace pesca::length_survey
