#include "ui/desktop/pages/tradeoff/pages.h"

#include "core/common/tr.h"
#include "core/tradeoff/history_fit/history_fit.h"
#include "ui/desktop/dialogs/calibration/fit_dialog.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/forms/field_strip.h"
#include "ui/desktop/studies/study_runner.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/field_host.h"
#include "ui/desktop/widgets/fold_button.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/results/calibration/proposals.h"

#include <QPushButton>
#include <QSplitter>

namespace pesca::tradeoff {
namespace {

class HistoryFitPage : public StudyPage {
public:
    HistoryFitPage(Document& document, StudyRunner& runner)
        : StudyPage(document, runner), document_(document), runner_(runner) {
        auto* controls = new QWidget;
        QHBoxLayout* row = rowIn(controls);
        appendButton(row, "chooseHistory", Tr::tr("Choose the data…"),
                     [this] { openFit(calibration::historyFitTool(), document_, window()); });
        appendButton(row, "showPriors", Tr::tr("Edit the priors"), [this] {
            if (FieldHost* host = fieldHostOf(this))
                host->showField("prior.p1_per_t");
        });
        QPushButton* apply =
            appendButton(row, "applyFit", Tr::tr("Apply the fit"), [this] { applyFit(); });
        apply->setToolTip(Tr::tr("Replaces the fitted parameters, the survey's error and the last "
                                 "survey. It can be undone."));
        row->addStretch();
        auto* test = new FieldStrip(document, "condition", {}, 1);
        row->addWidget(foldButton("holdOut", Tr::tr("Test"), test));
        addControls(controls);
        addControls(test);

        const auto enableApply = [this, apply] {
            const auto fit = runner_.isUpToDate() ? history_fit::knownFit(scenario()) : nullptr;
            apply->setEnabled(fit && fit->converged());
        };
        connect(&runner, &StudyRunner::stateChanged, this, enableApply);
        enableApply();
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

    Document& document_;
    StudyRunner& runner_;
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
    auto* column = new QVBoxLayout(new QWidget);
    column->setContentsMargins(6, 6, 0, 6);
    column->addWidget(grid);
    column->addStretch();
    auto* page = new TurningSplitter;
    page->setChildrenCollapsible(false);
    page->addWidget(scrolling(column->parentWidget()));
    page->addWidget(new HistoryFitPage(document, runner));
    page->setSizes({430, 620});
    return page;
}

} // namespace pesca::tradeoff
