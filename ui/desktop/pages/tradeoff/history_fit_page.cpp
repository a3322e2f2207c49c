#include "ui/desktop/pages/tradeoff/pages.h"

#include "core/common/tr.h"
#include "core/tradeoff/history_fit/history_fit.h"
#include "ui/desktop/dialogs/calibration/fit_dialog.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/forms/group_form.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/fold_button.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/refreshing.h"
#include "ui/results/calibration/proposals.h"

#include <QSplitter>

namespace pesca::tradeoff {
namespace {

class HistoryFitPage : public StudyPage {
public:
    HistoryFitPage(Document& document, StudyRunner& runner) : StudyPage(document, runner) {
        QPushButton* choose = pushButton("chooseHistory", Tr::tr("Choose the data…"), [this] {
            openFit(calibration::historyFitTool(), document_, window());
        });
        QPushButton* priors = pushButton("showPriors", Tr::tr("Edit the priors"), [this] {
            emit document_.fieldRequested("prior.p1_per_t");
        });
        QPushButton* apply =
            pushButton("applyFit", Tr::tr("Apply the fit"), [this] { applyFit(); });
        apply->setToolTip(Tr::tr("Replaces the fitted parameters, the survey's error and the last "
                                 "survey. It can be undone."));
        QWidget* test = fieldStrip(document, "condition", {}, 1);
        addControls(holding(abreast(
            {choose, priors, apply, filler(), foldButton("holdOut", Tr::tr("Test"), test)})));
        addControls(test);

        refreshOn(&runner, {&StudyRunner::stateChanged}, this, [this, apply] {
            const auto fit = runner_.isUpToDate() ? history_fit::knownFit(scenario()) : nullptr;
            apply->setEnabled(fit && fit->converged());
        });
    }

private:
    const Scenario& scenario() const { return document_.scenario().as<Scenario>(); }

    void applyFit() {
        const auto fit = history_fit::knownFit(scenario());
        if (!fit)
            return runner_.start();
        const calibration::Proposal proposal = calibration::propose(scenario(), *fit);
        if (insistsDespite(this, proposal.presentation.notes) && proposal.updated) {
            document_.edit(*proposal.updated, Tr::tr("Apply the fit"));
            calibration::showFittedEnvironment(document_);
        }
    }
};

// Its parts stand abreast where there is room, and else one above the other.
class TurningSplitter : public QSplitter {
protected:
    void resizeEvent(QResizeEvent* event) override {
        constexpr int leastWidthAbreast = 900;
        setOrientation(width() < leastWidthAbreast ? Qt::Vertical : Qt::Horizontal);
        QSplitter::resizeEvent(event);
    }
};

} // namespace

QWidget* createHistoryFitPage(Document& document, StudyRunner& runner) {
    auto* grid = new GroupForm(document);
    document.follow(grid, [&document, grid] {
        grid->showGroup(*describeFields(document.scenario()).findGroup("history"));
    });
    auto* page = new TurningSplitter;
    page->setChildrenCollapsible(false);
    page->addWidget(scrolling(holding(stacked({grid, filler()}), {6, 6, 0, 6})));
    page->addWidget(new HistoryFitPage(document, runner));
    page->setSizes({430, 620});
    return page;
}

} // namespace pesca::tradeoff
