#pragma once

#include "ui/desktop/studies/study_runner.h"
#include "ui/desktop/window/workspace_layout.h"
#include "ui/results/analyses.h"

#include "core/io/tables/stored_table.h"
#include <QSplitter>

class QLineEdit;
class QTabWidget;

namespace pesca {

class ScenarioEditor;

/// One document on screen: its rules and parameters on the left, and a tab per study.
class Workspace : public QSplitter {
    Q_OBJECT

public:
    explicit Workspace(std::unique_ptr<Document> document);
    ~Workspace() override;

    Document& document() const { return *document_; }
    const std::vector<std::unique_ptr<StudyRunner>>& runners() const { return runners_; }
    StudyRunner& currentRunner() const;
    void showStudy(const QString& id);
    /// Brings the field or group at this path into view, and gives a field the focus.
    void showField(const QString& path);

    WorkspaceLayout currentLayout() const;
    void restoreLayout(const WorkspaceLayout& layout);

    /// Builds the widgets again in the current language and decimal mark, keeping the results.
    void rebuild();

signals:
    /// The user asked what can be done with a table.
    void tableOffered(const pesca::ChosenTable& table);

private:
    void activateCurrentTab();
    void createSidebar();
    void fitSidebar();
    bool focusField(const QString& path);
    void deleteTabs();
    void addTab(std::size_t study);
    QWidget* createEnvironmentSelector();

    std::unique_ptr<Document> document_;
    std::vector<std::unique_ptr<StudyRunner>> runners_;
    ScenarioEditor* editor_;
    QTabWidget* sidebar_;
    QLineEdit* search_;
    QWidget* model_;
    QWidget* rules_ = nullptr;
    QWidget* data_ = nullptr;
    /// The sidebar's width before a wide table of data took more.
    std::optional<int> narrowWidth_;
    /// For each study, where its page goes.
    std::vector<QWidget*> holders_;
    QTabWidget* tabs_ = nullptr;
};

} // namespace pesca
