#pragma once

#include "ui/desktop/dialogs/calibration/input_form.h"
#include "ui/desktop/document/document.h"
#include "ui/results/calibration/proposals.h"

#include <QDialog>
#include <QTimer>

class QLabel;
class QProgressBar;

namespace pesca {
class PresentationView;
}

namespace pesca::calibration {

/// Inputs on the left and their result on the right, which follows each change. Apply makes one
/// step of undo. Its parts are named "fitProblem", "valueIsRight" and "apply".
class FitDialog : public QDialog {
public:
    /// Runs off the GUI thread, on copies of the inputs.
    using Compute = std::function<Proposal(const Job&)>;
    /// Reads the inputs. It returns nothing while they are too few, and throws for a bad one.
    using Prepare = std::function<Compute()>;

    /// The introduction stands in place of the result until there is one.
    /// The document remembers its choices under the id.
    FitDialog(Document& document, QWidget* parent, QString id, const QString& title,
              QString introduction);

    InputForm& form() const { return *form_; }
    void setApplyText(const QString& text);
    /// Returns when the dialog closes.
    void run(Prepare prepare);

private:
    void invalidate();
    void compute();
    void showProposal(const Proposal& proposal);
    void showInstead(const QString& text, bool isProblem);
    void apply();

    Document& document_;
    QString id_;
    QString introduction_;
    Prepare prepare_;
    std::optional<tradeoff::Scenario> updated_;
    Notes notes_;
    InputForm* form_;
    QLabel* hint_;
    QLabel* problem_;
    /// Shown with a likely slip of unit, in place of the result.
    QCheckBox* valueIsRight_;
    PresentationView* view_;
    QProgressBar* progress_;
    QPushButton* apply_;
    QTimer pause_;
    BackgroundTask task_;
};

} // namespace pesca::calibration
