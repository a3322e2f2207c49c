#include "ui/desktop/pages/surplus/fit_page.h"

#include "core/common/tr.h"
#include "core/surplus/scenario.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/studies/study_page.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/refreshing.h"

namespace pesca::surplus {
namespace {

void toggleYear(Document& document, int year) {
    const auto& scenario = document.scenario().as<Scenario>();
    const bool wasOff = std::ranges::count(scenario.excludedYears, year) > 0;
    document.edit(withYearToggled(scenario, year),
                  (wasOff ? Tr::tr("Switch %1 on") : Tr::tr("Switch %1 off")).arg(year));
}

} // namespace

QWidget* createFitPage(Document& document, StudyRunner& runner) {
    auto* page = new StudyPage(document, runner);
    QLabel* hint = plainLabel(Tr::tr("Click a year's point to switch it off, or back on."));
    hint->setForegroundRole(QPalette::PlaceholderText);
    page->addControls(hint);
    refreshOn(&runner, {&StudyRunner::resultChanged}, hint,
              [hint, &runner] { hint->setVisible(runner.result() != nullptr); });

    QObject::connect(&page->view(), &PresentationView::chartPicked, page,
                     [&document](int year) { toggleYear(document, year); });
    return page;
}

} // namespace pesca::surplus
