#include "ui/desktop/dialogs/calibration/fit_dialog.h"

#include "ui/desktop/dialogs/calibration/tool_form.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/views/presentation_view.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/plain_text.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QTimer>

namespace pesca::calibration {
namespace {

QWidget* scrolled(std::initializer_list<QWidget*> parts) {
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(0, 0, 8, 0);
    for (QWidget* part : parts)
        layout->addWidget(part);
    layout->addStretch();
    return scrolling(page);
}

class FitDialog : public QDialog {
public:
    FitDialog(const FitTool& tool, Document& document, QWidget* parent,
              std::optional<ImportedTable> offered);

    /// It opens as it was left, and returns when it closes.
    void run();

private:
    void invalidate();
    void compute();
    void showProposal(const Proposal& proposal);
    void showInstead(const QString& text, bool isProblem);
    void apply();

    const FitTool& tool_;
    Document& document_;
    std::optional<tradeoff::Scenario> updated_;
    Notes notes_;
    InputForm* form_ = new InputForm;
    ToolForm inputs_;
    QLabel* hint_ = plainLabel();
    QLabel* problem_ = warningLabel();
    /// Shown with a likely slip of unit, in place of the result.
    QCheckBox* valueIsRight_ = new QCheckBox(Tr::tr("The value is right"));
    PresentationView* view_ = new PresentationView;
    QProgressBar* progress_ = new QProgressBar;
    QPushButton* apply_;
    QTimer pause_;
    BackgroundTask task_;
};

FitDialog::FitDialog(const FitTool& tool, Document& document, QWidget* parent,
                     std::optional<ImportedTable> offered)
    : QDialog(parent), tool_(tool), document_(document),
      inputs_(*form_, document, this, std::move(offered)), task_(document.activity()) {
    setObjectName("fitDialog");
    setWindowTitle(tool.title);
    problem_->setObjectName("fitProblem");
    valueIsRight_->setObjectName("valueIsRight");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    apply_ = buttons->addButton(tool.applyText, QDialogButtonBox::ApplyRole);
    apply_->setObjectName("apply");
    // Enter ends a number; it must neither apply a fit that is about to change, nor close.
    apply_->setAutoDefault(false);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    progress_->setMaximumWidth(200);
    progress_->setTextVisible(false);
    // The bar only shows that it is busy, until the work tells how far it is.
    auto* ticker = new QTimer(this);
    connect(ticker, &QTimer::timeout, this, [this] {
        progress_->setRange(0, task_.progress() > 0 ? 100 : 0);
        progress_->setValue(int(100 * task_.progress()));
    });
    ticker->start(100);

    QWidget* inputs = scrolled({form_});
    inputs->setFixedWidth(44 * fontMetrics().horizontalAdvance('0'));
    auto* body = new QHBoxLayout;
    body->addWidget(inputs);
    body->addWidget(scrolled({hint_, problem_, valueIsRight_, view_}), 1);
    auto* footer = new QHBoxLayout;
    footer->addWidget(progress_);
    footer->addWidget(buttons, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(body, 1);
    layout->addLayout(footer);
    resizeWithinScreen(this, {1300, 760});

    pause_.setSingleShot(true);
    pause_.setInterval(250);
    connect(&pause_, &QTimer::timeout, this, &FitDialog::compute);
    connect(form_, &InputForm::changed, this, &FitDialog::invalidate);
    connect(valueIsRight_, &QCheckBox::clicked, this, &FitDialog::compute);
    connect(&task_, &BackgroundTask::failed, this,
            [this](const QString& message) { showInstead(message, true); });
    connect(apply_, &QPushButton::clicked, this, &FitDialog::apply);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void FitDialog::run() {
    tool_.declare(inputs_); // makes the controls
    form_->choices().restore(document_.choices()[tool_.id]);
    pause_.stop();
    showInstead(tool_.introduction, false);
    compute();
    exec();
    document_.choices()[tool_.id] = form_->choices().values();
}

void FitDialog::invalidate() {
    task_.cancel();
    valueIsRight_->setChecked(false);
    apply_->setEnabled(false);
    view_->setFreshness(Freshness::OutOfDate);
    pause_.start();
}

void FitDialog::compute() {
    try {
        inputs_.startReading();
        const FitTool::Compute work = tool_.declare(inputs_);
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

void FitDialog::showProposal(const Proposal& proposal) {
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
    updated_ = proposal.updated;
    notes_ = proposal.objections();
    apply_->setEnabled(updated_.has_value());
}

void FitDialog::showInstead(const QString& text, bool isProblem) {
    showTextOrHide(hint_, isProblem ? tool_.introduction : text);
    showTextOrHide(problem_, isProblem ? text : QString());
    valueIsRight_->hide();
    progress_->hide();
    apply_->setEnabled(false);
    if (!text.isEmpty())
        view_->hide();
}

void FitDialog::apply() {
    if (updated_ && insistsDespite(this, notes_) &&
        tryOrTell(this, [this] { document_.edit(*updated_, windowTitle()); }))
        accept();
}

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
