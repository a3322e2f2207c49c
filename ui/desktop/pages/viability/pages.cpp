#include "ui/desktop/pages/viability/pages.h"

#include "core/common/tr.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/studies/study_page.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/refreshing.h"
#include "ui/results/viability/presentations.h"

namespace pesca::viability {
namespace {

QPushButton* addButton(StudyPage& page, const char* name, const QString& text, const QString& hint,
                       const std::function<void()>& act) {
    QPushButton* button = pushButton(name, text, act);
    page.addControls(holding(abreast({button, {plainLabel(hint), 1}})));
    return button;
}

void examine(Document& document, Tonnes state) {
    Scenario edited = document.scenario().as<Scenario>();
    edited.trajectory.start = {};
    if (state != edited.current)
        edited.trajectory.start = {state.prey, state.predator};
    document.edit(edited, Tr::tr("State to examine"), "trajectory.start");
}

// Refitting from fitted values moves them by rounding only.
bool isApplied(const Fit& fit) {
    return std::ranges::all_of(fit.quantities, [](const FittedQuantity& one) {
        return std::abs(one.fitted - one.inScenario) <= 1e-4 * one.fitted;
    });
}

} // namespace

QWidget* createKernelPage(Document& document, StudyRunner& runner) {
    auto* page = new StudyPage(document, runner);
    QPushButton* back = addButton(*page, "examineCurrent", Tr::tr("Examine the current state"),
                                  Tr::tr("Click any state on the map to examine it."), [&document] {
                                      examine(document, document.scenario().as<Scenario>().current);
                                  });
    document.follow(page, [&document, back] {
        back->setEnabled(document.scenario().as<Scenario>().trajectory.start !=
                         TrajectoryOptions().start);
    });

    QObject::connect(&page->view(), &PresentationView::chartPicked, page,
                     [&document](int /*year*/, Point state) {
                         examine(document, {state.x, state.y});
                     });
    QObject::connect(&page->view(), &PresentationView::chartClicked, page,
                     [&document](const QString& chartId, Point at) {
                         if (chartId == kernelChartId)
                             examine(document, {clickedTonnes(at.x), clickedTonnes(at.y)});
                     });
    return page;
}

QWidget* createFitPage(Document& document, StudyRunner& runner) {
    auto* page = new StudyPage(document, runner);
    const auto currentFit = [&runner] {
        return runner.isUpToDate() ? std::dynamic_pointer_cast<const FitResult>(runner.result())
                                   : nullptr;
    };
    const auto applyFit = [page, &document, currentFit] {
        if (const auto result = currentFit();
            result && insistsDespite(page, result->present().notes))
            document.edit(
                withFit(document.scenario().as<Scenario>(), std::get<Fit>(result->inputs)),
                Tr::tr("Apply the fit"));
    };
    QPushButton* apply = addButton(*page, "applyFit", Tr::tr("Apply the fit"),
                                   Tr::tr("Replaces the scenario's five parameters, and records "
                                          "their source. It can be undone."),
                                   applyFit);
    refreshOn(&runner, {&StudyRunner::stateChanged}, page, [apply, currentFit] {
        const auto result = currentFit();
        apply->setEnabled(result && std::get<Fit>(result->inputs).converged &&
                          !isApplied(std::get<Fit>(result->inputs)));
    });
    return page;
}

} // namespace pesca::viability
