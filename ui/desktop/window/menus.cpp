#include "ui/desktop/window/menus.h"

#include "core/common/tr.h"
#include "core/common/version.h"
#include "core/io/files.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/window/comparison_bar.h"
#include "ui/desktop/window/document_files.h"
#include "ui/desktop/window/guide_window.h"
#include "ui/desktop/window/main_window.h"
#include "ui/desktop/window/notices.h"
#include "ui/desktop/window/preferences.h"
#include "ui/desktop/window/report_dialog.h"
#include "ui/results/analyses.h"

#include "ui/desktop/dialogs/tools.h"
#include "ui/desktop/import/kept_tables.h"
#include "ui/desktop/pages/tradeoff/pages.h"
#include "ui/desktop/pages/tradeoff/rule_panel.h"
#include "ui/desktop/window/input_questions.h"
#include "ui/desktop/window/workspace.h"
#include <QApplication>
#include <QClipboard>
#include <QMenuBar>
#include <QToolButton>

#include <QLabel>

namespace pesca {
namespace {

QAction* addCommand(QMenu* menu, const QString& name, const QString& text,
                    const std::function<void()>& run, const QKeySequence& keys = {}) {
    QAction* action = menu->addAction(text, keys, menu, run);
    action->setObjectName(name);
    return action;
}

void addExamples(QMenu* menu, MainWindow& window) {
    for (const Analysis& analysis : allAnalyses()) {
        menu->addSection(analysis.name);
        for (const Example& example : analysis.examples)
            addCommand(menu, example.fileName, example.title,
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

void writeBrief(MainWindow& window) {
    if (!mayExport(window))
        return;
    if (const QString path = tradeoff::writeBriefInteractively(
            window.document(), tradeoff::sessionOf(*window.workspace().runners().front()), &window);
        !path.isEmpty())
        window.notices().announceExport(path);
}

void exportFrom(MainWindow& window, ReportDialog::Product product) {
    if (!mayExport(window))
        return;
    ReportDialog dialog(window.workspace(), product, &window);
    if (dialog.exec() == QDialog::Accepted)
        window.notices().announceExport(dialog.target());
}

void fillFileMenu(QMenu* menu, MainWindow& window) {
    addCommand(
        menu, "new", Tr::tr("&New…"), [&window] { window.newDocument(); }, QKeySequence::New);
    addExamples(menu->addMenu(Tr::tr("E&xamples")), window);
    addCommand(
        menu, "open", Tr::tr("&Open…"),
        [&window] {
            if (const QString path = askScenarioToOpen(&window); !path.isEmpty())
                window.openFile(path);
        },
        QKeySequence::Open);
    addListMenu(menu, "recentFiles", Tr::tr("Open &recent"), [&window](QMenu* list) {
        for (const QString& path : preferences::recentFiles())
            addCommand(list, "recent", withoutMnemonic(displayPath(path)),
                       [&window, path] { window.openFile(path); });
    });
    menu->addSeparator();
    addCommand(
        menu, "save", Tr::tr("&Save"), [&window] { saveDocument(&window, window.document()); },
        QKeySequence::Save);
    addCommand(
        menu, "saveAs", Tr::tr("Save &as…"),
        [&window] { saveDocumentAs(&window, window.document()); }, QKeySequence("Ctrl+Shift+S"));
    menu->addSeparator();
    if (window.document().scenario().is<tradeoff::Scenario>())
        addCommand(
            menu, "brief", Tr::tr("Brief…"), [&window] { writeBrief(window); },
            QKeySequence("Ctrl+B"));
    addCommand(
        menu, "report", Tr::tr("Re&port…"),
        [&window] { exportFrom(window, ReportDialog::Product::Report); }, QKeySequence("Ctrl+R"));
    addCommand(menu, "exportCharts", Tr::tr("&Export all charts…"),
               [&window] { exportFrom(window, ReportDialog::Product::Charts); });
    menu->addSeparator();
    addCommand(
        menu, "quit", Tr::tr("&Quit"), [&window] { window.close(); }, QKeySequence("Ctrl+Q"));
}

void fillEditMenu(QMenu* menu, MainWindow& window) {
    Document& document = window.document();
    QAction* undo = document.undoStack().createUndoAction(menu, Tr::tr("&Undo"));
    undo->setObjectName("undo");
    undo->setShortcut(QKeySequence::Undo);
    QAction* redo = document.undoStack().createRedoAction(menu, Tr::tr("&Redo"));
    redo->setObjectName("redo");
    redo->setShortcuts({QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")});
    menu->addActions({undo, redo});
    menu->addSeparator();
    addCommand(
        menu, "find", Tr::tr("&Find a parameter"), [&window] { window.workspace().startSearch(); },
        QKeySequence::Find);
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
        addCommand(to, name, text, [&window, run] { tryOrTell(&window, run); });
    };
    for (const Tool& tool : toolsFor(document.scenario()))
        add(menu, tool.id, tool.label, [&, tool] { tool.run(document, &window); });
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

void fillCompareMenu(QMenu* menu, MainWindow& window) {
    Document& document = window.document();
    addCommand(
        menu, "pin", Tr::tr("&Pin this result"),
        [&document] {
            finishTyping();
            pinResult(document);
        },
        QKeySequence("Ctrl+K"));
    addCommand(menu, "compareWithFile", Tr::tr("Compare with a &file…"),
               [&window] { window.notices().comparison().compareWithFile(); });
    QAction* list = addCommand(
        menu, "listDifferences", Tr::tr("Differences…"),
        [&window] { window.notices().comparison().showDifferences(); }, QKeySequence("Ctrl+D"));
    QAction* stop = addCommand(menu, "stopComparing", Tr::tr("Stop comparing"),
                               [&document] { document.setBaseline({}); });
    const auto refresh = [list, stop, &document] {
        for (QAction* action : {list, stop})
            action->setEnabled(document.baseline().has_value());
    };
    QObject::connect(&document, &Document::baselineChanged, stop, refresh);
    refresh();
}

void fillViewMenu(QMenu* menu, MainWindow& window) {
    const auto addChoice = [&](const QString& name, const QString& text, bool chosen,
                               const std::function<void()>& run) {
        QAction* action = addCommand(menu, name, text, run);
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
    addCommand(
        menu, "otherPane", Tr::tr("Go to the other &pane"),
        [&window] { window.workspace().focusOtherPane(); }, Qt::Key_F6);
}

// Where the parameters come from, stated once for every tab.
QLabel* provenanceBadge(Document& document) {
    auto* badge = new QLabel;
    badge->setObjectName("provenanceBadge");
    badge->setStyleSheet(
        "QLabel { background: #fff3cd; color: #5c4400; border-radius: 9px; padding: 2px 10px }");
    const auto refresh = [badge, &document] {
        const About& about = document.scenario().about();
        badge->setText(about.illustrative ? Tr::tr("Illustrative parameters")
                                          : Tr::tr("Fitted to public figures; not official"));
        badge->setToolTip(plainToolTip(
            (credited({}, about).provenance.statement + "\n\n" + about.notes).trimmed()));
        badge->setVisible(about.illustrative || about.compiledData);
    };
    QObject::connect(&document, &Document::changed, badge, refresh);
    QTimer::singleShot(0, badge, refresh); // once it has a parent to show in
    return badge;
}

// It repeats the menus' main actions.
void fillToolBar(QToolBar* bar, const Commands& commands, Document& document) {
    for (QAction* old : bar->actions()) {
        bar->removeAction(old);
        if (old->parent() == bar)
            delete old; // a separator, or the badge, whose document may be gone
    }
    const auto add = [&](const QString& name, const QString& text, bool showsText = true) {
        QAction* action = commands[name];
        action->setIcon(QIcon(":/icons/" + name + ".svg"));
        action->setIconText(text);
        action->setToolTip(text); // Undo's own text may hold a user's
        bar->addAction(action);
        auto* button = static_cast<QToolButton*>(bar->widgetForAction(action));
        button->setToolButtonStyle(showsText ? Qt::ToolButtonTextBesideIcon
                                             : Qt::ToolButtonIconOnly);
    };
    add("new", Tr::tr("New"));
    add("open", Tr::tr("Open"));
    add("save", Tr::tr("Save"));
    bar->addSeparator();
    add("undo", Tr::tr("Undo"), false);
    add("redo", Tr::tr("Redo"), false);
    bar->addSeparator();
    add("pin", Tr::tr("Pin to compare"));
    add("report", Tr::tr("Report"));
    auto* corner = new QWidget;
    corner->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    auto* row = new QHBoxLayout(corner);
    row->setContentsMargins(0, 0, 6, 0);
    row->addWidget(provenanceBadge(document), 0, Qt::AlignRight | Qt::AlignVCenter);
    bar->addWidget(corner);
}

void fillHelpMenu(QMenu* menu, MainWindow& window) {
    addCommand(menu, "guide", Tr::tr("User &guide"), [&window] { showGuide(&window, "index.md"); });
    addCommand(
        menu, "analysisGuide", Tr::tr("Guide to &this analysis"),
        [&window] {
            const AnyScenario& scenario = window.document().scenario();
            const QString ofTab = window.workspace().currentRunner().study().id + ".md";
            const bool hasOwnPage =
                scenario.is<tradeoff::Scenario>() && guidePages().contains(ofTab);
            showGuide(&window, hasOwnPage ? ofTab : scenario.kind() + ".md");
        },
        QKeySequence(Qt::Key_F1));
    menu->addSeparator();
    addCommand(menu, "about", Tr::tr("&About PESCA"), [&window] {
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

Commands createMenus(MainWindow& window, QToolBar& toolBar) {
    QMenuBar* bar = window.menuBar();
    // The action that asked for new menus is still running, so the old ones go later.
    for (QAction* title : bar->actions()) {
        QMenu* old = QMenu::menuInAction(title);
        bar->removeAction(title);
        old->setParent(nullptr, old->windowFlags());
        old->deleteLater();
    }
    fillFileMenu(bar->addMenu(Tr::tr("&File")), window);
    fillEditMenu(bar->addMenu(Tr::tr("&Edit")), window);
    fillDataMenu(bar->addMenu(Tr::tr("&Data")), window);
    fillCompareMenu(bar->addMenu(Tr::tr("&Compare")), window);
    fillViewMenu(bar->addMenu(Tr::tr("&View")), window);
    fillHelpMenu(bar->addMenu(Tr::tr("&Help")), window);
    Commands commands;
    for (const QAction* title : bar->actions()) {
        for (QAction* action : QMenu::menuInAction(title)->actions())
            commands[action->objectName()] = action;
    }
    fillToolBar(&toolBar, commands, window.document());
    return commands;
}

} // namespace pesca
