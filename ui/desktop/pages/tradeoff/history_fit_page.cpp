#include "ui/desktop/pages/tradeoff/history_fit_page.h"

#include "core/common/tr.h"
#include "ui/desktop/dialogs/calibration/fit_dialogs.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/studies/study_page.h"
#include "ui/desktop/studies/study_runner.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/field_host.h"
#include "ui/results/calibration/history_presentation.h"
#include "ui/results/calibration/proposals.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QTimer>

namespace pesca::tradeoff {
namespace {

class HistoryFitPage : public StudyPage {
public:
    HistoryFitPage(Document& document, StudyRunner& runner)
        : StudyPage(document, runner), document_(document), runner_(runner) {
        auto* controls = new QWidget;
        auto* row = new QHBoxLayout(controls);
        row->setContentsMargins({});
        const auto addButton = [&](const char* name, const QString& text,
                                   const std::function<void()>& act) {
            auto* button = new QPushButton(text);
            button->setObjectName(name);
            connect(button, &QPushButton::clicked, this, [this, act] { tryOrTell(this, act); });
            row->addWidget(button);
            return button;
        };
        addButton("chooseHistory", Tr::tr("Choose the data…"),
                  [this] { calibration::openHistoryFit(document_, window()); });
        addButton("showPriors", Tr::tr("Edit the priors"), [this] {
            if (FieldHost* host = fieldHostOf(this))
                host->showField("prior.p1_per_t");
        });
        QPushButton* apply = addButton("applyFit", Tr::tr("Apply the fit"), [this] { applyFit(); });
        apply->setToolTip(Tr::tr("Replaces the fitted parameters, the survey's error and the last "
                                 "survey. It can be undone."));
        row->addStretch();
        addControls(controls);

        const auto enableApply = [this, apply] {
            const auto fit = runner_.isUpToDate() ? history_fit::knownFit(scenario()) : nullptr;
            apply->setEnabled(fit && fit->converged());
        };
        connect(&runner, &StudyRunner::stateChanged, this, enableApply);
        enableApply();
        // An edit that does not bear on the fit leaves it on the page.
        connect(&document, &Document::changed, this, &HistoryFitPage::showIfKnown,
                Qt::QueuedConnection);
        connect(&document, &Document::environmentChanged, this, &HistoryFitPage::showIfKnown,
                Qt::QueuedConnection);
        if (scenario().history.seasons() > 0 && !runner.isUpToDate() && !runner.isRunning())
            runner.start();
    }

private:
    const Scenario& scenario() const { return document_.scenario().as<Scenario>(); }

    void showEvent(QShowEvent* event) override {
        StudyPage::showEvent(event);
        showIfKnown();
    }

    void showIfKnown() {
        if (isVisible() && !runner_.isUpToDate() && !runner_.isRunning() &&
            history_fit::knownFit(scenario()))
            runner_.start();
    }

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

} // namespace

QWidget* createHistoryFitPage(Document& document, StudyRunner& runner) {
    return new HistoryFitPage(document, runner);
}

} // namespace pesca::tradeoff
