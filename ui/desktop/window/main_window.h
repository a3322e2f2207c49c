#pragma once

#include "core/common/number_text.h"
#include "ui/desktop/document/recovery.h"
#include "ui/results/presentation/language.h"

#include "core/io/tables/stored_table.h"
#include "ui/desktop/widgets/field_host.h"
#include <QMainWindow>

namespace pesca {

class Notices;
class Workspace;

/// The window: menus and status bar around one workspace. It opens on the anchoveta example.
class MainWindow : public QMainWindow, public FieldHost {
public:
    MainWindow();
    ~MainWindow() override;

    Document& document() const;
    Workspace& workspace() const { return *workspace_; }
    Notices& notices() const { return *notices_; }
    RecoveryCopy& recoveryCopy() { return recovery_; }

    /// These ask before discarding unsaved work, and keep the open scenario if the new one fails.
    void openFile(const QString& path);
    void newDocument();
    void newFromExample(const QString& fileName);
    /// Offers any unsaved work of a program that was killed. Failing that, it opens the path or,
    /// without one, the last file.
    void start(const QString& path);
    /// Shows a document, with no question asked.
    void setDocument(std::unique_ptr<Document> document);

    void showField(const QString& path) override;

    void switchLanguage(Language language);
    void switchDecimalMark(DecimalMark mark);

protected:
    void changeEvent(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void offerTable(const ChosenTable& table);
    void replaceDocument(std::unique_ptr<Document> document);
    void rebuildChrome();
    void showTitle();
    void followPalette();
    void rememberLayout() const;

    Workspace* workspace_ = nullptr;
    Notices* notices_ = nullptr;
    QWidget* activityBar_ = nullptr;
    RecoveryCopy recovery_;
};

} // namespace pesca
