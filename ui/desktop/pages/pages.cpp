#include "ui/desktop/pages/pages.h"

#include "core/common/tr.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/pages/length_survey/decision_page.h"
#include "ui/desktop/pages/surplus/fit_page.h"
#include "ui/desktop/pages/tradeoff/frontier_page.h"
#include "ui/desktop/pages/tradeoff/history_fit_page.h"
#include "ui/desktop/pages/tradeoff/rule_panel.h"
#include "ui/desktop/pages/viability/pages.h"
#include "ui/desktop/studies/study_page.h"

namespace pesca {

QWidget* createPage(Document& document, StudyRunner& runner) {
    const QString page = document.scenario().kind() + '/' + runner.study().id;
    if (page == "tradeoff/frontier")
        return new tradeoff::FrontierPage(
            document, runner, dynamic_cast<tradeoff::FrontierSession&>(*runner.study().session));
    if (page == "tradeoff/condition")
        return tradeoff::createHistoryFitPage(document, runner);
    if (page == "length-survey/decision")
        return length_survey::createDecisionPage(document, runner);
    if (page == "surplus/fit")
        return surplus::createFitPage(document, runner);
    if (page == "viability/kernel")
        return viability::createKernelPage(document, runner);
    if (page == "viability/fit")
        return viability::createFitPage(document, runner);
    auto* standard = new StudyPage(document, runner);
    if (document.scenario().is<tradeoff::Scenario>())
        QObject::connect(&standard->view(), &PresentationView::rowChosen, standard,
                         [&document](const Cell& name) { tradeoff::selectRule(document, name); });
    return standard;
}

std::vector<SidePage> createSidePages(Document& document, StudyRunner& first) {
    if (!document.scenario().is<tradeoff::Scenario>())
        return {};
    return {{Tr::tr("Rules"), new tradeoff::RulePanel(document, first), "policy"}};
}

} // namespace pesca
