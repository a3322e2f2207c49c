#pragma once

#include "ui/desktop/studies/study_runner.h"
#include "ui/desktop/views/presentation_view.h"

#include <QScrollArea>

namespace pesca {

/// The standard tab of a study: its own fields, its status and its presentation.
class StudyPage : public QScrollArea {
public:
    StudyPage(Document& document, StudyRunner& runner);

    PresentationView& view() const { return *view_; }
    /// Adds controls of the study's own above the results.
    void addControls(QWidget* controls);
    /// A click on a chart for which `showsQuota` holds sets the user's own quota.
    void takeOwnQuotaFrom(const std::function<bool(const QString& chartId)>& showsQuota);

protected:
    Document& document_;
    StudyRunner& runner_;

private:
    PresentationView* view_;
    QVBoxLayout* layout_;
};

/// The tonnes at a click, which is no more precise than three digits.
double clickedTonnes(double position);

} // namespace pesca
