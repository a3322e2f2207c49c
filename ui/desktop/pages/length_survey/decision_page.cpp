#include "ui/desktop/pages/length_survey/decision_page.h"

#include "core/common/tr.h"
#include "core/import/length_survey/to_tradeoff.h"
#include "core/io/scenario/scenario_file.h"
#include "ui/desktop/dialogs/calibration/survey_dialog.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/studies/study_page.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/progress_dialog.h"
#include "ui/results/length_survey/presentations.h"

namespace pesca::length_survey {
namespace {

void goOnToFrontier(QWidget* page, Document& document) {
    const auto survey = document.storedScenario().as<Scenario>();
    StartedScenario started =
        startTradeoff(survey, loadExample(usualTradeoffBase).as<tradeoff::Scenario>());
    const QString message =
        started.split + "\n\n" +
        Tr::tr("The base is the fitted anchoveta example. Open the new scenario?");
    if (confirms(page, message, QMessageBox::Open | QMessageBox::Cancel))
        emit document.successorMade(started.scenario);
}

void takeIntoSeason(QWidget* page, Document& document) {
    const SeasonSurvey taken = computeWithProgress(
        page, Tr::tr("Computing…"),
        [lengths = document.scenario().as<Scenario>(), environment = document.environment()](
            const Job& job) { return SeasonSurvey(lengths, environment, job); });
    const QString path =
        askPathToOpen(page, {{Tr::tr("A scenario that is fitted to its history"), {"pesca"}}});
    if (path.isEmpty())
        return;
    if (const AnyScenario chosen = loadScenario(path);
        !chosen.is<tradeoff::Scenario>() || !chosen.as<tradeoff::Scenario>().uncertainty.exists())
        throw InputError(Tr::tr("This scenario has no history to add a survey to. Fit it to its "
                                "catches and surveys first."));
    emit document.fileRequested(path, [taken, window = page->window()](Document& opened) {
        emit opened.studyRequested("decision");
        tradeoff::askForSurvey(opened, window, taken.survey,
                               std::bind_front(&SeasonSurvey::notedIn, taken));
    });
}

} // namespace

QWidget* createDecisionPage(Document& document, StudyRunner& runner) {
    auto* page = new StudyPage(document, runner);
    QLabel* hint = plainLabel(Tr::tr(
        "Not IMARPE's official protocol. Drag the quota's line on a chart to try your own."));
    QPushButton* toSeason = pushButton("toSeason", Tr::tr("Into a season…"),
                                       [page, &document] { takeIntoSeason(page, document); });
    toSeason->setToolTip(
        Tr::tr("Adds this survey's total and spawners to the history of a fitted scenario."));
    QPushButton* onward = pushButton("toFrontier", Tr::tr("On to the frontier…"),
                                     [page, &document] { goOnToFrontier(page, document); });
    onward->setToolTip(
        Tr::tr("Makes this survey the starting stock of a scenario of profit and biomass."));
    page->addControls(holding(abreast({{hint, 1}, toSeason, onward})));
    page->takeOwnQuotaFrom([](const QString& chartId) {
        return chartId == spawnersChartId || chartId == riskChartId;
    });
    return page;
}

} // namespace pesca::length_survey
