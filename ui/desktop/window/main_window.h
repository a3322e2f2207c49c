#pragma once

#include "core/common/number_text.h"
#include "core/io/tables/stored_table.h"
#include "ui/desktop/document/recovery.h"
#include "ui/results/presentation/language.h"

#include <QMainWindow>

class QBoxLayout;

namespace pesca {

class Notices;
class Workspace;

/// The window: menus and status bar around one workspace. It opens on the anchoveta example.
class MainWindow : public QMainWindow, public DocumentWindow {
public:
    MainWindow();
    ~MainWindow() override;

    static std::vector<MainWindow*> all();
    /// Shows another window, which deletes itself on closing.
    MainWindow& openAnother() const;

    Document& document() const override;
    Workspace& workspace() const { return *workspace_; }
    Notices& notices() const { return *notices_; }
    RecoveryCopy& recoveryCopy() { return recovery_; }

    /// These ask before discarding unsaved work, and keep the open scenario if the new one fails.
    void openFile(const QString& path);
    void newDocument();
    void newFromExample(const QString& fileName);
    void offerTable(const ChosenTable& table);
    /// Offers the unsaved work of each program that was killed, and opens the path, each in a
    /// window of its own. With neither, it opens the last file.
    void start(const QString& path);
    /// Shows a document, with no question asked.
    void setDocument(std::unique_ptr<Document> document);

    void switchLanguage(Language language);
    void switchDecimalMark(DecimalMark mark);

protected:
    bool focusNextPrevChild(bool next) override;
    void changeEvent(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void replaceDocument(std::unique_ptr<Document> document);
    void closeWorkspace();
    void followDocument();
    void askAboutDoubts(const QStringList& paths);
    void rebuild();
    void rebuildChrome();
    void showTitle();
    void rememberLayout() const;

    Workspace* workspace_ = nullptr;
    Notices* notices_ = nullptr;
    QWidget* activityBar_ = nullptr;
    QToolBar* toolBar_;
    QBoxLayout* column_;
    RecoveryCopy recovery_;
};

} // namespace pesca
