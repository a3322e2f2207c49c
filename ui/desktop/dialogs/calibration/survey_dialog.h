#pragma once

#include "core/tradeoff/history_fit/new_survey.h"

#include <QDialog>

class QCheckBox;
class QFormLayout;
class QLabel;
class QLineEdit;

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
    QLineEdit* addNumber(const char* name, const QString& label, std::optional<double> value = {});
    void showExpectation();

    Document& document_;
    std::function<Scenario(Scenario)> finish_;
    QFormLayout* form_;
    QLabel* expected_;
    QLabel* problem_;
    QCheckBox* corrects_;
    QLineEdit* lastCatch_ = nullptr;
    QLineEdit* total_ = nullptr;
    QLineEdit* spawners_ = nullptr;
    QLineEdit* index_ = nullptr;
};

} // namespace pesca::tradeoff
