#include "tests/support/window_driver.h"

#include "core/fields/field_edits.h"

#include <QAction>
#include <QClipboard>
#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabBar>
#include <QTableView>

namespace pesca::test {
namespace {

class WorkspaceWindow : public testing::Test, public WindowDriver {
protected:
    WorkspaceWindow() {
        window.openFile(path);
        waitUntil([this] { return window.isActiveWindow() && window.workspace().isVisible(); });
    }

    Document& document() const { return window.document(); }
    StudyRunner& runner() const { return window.workspace().currentRunner(); }
    QString focusedName() const { return window.focusWidget()->objectName(); }
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const {
        QTest::keyClick(window.focusWidget(), key, modifiers);
    }
    QStringList titlesOf(const QString& name) const {
        QStringList titles;
        for (const auto& tabs = find<QTabWidget>(name); titles.size() < tabs.count();)
            titles << tabs.tabText(int(titles.size()));
        return titles;
    }
    void edit() const {
        document().edit(withField(document().scenario(), "mortality.fraction", 0.4), {});
    }

    Scratch scratch;
    QString path = scratch.write("a.pesca", readFile(dataFile("tradeoff/small.pesca")));
};

TEST(Tabs, ACompanionHasAtMostThreeBesidesMore) {
    for (const Analysis& analysis : allAnalyses()) {
        EXPECT_FALSE(analysis.studies.front().isUnderMore);
        if (analysis.kind != "tradeoff") {
            EXPECT_LE(std::ranges::count(analysis.studies, false, &Study::isUnderMore), 3);
        }
    }
}

TEST_F(WorkspaceWindow, ObeysWhatAPageRequests) {
    EXPECT_EQ(titlesOf("studies").back(), "More");
    EXPECT_TRUE(titlesOf("moreStudies").contains("Forecasts"));
    EXPECT_EQ(titlesOf("sidebar").back(), "Model");
    emit document().studyRequested("forecast");
    EXPECT_EQ(runner().study().id, "forecast");
    EXPECT_TRUE(find<QWidget>("forecastPage").isVisible());
    for (const QString field : {"mortality.fraction", "policy.2.name", "decision.current_q"}) {
        emit document().fieldRequested(field);
        QTest::qWait(20);
        EXPECT_EQ(focusedName(), field);
    }
    EXPECT_EQ(document().rule(), 1);
    QString opened;
    onDialog([&](QDialog& dialog) {
        opened = dialog.windowTitle();
        dialog.reject();
    });
    emit document().briefRequested();
    waitUntil([&] { return opened == "Brief"; });
}

TEST_F(WorkspaceWindow, ASlowStudyStartsByItselfAndAgainAfterAnEdit) {
    showStudy("sensitivity");
    const StudyResultPointer first = runner().result();
    ASSERT_NE(first, nullptr);
    const auto* compute = find<QWidget>("sensitivityPage").findChild<QPushButton*>("compute");
    edit();
    waitUntil([&] { return runner().freshness() == Freshness::OutOfDate; });
    EXPECT_EQ(runner().result(), first);
    EXPECT_TRUE(runner().isRunning());
    EXPECT_FALSE(compute->isVisible());
    find<QPushButton>("cancel").click();
    EXPECT_TRUE(compute->isVisible());
    trigger("undo");
    waitForResults();
    EXPECT_TRUE(runner().isUpToDate());
    EXPECT_NE(runner().result(), first);
}

TEST_F(WorkspaceWindow, AFileReopensAsItWasLeft) {
    const AnyScenario pinned = document().scenario();
    trigger("pin");
    edit();
    trigger("save");
    document().setRule(1);
    window.workspace().showStudy("indicators");
    trigger("anchoveta.pesca");
    EXPECT_FALSE(document().baseline());

    window.openFile(path);
    EXPECT_EQ(runner().study().id, "indicators");
    EXPECT_EQ(document().rule(), 1);
    EXPECT_TRUE(document().baseline().value().scenario == pinned);
    EXPECT_FALSE(document().isModified());
    trigger("stopComparing");
    window.openFile(path);
    EXPECT_FALSE(document().baseline());
}

TEST_F(WorkspaceWindow, TheWheelOverATableScrollsThePage) {
    window.resize(1366, 500);
    showStudy("decision");
    const auto& page = find<QWidget>("decisionPage");
    const QScrollBar* bar = page.findChild<QScrollArea*>()->verticalScrollBar();
    waitUntil([bar] { return bar->maximum() > 0; });
    QWidget* cells = page.findChild<QTableView*>()->viewport();
    QWheelEvent turn({5, 5}, cells->mapToGlobal(QPointF(5, 5)), {}, {0, -120}, {}, {},
                     Qt::NoScrollPhase, false);
    QSpontaneKeyEvent::setSpontaneous(&turn);
    qApp->notify(cells, &turn);
    EXPECT_GT(bar->value(), 0);
}

TEST_F(WorkspaceWindow, TheKeyboardReachesEachPaneAndAParameter) {
    showStudy("decision");
    find<QTabWidget>("sidebar").setFocus();
    press(Qt::Key_F6);
    EXPECT_EQ(window.focusWidget(), find<QTabWidget>("studies").tabBar());
    for (const char* next : {"environmentSelector", "decision.own_quota_t", "assumptions",
                             "stock.adult_biomass_t", "stock.juvenile_biomass_t"}) {
        press(Qt::Key_Tab);
        EXPECT_EQ(focusedName(), next);
    }
    press(Qt::Key_Backtab);
    EXPECT_EQ(focusedName(), "stock.adult_biomass_t");
    press(Qt::Key_F6);
    EXPECT_EQ(window.focusWidget(), find<QTabWidget>("sidebar").tabBar());
    press(Qt::Key_F, Qt::ControlModifier);
    QTest::keyClicks(window.focusWidget(), "discount");
    QTest::qWait(20);
    press(Qt::Key_Tab);
    press(Qt::Key_Tab);
    EXPECT_CONTAINS(focusedName(), "discount");
}

TEST(CopiedTable, IsAsShownWithItsTitleChangesAndNotes) {
    ResultTableView view;
    view.setTable({.title = "Rules",
                   .columns = {{"Rule"}, {.label = "Profit", .decimals = 1}},
                   .rows = {{QString("=A<b>"), 12.3456}},
                   .exportNote = "Illustrative.",
                   .rowsBefore = {{QString("=A<b>"), 10.0}}});
    view.findChild<QAction*>("copyTable")->trigger();
    const QMimeData& copied = *QApplication::clipboard()->mimeData();
    EXPECT_TRUE(copied.text().startsWith("Rules\nRule\tProfit\n'=A<b>\t12.3 (+2.3)\n"));
    EXPECT_CONTAINS(copied.text(), "Illustrative.");
    EXPECT_CONTAINS(copied.html(),
                    "<tr><td>&#8288;=A&lt;b&gt;</td><td align=right>12.3 (+2.3)</td></tr>");
}

} // namespace
} // namespace pesca::test
