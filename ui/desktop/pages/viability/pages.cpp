#include "ui/desktop/pages/viability/pages.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/studies/study_page.h"
#include "ui/desktop/studies/study_runner.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/results/viability/presentations.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

#include <utility>

namespace pesca::viability {
namespace {

QPushButton* addButton(StudyPage& page, const char* name, const QString& text,
                       const QString& hint) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->addWidget(button);
    layout->addWidget(plainLabel(hint), 1);
    page.addControls(row);
    return button;
}

// A click is no more precise than three digits.
double clickedTonnes(double tonnes) {
    return roundedTo(std::clamp(tonnes, 0.0, mostTonnes), 3);
}

class KernelPage : public StudyPage {
public:
    KernelPage(Document& document, StudyRunner& runner)
        : StudyPage(document, runner), document_(document) {
        QPushButton* back = addButton(*this, "examineCurrent", Tr::tr("Examine the current state"),
                                      Tr::tr("Click any state on the map to examine it."));
        connect(back, &QPushButton::clicked, this, [this] { examine(scenario().current); });
        const auto enableBack = [this, back] {
            back->setEnabled(scenario().trajectory.start != TrajectoryOptions().start);
        };
        connect(&document, &Document::changed, this, enableBack);
        enableBack();

        // A click on a marked state comes first as a pick, and takes that state's exact values.
        connect(&view(), &PresentationView::chartPicked, this,
                [this, &runner](const QString& chartId, ChartPick pick) {
                    if (chartId == kernelChartId)
                        picked_ = runner.presentation()
                                      .charts.front()
                                      .panels[pick.panel]
                                      .curves[pick.curve]
                                      .points[pick.point];
                });
        connect(&view(), &PresentationView::chartClicked, this,
                [this](const QString& chartId, int /*panel*/, Point position) {
                    if (chartId != kernelChartId)
                        return;
                    const Point state =
                        std::exchange(picked_, {})
                            .value_or(Point{clickedTonnes(position.x), clickedTonnes(position.y)});
                    examine({state.x, state.y});
                });
    }

private:
    const Scenario& scenario() const { return document_.scenario().as<Scenario>(); }

    void examine(Tonnes state) {
        Scenario edited = scenario();
        edited.trajectory.start = {};
        if (state != edited.current)
            edited.trajectory.start = {state.prey, state.predator};
        document_.edit(edited, Tr::tr("State to examine"), "trajectory.start");
    }

    Document& document_;
    std::optional<Point> picked_;
};

// Refitting from fitted values moves them by rounding only.
bool isApplied(const Fit& fit) {
    return std::ranges::all_of(fit.quantities, [](const FittedQuantity& one) {
        return std::abs(one.fitted - one.inScenario) <= 1e-4 * one.fitted;
    });
}

} // namespace

QWidget* createKernelPage(Document& document, StudyRunner& runner) {
    return new KernelPage(document, runner);
}

QWidget* createFitPage(Document& document, StudyRunner& runner) {
    auto* page = new StudyPage(document, runner);
    QPushButton* apply = addButton(*page, "applyFit", Tr::tr("Apply the fit"),
                                   Tr::tr("Replaces the scenario's five parameters, and records "
                                          "their source. It can be undone."));
    const auto currentFit = [&runner] {
        return runner.isUpToDate() ? std::dynamic_pointer_cast<const FitResult>(runner.result())
                                   : nullptr;
    };
    const auto enableApply = [apply, currentFit] {
        const auto result = currentFit();
        apply->setEnabled(result && result->fit().converged && !isApplied(result->fit()));
    };
    QObject::connect(&runner, &StudyRunner::stateChanged, page, enableApply);
    enableApply();
    QObject::connect(apply, &QPushButton::clicked, page, [page, &document, currentFit] {
        if (const auto result = currentFit();
            result && insistsDespite(page, result->present().notes))
            tryOrTell(page, [&] {
                document.edit(withFit(document.scenario().as<Scenario>(), result->fit()),
                              Tr::tr("Apply the fit"));
            });
    });
    return page;
}

} // namespace pesca::viability
