#pragma once

#include "ui/desktop/views/presentation_view.h"

#include "ui/desktop/studies/study_runner.h"
#include <QScrollArea>

namespace pesca {

/// The standard tab of a study: its own fields, its status and its presentation.
class StudyPage : public QScrollArea {
public:
    StudyPage(Document& document, StudyRunner& runner);

    PresentationView& view() const { return *view_; }
    /// Adds controls of the study's own above the results.
    void addControls(QWidget* controls);

private:
    PresentationView* view_;
    QVBoxLayout* layout_;
};

} // namespace pesca
