#include "ui/desktop/window/main_window.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "ui/desktop/import/import_dialog.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/room.h"
#include "ui/desktop/widgets/tab_order.h"
#include "ui/desktop/widgets/theme.h"
#include "ui/desktop/window/activity_bar.h"
#include "ui/desktop/window/document_files.h"
#include "ui/desktop/window/file_view.h"
#include "ui/desktop/window/input_questions.h"
#include "ui/desktop/window/menus.h"
#include "ui/desktop/window/new_dialog.h"
#include "ui/desktop/window/notices.h"
#include "ui/desktop/window/preferences.h"
#include "ui/desktop/window/recovery_offer.h"
#include "ui/desktop/window/table_offer.h"
#include "ui/desktop/window/workspace.h"
#include "ui/results/analyses.h"

#include <QApplication>
#include <QCloseEvent>
#include <QFileInfo>
#include <QMimeData>
#include <QScreen>
#include <QStatusBar>
#include <QTimer>
#include <QToolBar>

namespace pesca {
namespace {

QString droppedFile(const QMimeData& data) {
    return data.urls().size() == 1 ? data.urls().front().toLocalFile() : QString();
}

// In a later turn of the event loop, and never inside a dialog's: the action may delete the widget
// that asked for it, or one that a dialog belongs to.
void whenNoDialogIsOpen(const QObject* context, const std::function<void()>& act, int delayMs = 0) {
    QTimer::singleShot(delayMs, context, [context, act] {
        if (QApplication::activeModalWidget() != nullptr)
            whenNoDialogIsOpen(context, act, 100);
        else
            act();
    });
}

} // namespace

MainWindow::MainWindow() : toolBar_(addToolBar(QString())), column_(stacked({}, 0)) {
    toolBar_->setMovable(false);
    toolBar_->toggleViewAction()->setVisible(false);
    toolBar_->setIconSize({16, 16});
    keepPlaceholdersReadable();
    setAcceptDrops(true);
    setWindowIcon(QIcon(":/icons/pesca.svg"));
    resize(QSize(1366, 768).boundedTo(screen()->availableSize()));
    restoreGeometry(preferences::windowGeometry());
    setCentralWidget(holding(column_));
    setDocument(openExample("anchoveta-ajustada.pesca"));
}

MainWindow::~MainWindow() {
    closeWorkspace();
}

void MainWindow::closeWorkspace() {
    delete std::exchange(activityBar_, nullptr);
    delete std::exchange(notices_, nullptr);
    document().disconnect(this);
    document().undoStack().disconnect(this);
    delete std::exchange(workspace_, nullptr);
}

Document& MainWindow::document() const {
    return workspace_->document();
}

std::vector<MainWindow*> MainWindow::all() {
    std::vector<MainWindow*> windows;
    for (QWidget* widget : QApplication::topLevelWidgets()) {
        if (auto* window = dynamic_cast<MainWindow*>(widget))
            windows.push_back(window);
    }
    return windows;
}

MainWindow& MainWindow::openAnother() const {
    auto* other = new MainWindow;
    other->setAttribute(Qt::WA_DeleteOnClose);
    other->move(pos() + QPoint(24, 24) * int(all().size() - 1));
    other->setWindowState(windowState());
    other->show();
    return *other;
}

void MainWindow::start(const QString& path) {
    if (offerRecovery(*this)) {
        const auto showsIt = [&](const MainWindow* window) {
            return QFileInfo::exists(path) &&
                   QFileInfo(window->document().path()) == QFileInfo(path);
        };
        if (!path.isEmpty() && std::ranges::none_of(all(), showsIt))
            openAnother().openFile(path);
        return;
    }
    if (!path.isEmpty())
        return openFile(path);
    if (const QString last = preferences::recentFiles().value(0); QFileInfo::exists(last)) {
        preferences::forgetRecentFile(last); // so that one that fails does so only once
        openFile(last);
    }
}

void MainWindow::newDocument() {
    finishTyping();
    replaceDocument(askForNewDocument(this));
}

void MainWindow::offerTable(const ChosenTable& table) {
    finishTyping();
    replaceDocument(offerUsesOf(this, document(), table));
}

void MainWindow::replaceDocument(std::unique_ptr<Document> document) {
    if (document && mayDiscard(this, this->document()))
        setDocument(std::move(document));
}

void MainWindow::askAboutDoubts(const QStringList& paths) {
    whenNoDialogIsOpen(&document(), [this, paths, edit = document().undoStack().index()] {
        std::vector<Problem> doubts = document().doubts();
        std::erase_if(doubts, [&](const Problem& slip) { return !paths.contains(slip.path); });
        keepsDoubtful(this, document(), doubts, edit > 0 && edit == document().undoStack().index());
    });
}

void MainWindow::openFile(const QString& path) {
    if (tableFileType().extensions.contains(QFileInfo(path).suffix().toLower())) {
        if (std::optional<TableSource> source = openTableOrTell(this, path))
            offerTable({std::move(*source)});
        return;
    }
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
    if (workspace_ != nullptr)
        rememberLayout();
    Workspace* opened = openAsLeft(this, std::move(document));
    if (workspace_ != nullptr)
        closeWorkspace();
    workspace_ = opened;
    column_->addWidget(workspace_, 1);
    followDocument();
    rebuildChrome();
    // What has no file yet was just imported.
    if (opened->document().path().isEmpty())
        askAboutDoubts(textsOf(opened->document().doubts(), &Problem::path));
}

void MainWindow::followDocument() {
    Document* document = &workspace_->document();
    connect(document, &Document::changed, this, &MainWindow::showTitle);
    connect(document, &Document::saved, this, [this, document] {
        showTitle();
        statusBar()->showMessage(document->pending().isEmpty()
                                     ? Tr::tr("Saved.")
                                     : Tr::tr("Saved, without what is marked in red."),
                                 3000);
    });
    connect(document, &Document::unsavedWorkChanged, this, &MainWindow::showTitle);
    connect(document, &Document::doubtsRaised, this, &MainWindow::askAboutDoubts);
    connect(document, &Document::successorMade, this, [this](const AnyScenario& scenario) {
        whenNoDialogIsOpen(this,
                           [this, scenario] { replaceDocument(Document::unsaved(scenario)); });
    });
    connect(document, &Document::ownStockRequested, this,
            [this](const Document::TableEntry& enterTable) {
                whenNoDialogIsOpen(this, [this, enterTable] {
                    replaceDocument(askForOwnDocument(this, analysisOf(this->document().scenario()),
                                                      enterTable));
                });
            });
    connect(document, &Document::fileRequested, this,
            [this, document](const QString& path, const std::function<void(Document&)>& then) {
                whenNoDialogIsOpen(this, [this, document, path, then] {
                    openFile(path);
                    if (&this->document() != document)
                        then(this->document());
                });
            });
    connect(&document->undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::showTitle);
    connect(document, &Document::briefRequested, this,
            [this] { whenNoDialogIsOpen(this, [this] { writeBrief(*this); }); });
    recovery_.watch(*document);
}

void MainWindow::switchLanguage(Language language) {
    finishTyping();
    setLanguage(language);
    preferences::setLanguage(language);
    for (MainWindow* window : all()) {
        window->document().retranslate();
        window->rebuild();
    }
}

void MainWindow::switchDecimalMark(DecimalMark mark) {
    finishTyping();
    setDecimalMark(mark);
    preferences::setDecimalMark(mark);
    for (MainWindow* window : all())
        window->rebuild();
}

void MainWindow::rebuild() {
    workspace_->rebuild();
    rebuildChrome();
}

void MainWindow::rebuildChrome() {
    createMenus(*this, *toolBar_);
    delete activityBar_;
    activityBar_ = createActivityBar(document().activity());
    delete notices_;
    notices_ = new Notices(document(), recovery_);
    column_->insertWidget(0, notices_);
    notices_->show();
    notices_->checkFile();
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

void MainWindow::rememberLayout() const {
    preferences::setWindowGeometry(saveGeometry());
    if (isVisible()) // or else nothing was laid out yet
        workspace_->rememberLayout();
    rememberView(*workspace_);
}

bool MainWindow::focusNextPrevChild(bool next) {
    const QWidgetList stops = tabStopsIn(*this);
    const qsizetype now = stops.indexOf(focusWidget());
    if (now < 0)
        return QMainWindow::focusNextPrevChild(next);
    const qsizetype step = next ? 1 : stops.size() - 1;
    QWidget* stop = stops[(now + step) % stops.size()];
    stop->setFocus(next ? Qt::TabFocusReason : Qt::BacktabFocusReason);
    scrollIntoView(stop);
    return true;
}

void MainWindow::changeEvent(QEvent* event) {
    QMainWindow::changeEvent(event);
    // Later, since the widgets that it rebuilds have yet to hear of it.
    if (event->type() == QEvent::PaletteChange && workspace_ != nullptr)
        whenNoDialogIsOpen(this, [this] {
            keepPlaceholdersReadable();
            rebuild();
        });
    if (event->type() == QEvent::ActivationChange && isActiveWindow() && notices_ != nullptr)
        notices_->checkFile();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(mayDiscard(this, document()));
    if (!event->isAccepted())
        return;
    document().activity().cancelAll();
    recovery_.discard();
    rememberLayout();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that a question does not hold up the program that the file came from.
    whenNoDialogIsOpen(this, [this, path = droppedFile(*event->mimeData())] { openFile(path); });
    event->acceptProposedAction();
}

} // namespace pesca
