#include "tests/support/window_driver.h"

#include "core/fields/field_edits.h"
#include "core/tradeoff/scenario.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>
#include <QTest>

namespace pesca::test {
namespace {

class TradeoffWindow : public testing::Test, public WindowDriver {
protected:
    const tradeoff::Scenario& scenario() const {
        return window.document().scenario().as<tradeoff::Scenario>();
    }
    const Chart& chart(const QString& id) const { return find<ChartView>(id).chart(); }
    const ResultTable& table(const QString& id) const { return find<ResultTableView>(id).table(); }
    double effortProfit() const { return std::get<double>(table("policies").rows[0][1]); }
    void set(const QString& path, const FieldValue& value) {
        window.document().edit(withField(window.document().scenario(), path, value), path);
    }

    void showBestSettings(bool best = true) const {
        find<QWidget>("frontierSetting")
            .findChild<QPushButton*>(best ? "second" : "first")
            ->click();
        waitForResults();
    }

    void clickCurve(int curve, int point) const {
        const auto& view = find<ChartView>("frontier");
        QTest::mouseClick(view.canvas(), Qt::LeftButton, {},
                          view.positionOf(0, view.chart().panels[0].curves[curve].points[point]));
        QTest::qWait(10);
        waitForResults();
    }
};

TEST_F(TradeoffWindow, OpenEditUndoSwitchLanguageExportSaveAndReopen) {
    const Scratch scratch;
    // A title of its own: an example's names follow the language, and that is an edit.
    window.openFile(scratch.write(
        "caso.pesca",
        readFile(dataFile("tradeoff/anchoveta.pesca")).replace("title = \"", "title = \"Mi ")));
    waitForResults();
    const double original = effortProfit();
    EXPECT_RELATIVE(original, 431e6, 0.01);
    showBestSettings();
    EXPECT_RELATIVE(effortProfit(), 481e6, 0.01);
    showBestSettings(false);

    type("mortality.fraction", "0,40");
    waitForResults();
    const double edited = effortProfit();
    EXPECT_LT(edited, 0.8 * original);
    trigger("undo");
    waitForResults();
    EXPECT_EQ(effortProfit(), original);
    EXPECT_EQ(find<QLineEdit>("mortality.fraction").text(), "0.34");
    trigger("redo");
    waitForResults();

    trigger("spanish");
    QTest::qWait(20);
    EXPECT_FALSE(window.document().activity().isBusy());
    EXPECT_EQ(chart("frontier").title, "Frontera de compromiso — Típico");
    onDialog([](QDialog& dialog) {
        dialog.findChild<QComboBox*>("format")->setCurrentIndex(1);
        dialog.accept();
    });
    chooseFile(scratch.path("frontera"));
    find<ChartView>("frontier").findChild<QAction*>("exportChart")->trigger();
    EXPECT_CONTAINS(readTextFile(scratch.path("frontera.svg")), "millones de t");
    find<ChartView>("trajectories").findChild<QAction*>("copyChart")->trigger();
    EXPECT_GT(QApplication::clipboard()->image().width(), 1500);

    trigger("save");
    trigger("anchoveta.pesca");
    window.openFile(scratch.path("caso.pesca"));
    waitForResults();
    EXPECT_EQ(effortProfit(), edited);
}

TEST_F(TradeoffWindow, ShowsAProvisionalResultFirst) {
    waitForResults();
    std::vector<Freshness> seen;
    QObject::connect(&window.workspace().currentRunner(), &StudyRunner::resultChanged, &window,
                     [&] { seen.push_back(window.workspace().currentRunner().freshness()); });
    type("stock.adult_biomass_t", "6");
    waitForResults();
    EXPECT_EQ(seen, (std::vector{Freshness::Provisional, Freshness::Current}));
    window.workspace().currentRunner().disconnect(&window);
}

TEST_F(TradeoffWindow, ABadValueIsMarkedInPlaceAndNotUsed) {
    unfold("mortality");
    for (const auto& [typed, reason] : std::map<QString, QString>{
             {"1.2", "from 0 to 1"}, {"mucho", "not a number"}, {"1,500", "1.5 or 1500"}}) {
        type("mortality.fraction", typed);
        EXPECT_CONTAINS(visibleText("mortality.fraction:problem"), reason);
        EXPECT_EQ(scenario().mortality.fraction, 0.34);
    }
}

TEST_F(TradeoffWindow, AClickedPointShowsItsRuleAndCanBeKept) {
    waitForResults();
    EXPECT_CONTAINS(summary(), "The frontier improves on");
    const Point clicked = chart("frontier").panels[0].curves[3].points[4];
    clickCurve(3, 4);
    EXPECT_EQ(std::get<double>(table("policies").rows[2][1]), clicked.y);
    EXPECT_EQ(std::get<double>(table("policies").rows[2][2]), clicked.x);
    EXPECT_NE(visibleText("impliedWeight"), "β = 0.00");
    clickCurve(3, 0);
    EXPECT_CONTAINS(chart("trajectories").title, "Constant escapement");
    EXPECT_CONTAINS(chart("trajectories").caption, "Escapement: ");
    EXPECT_EQ(visibleText("impliedWeight"), "β = 0.00");

    find<QSlider>("tradeoffSlider").setValue(40);
    waitForResults();
    EXPECT_CONTAINS(summary(), "more biomass for");
    const Cell marked = table("policies").rows[2][1];
    waitUntil([&] { return find<QPushButton>("keepAsPolicy").isEnabled(); });
    find<QPushButton>("keepAsPolicy").click();
    waitForResults();
    showBestSettings(false);
    ASSERT_EQ(scenario().policies.size(), 5);
    EXPECT_TRUE(table("policies").rows[4][1] == marked);

    const std::size_t curves = chart("frontier").panels[0].curves.size();
    find<QCheckBox>("showFresh").click();
    EXPECT_GT(chart("frontier").panels[0].curves.size(), curves);
}

TEST_F(TradeoffWindow, TheMarksFollowTheWeightsOfVariability) {
    showBestSettings();
    const double unweighted = effortProfit();
    set("objective.catch_variability_weight_usd", 2e9);
    waitForResults();
    EXPECT_LT(effortProfit(), 0.9 * unweighted);
    clickCurve(3, 4);
    EXPECT_CONTAINS(table("policies").title, "at the chosen point");
}

TEST_F(TradeoffWindow, ZoomSurvivesAnEditUntilReset) {
    waitForResults();
    auto& view = find<ChartView>("frontier");
    const auto width = [&] {
        return *view.shownChart().panels[0].x.max - *view.shownChart().panels[0].x.min;
    };
    const double whole = width();
    view.findChild<QAction*>("zoomIn")->trigger();
    type("stock.adult_biomass_t", "7");
    waitForResults();
    EXPECT_RELATIVE(width(), 0.8 * whole, 1e-9);
    view.resetZoom();
    EXPECT_RELATIVE(width(), whole, 0.05);
}

TEST_F(TradeoffWindow, EnvironmentsAndPoliciesCanBeAddedCopiedRenamedAndRemoved) {
    for (const QString list : {"environment", "policy"}) {
        if (list == "policy")
            window.document().setRule(0);
        else
            unfold(list);
        const auto press = [&](const char* button) {
            find<QWidget>(list + ":list").findChild<QPushButton*>(button)->click();
        };
        press("copy");
        type(list + ".2.name", "<b>Copia</b>");
        press("add");
        press("remove");
    }
    find<QComboBox>("environmentSelector").setCurrentIndex(1);
    waitForResults();
    EXPECT_EQ(scenario().environments.size(), 4);
    EXPECT_EQ(chart("frontier").title, "Tradeoff frontier — <b>Copia</b>");
    EXPECT_TRUE(table("policies").rows[1][0] == Cell("<b>Copia</b>"));
    EXPECT_EQ(table("policies").rows.size(), 5);
    showStudy("optimum");
    EXPECT_CONTAINS(window.workspace().currentRunner().presentation().tables.front().note,
                    "Constant effort ≈ <b>Copia</b>");
}

TEST_F(TradeoffWindow, ABurstOfEditsEndsOnTheLastOnesResult) {
    waitForResults();
    const double original = effortProfit();
    auto& slider = find<QSlider>("mortality.fraction:slider");
    for (int edit = 0; edit < 60; ++edit) {
        slider.setValue(300 + edit);
        set("simulation.seed", double(edit));
        find<QComboBox>("environmentSelector").setCurrentIndex(edit % 3);
        find<QSlider>("tradeoffSlider").setValue(edit);
        if (edit % 20 == 10)
            window.workspace().showStudy(edit == 30 ? "optimum" : "frontier");
        QTest::qWait(edit % 7 * 4);
    }
    QTest::qWait(100);
    window.document().undoStack().setIndex(0);
    find<QComboBox>("environmentSelector").setCurrentIndex(0);
    set("objective.biomass_weight", 0.31);
    trigger("undo");
    showBestSettings(false);
    EXPECT_EQ(effortProfit(), original);
}

TEST_F(TradeoffWindow, CancelLeavesTheOldResultMarkedOutOfDate) {
    waitForResults();
    set("simulation.replicates", 200'000.0);
    find<QPushButton>("cancel").click();
    EXPECT_FALSE(window.document().activity().isBusy());
    waitUntil([&] { return find<ChartView>("frontier").freshness() == Freshness::OutOfDate; });
    EXPECT_FALSE(find<ChartView>("frontier").findChild<QAction*>("exportChart")->isEnabled());
    EXPECT_TRUE(find<QPushButton>("compute").isVisible());
}

TEST_F(TradeoffWindow, ClosesInTheMiddleOfARun) {
    set("simulation.replicates", 100'000.0);
    QTest::qWait(150);
    ASSERT_TRUE(window.document().activity().isBusy());
    answerMessage(QMessageBox::Discard);
    EXPECT_TRUE(window.close());
}

TEST_F(TradeoffWindow, AFailedRunShowsWhyAndNoResult) {
    waitForResults();
    set("simulation.seasons", 2000.0);
    set("simulation.replicates", 1e6);
    waitUntil([&] { return visibleText("error").contains("4 GB"); });
    EXPECT_FALSE(find<ResultTableView>("policies").isVisible());
}

TEST_F(TradeoffWindow, SensitivityStartsWhenItIsShown) {
    window.openFile(dataFile("tradeoff/small.pesca"));
    showStudy("sensitivity");
    EXPECT_CONTAINS(summary(), "depends most on");
    EXPECT_EQ(find<ResultTableView>("sweep-values").table().rows.size(), 9U);
}

TEST_F(TradeoffWindow, EveryTabGivesItsResult) {
    trigger("anchoveta-stock-debil.pesca");
    set("simulation.replicates", 100.0);
    showStudy("decision");
    EXPECT_CONTAINS(summary(), "Advised quota: 465 thousand t");
    type("decision.current_q", "2.5");
    waitForResults();
    EXPECT_CONTAINS(summary(), "the advice is a closure");
    for (const auto& [study, id] : std::map<QString, QString>{{"indicators", "risks"},
                                                              {"optimum", "settings"},
                                                              {"environments", "robust-regret"},
                                                              {"forecast", "forecast"}}) {
        showStudy(study);
        EXPECT_GE(
            find<QWidget>(study + "Page").findChild<ResultTableView*>(id)->table().rows.size(), 3)
            << study.toStdString();
    }
}

} // namespace
} // namespace pesca::test
