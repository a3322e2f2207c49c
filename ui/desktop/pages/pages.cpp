#include "ui/desktop/pages/pages.h"

#include "core/common/tr.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/pages/length_survey/decision_page.h"
#include "ui/desktop/pages/surplus/fit_page.h"
#include "ui/desktop/pages/tradeoff/frontier_page.h"
#include "ui/desktop/pages/tradeoff/pages.h"
#include "ui/desktop/pages/tradeoff/refitter.h"
#include "ui/desktop/pages/tradeoff/rule_panel.h"
#include "ui/desktop/pages/viability/pages.h"
#include "ui/desktop/studies/study_page.h"

namespace pesca {

QWidget* createPage(Document& document, StudyRunner& runner) {
    const QString page = document.scenario().kind() + '/' + runner.study().id;
    if (page == "tradeoff/frontier")
        return new tradeoff::FrontierPage(document, runner);
    if (page == "tradeoff/choice")
        return tradeoff::createChoicePage(document, runner);
    if (page == "tradeoff/shock")
        return tradeoff::createShockPage(document, runner);
    if (page == "tradeoff/decision")
        return tradeoff::createSeasonPage(document, runner);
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
    if (document.scenario().is<tradeoff::Scenario>())
        return tradeoff::createRulesPage(document, runner);
    return new StudyPage(document, runner);
}

std::vector<SidePage> createSidePages(Document& document, StudyRunner& first) {
    if (!document.scenario().is<tradeoff::Scenario>())
        return {};
    return {{Tr::tr("Rules"), new tradeoff::RulePanel(document, first), "policy"},
            {Tr::tr("Environments"), tradeoff::createEnvironmentPanel(document), "environment"}};
}

std::unique_ptr<QObject> createUpkeep(Document& document) {
    if (!document.scenario().is<tradeoff::Scenario>())
        return nullptr;
    return std::make_unique<tradeoff::Refitter>(document);
}

} // namespace pesca
