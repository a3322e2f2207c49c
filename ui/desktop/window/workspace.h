#pragma once

#include "ui/desktop/studies/study_runner.h"
#include "ui/desktop/window/workspace_layout.h"
#include "ui/results/analyses.h"

#include <QSplitter>

class QTabWidget;

namespace pesca {

class ScenarioEditor;

/// One document on screen: its parameters on the left, and a tab per study.
class Workspace : public QSplitter {
public:
    explicit Workspace(std::unique_ptr<Document> document);
    ~Workspace() override;

    Document& document() const { return *document_; }
    const std::vector<std::unique_ptr<StudyRunner>>& runners() const { return runners_; }
    StudyRunner& currentRunner() const;
    void showStudy(const QString& id);

    WorkspaceLayout currentLayout() const;
    void restoreLayout(const WorkspaceLayout& layout);

    /// Builds the widgets again in the current language and decimal mark, keeping the results.
    void rebuild();

private:
    void activateCurrentTab();
    QWidget* createEnvironmentSelector();

    std::unique_ptr<Document> document_;
    std::vector<std::unique_ptr<StudyRunner>> runners_;
    ScenarioEditor* editor_;
    QTabWidget* tabs_ = nullptr;
};

} // namespace pesca
