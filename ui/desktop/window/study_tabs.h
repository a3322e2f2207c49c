#pragma once

#include "ui/desktop/studies/study_runner.h"

#include <QTabWidget>

namespace pesca {

using StudyRunners = std::vector<std::unique_ptr<StudyRunner>>;

/// A tab for each main study, and a last one for all the others. Only the study in view is active.
class StudyTabs : public QTabWidget {
public:
    /// It opens on the study with this id, or else the first.
    StudyTabs(Document& document, const StudyRunners& runners, const QString& id);
    ~StudyTabs() override;

    StudyRunner& currentRunner() const;
    void showStudy(const QString& id);

private:
    QWidget* currentHolder() const;
    void activateCurrent();

    Document& document_;
    QTabWidget* more_;
    /// By the widget that holds its page.
    std::map<QWidget*, StudyRunner*> runners_;
};

} // namespace pesca
