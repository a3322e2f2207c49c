#include "ui/desktop/dialogs/calibration/fit_dialog.h"

#include "ui/desktop/dialogs/calibration/tool_form.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/views/presentation_view.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/progress_dialog.h"
#include "ui/desktop/widgets/refreshing.h"

#include <QCheckBox>
#include <QProgressBar>

namespace pesca::calibration {
namespace {

class FitDialog : public QDialog {
public:
    FitDialog(const FitTool& tool, Document& document, QWidget* parent,
              std::optional<ImportedTable> offered)
        : QDialog(parent), tool_(tool), document_(document), task_(document.activity()) {
        setWindowTitle(tool.title);
        form_->useTablesOf(document, this, std::move(offered));
        valueIsRight_->setObjectName("valueIsRight");
        QDialogButtonBox* buttons = closingButton(this, QDialogButtonBox::Cancel);
        buttons->addButton(apply_, QDialogButtonBox::ApplyRole);
        progress_->setMaximumWidth(200);
        progress_->setTextVisible(false);
        constexpr QMargins besideScrollBar(0, 0, 8, 0);
        QWidget* inputs = scrolling(holding(stacked({form_, filler()}), besideScrollBar));
        inputs->setFixedWidth(44 * fontMetrics().horizontalAdvance('0'));
        QWidget* result = scrolling(
            holding(stacked({hint_, problem_, valueIsRight_, view_, filler()}), besideScrollBar));
        setLayout(
            stacked({{abreast({inputs, {result, 1}}), 1}, abreast({progress_, {buttons, 1}})}));
        resizeWithinScreen(this, {1300, 760});

        connect(valueIsRight_, &QCheckBox::clicked, this, &FitDialog::compute);
        connect(&task_, &BackgroundTask::failed, this,
                [this](const QString& message) { showInstead(message, true); });
    }

    /// It opens as it was left, and returns when it closes.
    void run() {
        tool_.declare(*form_); // makes the controls
        form_->restore(document_.choices().value(tool_.id).toMap());
        pause_.stop();
        showInstead(tool_.introduction, false);
        compute();
        exec();
        document_.choices()[tool_.id] = form_->choices();
    }

private:
    void invalidate() {
        task_.cancel();
        valueIsRight_->setChecked(false);
        apply_->setEnabled(false);
        view_->setFreshness(Freshness::OutOfDate);
        pause_.start();
    }

    void compute() {
        try {
            form_->startReading();
            const FitTool::Compute work = tool_.declare(*form_);
            if (!work)
                return showInstead(tool_.introduction, false);
            progress_->show();
            if (view_->isHidden())
                showTextOrHide(hint_, Tr::tr("Computing…"));
            task_.start([this, work](const Job& job, const BackgroundTask::Deliver&) {
                return [this, proposal = work(job)] { showProposal(proposal); };
            });
        } catch (const std::exception& error) {
            showInstead(describe(error), true);
        }
    }

    void showProposal(const Proposal& proposal) {
        const bool isWithheld = !proposal.slip.isEmpty() && !valueIsRight_->isChecked();
        showInstead(isWithheld ? proposal.slip : QString(), isWithheld);
        valueIsRight_->setVisible(!proposal.slip.isEmpty());
        if (isWithheld)
            return;
        view_->setPresentation(
            withFieldLabels(credited(proposal.presentation, proposal.credit),
                            proposal.updated ? *proposal.updated : document_.scenario()));
        view_->setFreshness(Freshness::Current);
        view_->show();
        proposal_ = proposal;
        apply_->setEnabled(proposal_.updated.has_value());
    }

    void showInstead(const QString& text, bool isProblem) {
        showTextOrHide(hint_, isProblem ? tool_.introduction : text);
        showTextOrHide(problem_, isProblem ? text : QString());
        valueIsRight_->hide();
        progress_->hide();
        apply_->setEnabled(false);
        if (!text.isEmpty())
            view_->hide();
    }

    void apply() {
        if (!proposal_.updated || !insistsDespite(this, proposal_.objections()))
            return;
        document_.edit(*proposal_.updated, windowTitle());
        accept();
    }

    const FitTool& tool_;
    Document& document_;
    Proposal proposal_;
    ToolForm* form_ = new ToolForm([this] { invalidate(); });
    QLabel* hint_ = plainLabel();
    QLabel* problem_ = warningLabel("fitProblem");
    /// Shown with a likely slip of unit, in place of the result.
    QCheckBox* valueIsRight_ = new QCheckBox(Tr::tr("The value is right"));
    PresentationView* view_ = new PresentationView;
    BackgroundTask task_;
    QProgressBar* progress_ = progressBar([this] { return task_.progress(); });
    QPushButton* apply_ = pushButton("apply", tool_.applyText, [this] { apply(); });
    Delay pause_{250, [this] { compute(); }};
};

} // namespace

void openFit(const FitTool& tool, Document& document, QWidget* parent,
             std::optional<ImportedTable> offered) {
    FitDialog dialog(tool, document, parent, std::move(offered));
    dialog.run();
    if (dialog.result() == QDialog::Accepted && tool.id == historyFitTool().id)
        showFittedEnvironment(document);
}

void showFittedEnvironment(Document& document) {
    document.setEnvironment(int(document.environmentNames().indexOf(
        document.scenario().as<tradeoff::Scenario>().uncertainty.environment)));
}

} // namespace pesca::calibration
