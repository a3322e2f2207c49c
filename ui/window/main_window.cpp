#include "ui/window/main_window.h"

#include "core/common/tr.h"
#include "ui/window/activity_bar.h"
#include "ui/window/document_files.h"
#include "ui/window/menus.h"
#include "ui/window/preferences.h"
#include "ui/workspaces/workspace.h"

#include <QCloseEvent>
#include <QMimeData>
#include <QScreen>
#include <QStatusBar>

namespace pesca {
namespace {

QString droppedFile(const QMimeData& data) {
    return data.urls().size() == 1 ? data.urls().front().toLocalFile() : QString();
}

} // namespace

MainWindow::MainWindow() {
    setAcceptDrops(true);
    setWindowIcon(QIcon(":/icons/pesca.svg"));
    resize(QSize(1366, 768).boundedTo(screen()->availableSize()));
    setDocument(openExample("anchoveta.pesca"));
}

MainWindow::~MainWindow() {
    delete activityBar_;
    document().undoStack().disconnect(this);
}

Document& MainWindow::document() const {
    return workspace_->document();
}

void MainWindow::openFile(const QString& path) {
    if (!mayDiscard(this, document()))
        return;
    if (auto opened = openDocument(this, path))
        setDocument(std::move(opened));
}

void MainWindow::newFromExample(const QString& fileName) {
    if (mayDiscard(this, document()))
        setDocument(openExample(fileName));
}

void MainWindow::setDocument(std::unique_ptr<Document> document) {
    delete std::exchange(activityBar_, nullptr);
    if (workspace_ != nullptr)
        workspace_->document().undoStack().disconnect(this);
    delete workspace_;
    connect(document.get(), &Document::changed, this, &MainWindow::showTitle);
    connect(document.get(), &Document::saved, this, [this] {
        showTitle();
        statusBar()->showMessage(Tr::tr("Saved."), 3000);
    });
    connect(&document->undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::showTitle);
    workspace_ = new Workspace(std::move(document));
    setCentralWidget(workspace_);
    rebuildChrome();
}

void MainWindow::switchLanguage(Language language) {
    setLanguage(language);
    preferences::setLanguage(language);
    workspace_->rebuild();
    rebuildChrome();
}

void MainWindow::switchDecimalMark(DecimalMark mark) {
    setDecimalMark(mark);
    preferences::setDecimalMark(mark);
    workspace_->rebuild();
    rebuildChrome();
}

void MainWindow::rebuildChrome() {
    createMenus(*this);
    delete activityBar_;
    activityBar_ = new ActivityBar(document().activity());
    statusBar()->clearMessage();
    statusBar()->addPermanentWidget(activityBar_);
    showTitle();
}

void MainWindow::showTitle() {
    setWindowTitle(QString("%1[*] — %2 — PESCA")
                       .arg(document().displayName().replace("[*]", "[*][*]"),
                            analysisOf(document().scenario()).name));
    setWindowModified(document().isModified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(mayDiscard(this, document()));
    if (event->isAccepted())
        document().activity().cancelAll();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that a question does not hold up the program that the file came from.
    QTimer::singleShot(0, this, [this, path = droppedFile(*event->mimeData())] { openFile(path); });
    event->acceptProposedAction();
}

} // namespace pesca
