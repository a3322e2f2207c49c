#include "ui/desktop/window/menus.h"

#include "core/common/tr.h"
#include "core/common/version.h"
#include "core/io/files.h"
#include "ui/desktop/dialogs/tools.h"
#include "ui/desktop/import/kept_tables.h"
#include "ui/desktop/pages/tradeoff/pages.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/refreshing.h"
#include "ui/desktop/window/comparison_bar.h"
#include "ui/desktop/window/document_files.h"
#include "ui/desktop/window/guide_window.h"
#include "ui/desktop/window/input_questions.h"
#include "ui/desktop/window/main_window.h"
#include "ui/desktop/window/notices.h"
#include "ui/desktop/window/preferences.h"
#include "ui/desktop/window/report_dialog.h"
#include "ui/desktop/window/workspace.h"
#include "ui/results/analyses.h"

#include <QApplication>
#include <QClipboard>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace pesca {
namespace {

// Those that the tool bar repeats.
struct MainActions {
    QAction* create;
    QAction* open;
    QAction* save;
    QAction* undo;
    QAction* redo;
    QAction* pin;
    QAction* report;
};

QAction* addCommand(QMenu* menu, const QString& name, const QString& text, const QKeySequence& keys,
                    const std::function<void()>& run) {
    QAction* action = menu->addAction(text, keys, menu, run);
    action->setObjectName(name);
    return action;
}

void addExamples(QMenu* menu, MainWindow& window) {
    for (const Analysis& analysis : allAnalyses()) {
        menu->addSection(analysis.name);
        for (const Example& example : analysis.examples)
            addCommand(menu, example.fileName, example.title, {},
                       [&window, example] { window.newFromExample(example.fileName); });
    }
}

// Its entries are listed as it opens.
void addListMenu(QMenu* parent, const QString& name, const QString& title,
                 const std::function<void(QMenu*)>& fill) {
    QMenu* menu = parent->addMenu(title);
    menu->setObjectName(name);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, fill] {
        menu->clear();
        fill(menu);
        if (menu->isEmpty())
            menu->addAction(Tr::tr("None yet"))->setEnabled(false);
    });
}

bool mayExport(MainWindow& window) {
    finishTyping();
    Document& document = window.document();
    return goesOnWithoutPending(&window, document, Tr::tr("Go on without it")) &&
           keepsDoubtful(&window, document, document.doubts());
}

void exportFrom(MainWindow& window, ReportDialog::Product product) {
    if (!mayExport(window))
        return;
    ReportDialog dialog(window.workspace(), product, &window);
    if (dialog.exec() == QDialog::Accepted)
        window.notices().announceExport(dialog.target());
}

void fillFileMenu(QMenu* menu, MainWindow& window, MainActions& actions) {
    actions.create =
        addCommand(menu, "new", Tr::tr("&New…"), QKeySequence::New, [&] { window.newDocument(); });
    addExamples(menu->addMenu(Tr::tr("E&xamples")), window);
    actions.open = addCommand(menu, "open", Tr::tr("&Open…"), QKeySequence::Open, [&] {
        if (const QString path = askScenarioToOpen(&window); !path.isEmpty())
            window.openFile(path);
    });
    addListMenu(menu, "recentFiles", Tr::tr("Open &recent"), [&](QMenu* list) {
        for (const QString& path : preferences::recentFiles())
            addCommand(list, "recent", withoutMnemonic(displayPath(path)), {},
                       [&, path] { window.openFile(path); });
    });
    menu->addSeparator();
    actions.save = addCommand(menu, "save", Tr::tr("&Save"), QKeySequence::Save, [&] {
        saveDocument(&window, window.document(), window.document().path());
    });
    addCommand(menu, "saveAs", Tr::tr("Save &as…"), QKeySequence("Ctrl+Shift+S"),
               [&] { saveDocument(&window, window.document(), {}); });
    menu->addSeparator();
    if (window.document().scenario().is<tradeoff::Scenario>())
        addCommand(menu, "brief", Tr::tr("Brief…"), QKeySequence("Ctrl+B"),
                   [&] { writeBrief(window); });
    actions.report = addCommand(menu, "report", Tr::tr("Re&port…"), QKeySequence("Ctrl+R"),
                                [&] { exportFrom(window, ReportDialog::Product::Report); });
    addCommand(menu, "exportCharts", Tr::tr("&Export all charts…"), {},
               [&] { exportFrom(window, ReportDialog::Product::Charts); });
    menu->addSeparator();
    addCommand(menu, "quit", Tr::tr("&Quit"), QKeySequence("Ctrl+Q"), [&] { window.close(); });
}

void fillEditMenu(QMenu* menu, MainWindow& window, MainActions& actions) {
    const QUndoStack& edits = window.document().undoStack();
    actions.undo = edits.createUndoAction(menu, Tr::tr("&Undo"));
    actions.undo->setObjectName("undo");
    actions.undo->setShortcut(QKeySequence::Undo);
    actions.redo = edits.createRedoAction(menu, Tr::tr("&Redo"));
    actions.redo->setObjectName("redo");
    actions.redo->setShortcuts({QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")});
    menu->addActions({actions.undo, actions.redo});
    menu->addSeparator();
    addCommand(menu, "find", Tr::tr("&Find a parameter"), QKeySequence::Find,
               [&] { window.workspace().startSearch(); });
}

void removeKeptTable(Document& document, const StoredTable& table) {
    About about = document.scenario().about();
    std::erase(about.tables, table);
    document.edit(document.scenario().withAbout(about), Tr::tr("Remove %1").arg(labelOf(table)));
}

void fillDataMenu(QMenu* menu, MainWindow& window) {
    Document& document = window.document();
    const auto add = [&window](QMenu* to, const QString& name, const QString& text,
                               const std::function<void()>& run) {
        addCommand(to, name, text, {}, [&window, run] { tryOrTell(&window, run); });
    };
    for (const Tool& tool : toolsFor(document.scenario()))
        add(menu, tool.id, tool.label, [&, tool] { tool.run(document, &window, {}); });
    if (!analysisOf(document.scenario()).dataGroup.isEmpty())
        return;
    menu->addSeparator();
    add(menu, "addTable", Tr::tr("Import a table…"), [&window] {
        if (auto source = askForTable(&window))
            window.offerTable({std::move(*source)});
    });
    add(menu, "pasteTable", Tr::tr("Paste a table…"),
        [&window] { window.offerTable({pastedTable(QApplication::clipboard()->text())}); });
    addListMenu(menu, "keptTables", Tr::tr("Use a saved table"), [&, add](QMenu* list) {
        for (const StoredTable& table : document.scenario().about().tables)
            add(list, "useTable", withoutMnemonic(labelOf(table)),
                [&, table] { window.offerTable(openKept(&window, table)); });
    });
    addListMenu(menu, "removeTables", Tr::tr("Remove a saved table"), [&, add](QMenu* list) {
        for (const StoredTable& table : document.scenario().about().tables)
            add(list, "removeTable", withoutMnemonic(labelOf(table)),
                [&, table] { removeKeptTable(document, table); });
    });
}

void fillCompareMenu(QMenu* menu, MainWindow& window, MainActions& actions) {
    Document& document = window.document();
    actions.pin = addCommand(menu, "pin", Tr::tr("&Pin this result"), QKeySequence("Ctrl+K"), [&] {
        finishTyping();
        pinResult(document);
    });
    addCommand(menu, "compareWithFile", Tr::tr("Compare with a &file…"), {},
               [&] { window.notices().comparison().compareWithFile(); });
    QAction* list =
        addCommand(menu, "listDifferences", Tr::tr("Differences…"), QKeySequence("Ctrl+D"),
                   [&] { window.notices().comparison().showDifferences(); });
    QAction* stop = addCommand(menu, "stopComparing", Tr::tr("Stop comparing"), {},
                               [&] { document.setBaseline({}); });
    refreshOn(&document, {&Document::baselineChanged}, stop, [list, stop, &document] {
        for (QAction* action : {list, stop})
            action->setEnabled(document.baseline().has_value());
    });
}

void fillViewMenu(QMenu* menu, MainWindow& window) {
    const auto addChoice = [&](const QString& name, const QString& text, bool chosen,
                               const std::function<void()>& run) {
        QAction* action = addCommand(menu, name, text, {}, run);
        action->setCheckable(true);
        action->setChecked(chosen);
    };
    addChoice("spanish", "Español", currentLanguage() == Language::Spanish,
              [&window] { window.switchLanguage(Language::Spanish); });
    addChoice("english", "English", currentLanguage() == Language::English,
              [&window] { window.switchLanguage(Language::English); });
    menu->addSeparator();
    addChoice("decimalPoint", Tr::tr("Decimal point (1.5)"), decimalMark() == DecimalMark::Point,
              [&window] { window.switchDecimalMark(DecimalMark::Point); });
    addChoice("decimalComma", Tr::tr("Decimal comma (1,5)"), decimalMark() == DecimalMark::Comma,
              [&window] { window.switchDecimalMark(DecimalMark::Comma); });
    menu->addSeparator();
    addCommand(menu, "otherPane", Tr::tr("Go to the other &pane"), Qt::Key_F6,
               [&window] { window.workspace().focusOtherPane(); });
}

// Where the parameters come from, stated once for every tab.
QWidget* provenanceCorner(Document& document) {
    auto* badge = new QLabel;
    QWidget* corner =
        holding(abreast({{badge, 0, Qt::AlignRight | Qt::AlignVCenter}}), {0, 0, 6, 0});
    corner->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    badge->setObjectName("provenanceBadge");
    badge->setStyleSheet(
        "QLabel { background: #fff3cd; color: #5c4400; border-radius: 9px; padding: 2px 10px }");
    document.follow(badge, [badge, &document] {
        const About& about = document.scenario().about();
        badge->setText(about.illustrative ? Tr::tr("Illustrative parameters")
                                          : Tr::tr("Fitted to public figures; not official"));
        badge->setToolTip(plainToolTip(
            (credited({}, about).provenance.statement + "\n\n" + about.notes).trimmed()));
        badge->setVisible(about.illustrative || about.compiledData);
    });
    return corner;
}

void fillToolBar(QToolBar* bar, const MainActions& actions, Document& document) {
    for (QAction* old : bar->actions()) {
        bar->removeAction(old);
        if (old->parent() == bar)
            delete old; // a separator, or the badge, whose document may be gone
    }
    const auto add = [&](QAction* action, const QString& icon, const QString& text) {
        action->setIcon(QIcon(":/icons/" + icon + ".svg"));
        action->setIconText(text);
        action->setToolTip(text); // Undo's own text may hold a user's
        bar->addAction(action);
        auto* button = static_cast<QToolButton*>(bar->widgetForAction(action));
        const bool showsText = action != actions.undo && action != actions.redo;
        button->setToolButtonStyle(showsText ? Qt::ToolButtonTextBesideIcon
                                             : Qt::ToolButtonIconOnly);
    };
    add(actions.create, "new", Tr::tr("New"));
    add(actions.open, "open", Tr::tr("Open"));
    add(actions.save, "save", Tr::tr("Save"));
    bar->addSeparator();
    add(actions.undo, "undo", Tr::tr("Undo"));
    add(actions.redo, "redo", Tr::tr("Redo"));
    bar->addSeparator();
    add(actions.pin, "pin", Tr::tr("Pin to compare"));
    add(actions.report, "report", Tr::tr("Report"));
    bar->addWidget(provenanceCorner(document));
}

void fillHelpMenu(QMenu* menu, MainWindow& window) {
    addCommand(menu, "guide", Tr::tr("User &guide"), {},
               [&window] { showGuide(&window, "index.md"); });
    addCommand(menu, "analysisGuide", Tr::tr("Guide to &this analysis"), Qt::Key_F1, [&window] {
        const AnyScenario& scenario = window.document().scenario();
        const QString ofTab = window.workspace().currentRunner().study().id + ".md";
        const bool hasOwnPage = scenario.is<tradeoff::Scenario>() && guidePages().contains(ofTab);
        showGuide(&window, hasOwnPage ? ofTab : scenario.kind() + ".md");
    });
    menu->addSeparator();
    addCommand(menu, "about", Tr::tr("&About PESCA"), {}, [&window] {
        PlainMessageBox(
            &window, QMessageBox::Information,
            Tr::tr("PESCA %1\n\nThe tradeoff between profit and biomass in Peru's anchoveta "
                   "fishery, after the model of Costello, Rassweiler and Gaines (2010).\n\nFree "
                   "software under the GNU GPL, version 3 or later. It comes with no warranty.")
                .arg(programVersion()))
            .exec();
    });
}

} // namespace

void writeBrief(MainWindow& window) {
    if (!mayExport(window))
        return;
    if (const QString path = tradeoff::writeBriefInteractively(
            window.document(), tradeoff::sessionOf(*window.workspace().runners().front()), &window);
        !path.isEmpty())
        window.notices().announceExport(path);
}

void createMenus(MainWindow& window, QToolBar& toolBar) {
    QMenuBar* bar = window.menuBar();
    // The action that asked for new menus is still running, so the old ones go later.
    for (QAction* title : bar->actions()) {
        QMenu* old = QMenu::menuInAction(title);
        bar->removeAction(title);
        old->setParent(nullptr, old->windowFlags());
        old->deleteLater();
    }
    MainActions actions{};
    fillFileMenu(bar->addMenu(Tr::tr("&File")), window, actions);
    fillEditMenu(bar->addMenu(Tr::tr("&Edit")), window, actions);
    fillDataMenu(bar->addMenu(Tr::tr("&Data")), window);
    fillCompareMenu(bar->addMenu(Tr::tr("&Compare")), window, actions);
    fillViewMenu(bar->addMenu(Tr::tr("&View")), window);
    fillHelpMenu(bar->addMenu(Tr::tr("&Help")), window);
    fillToolBar(&toolBar, actions, window.document());
}

} // namespace pesca
