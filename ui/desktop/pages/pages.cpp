#include "ui/desktop/pages/pages.h"

#include "core/common/tr.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/pages/length_survey/decision_page.h"
#include "ui/desktop/pages/surplus/fit_page.h"
#include "ui/desktop/pages/tradeoff/pages.h"
#include "ui/desktop/pages/viability/pages.h"

namespace pesca {

QWidget* createPage(Document& document, StudyRunner& runner) {
    static const QMap<QString, QWidget* (*)(Document&, StudyRunner&)> ownPages{
        {"tradeoff/frontier", tradeoff::createFrontierPage},
        {"tradeoff/choice", tradeoff::createChoicePage},
        {"tradeoff/shock", tradeoff::createShockPage},
        {"tradeoff/decision", tradeoff::createSeasonPage},
        {"tradeoff/condition", tradeoff::createHistoryFitPage},
        {"length-survey/decision", length_survey::createDecisionPage},
        {"surplus/fit", surplus::createFitPage},
        {"viability/kernel", viability::createKernelPage},
        {"viability/fit", viability::createFitPage}};
    if (const auto create = ownPages.value(document.scenario().kind() + '/' + runner.study().id))
        return create(document, runner);
    if (document.scenario().is<tradeoff::Scenario>())
        return tradeoff::createRulesPage(document, runner);
    return new StudyPage(document, runner);
}

std::vector<SidePage> createSidePages(Document& document, StudyRunner& first) {
    if (!document.scenario().is<tradeoff::Scenario>())
        return {};
    return {{Tr::tr("Rules"), tradeoff::createRulePanel(document, first), "policy"},
            {Tr::tr("Environments"), tradeoff::createEnvironmentPanel(document), "environment"}};
}

std::unique_ptr<QObject> createUpkeep(Document& document) {
    if (!document.scenario().is<tradeoff::Scenario>())
        return nullptr;
    return tradeoff::createRefitter(document);
}

} // namespace pesca
