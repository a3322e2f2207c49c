#pragma once

#include "core/tradeoff/history_fit/new_survey.h"
#include "ui/desktop/dialogs/calibration/input_form.h"

#include <QDialog>

class QLabel;

namespace pesca {
class Document;
} // namespace pesca

namespace pesca::tradeoff {

/// Asks for a cruise's figures, and adds them to the history as its open season. Its fields are
/// named lastCatch, total, spawners and index.
class SurveyDialog : public QDialog {
public:
    /// `finish` may add to the scenario that has taken the survey.
    SurveyDialog(Document& document, QWidget* parent, const history_fit::NewSurvey& known = {},
                 std::function<Scenario(Scenario)> finish = std::identity());

    void accept() override;

private:
    const Scenario& scenario() const;
    void showExpectation();

    Document& document_;
    std::function<Scenario(Scenario)> finish_;
    QLabel* expected_;
    QLabel* problem_;
    QCheckBox* corrects_;
    calibration::NumberInput lastCatch_;
    calibration::NumberInput total_;
    calibration::NumberInput spawners_;
    calibration::NumberInput index_;
};

} // namespace pesca::tradeoff
