#include "tests/ui/desktop/pages/tradeoff/tradeoff_window.h"
#include "ui/render/charts/chart_plot.h"
#include "ui/results/tradeoff/frontier_study.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSlider>
#include <QTest>

namespace pesca::test {
namespace {

class FrontierWindow : public TradeoffWindow {
protected:
    ResultTable rules() const { return runner().presentation().tables.at(0); }
    double profitOf(int rule) const { return std::get<double>(rules().rows.at(rule).at(1)); }
    double effortProfit() const { return profitOf(0); }

    /// Empty if it is not drawn.
    std::vector<Point> lineOf(int rule) const {
        const std::vector<Curve>& curves = chart("frontier").panels.at(0).curves;
        const auto line = std::ranges::find(curves, std::optional(rule), &Curve::track);
        return line == curves.end() ? std::vector<Point>() : line->points;
    }
    void tick(int rule, Qt::CheckState state) const {
        find<QWidget>("policy:list").findChild<QListWidget*>()->item(rule)->setCheckState(state);
        waitForResults();
    }
};

TEST_F(FrontierWindow, OpenEditUndoSwitchLanguageExportSaveAndReopen) {
    const Scratch scratch;
    // A title of its own: an example's names follow the language, and that is an edit.
    window.openFile(scratch.write(
        "caso.pesca",
        readFile(dataFile("tradeoff/anchoveta.pesca")).replace("title = \"", "title = \"Mi ")));
    waitForResults();
    const double original = effortProfit();
    EXPECT_RELATIVE(original, 431e6, 0.01);
    EXPECT_RELATIVE(lineOf(0).at(0).y, 481e6, 0.01);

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

TEST_F(FrontierWindow, ShowsAProvisionalResultFirst) {
    waitForResults();
    std::vector<Freshness> seen;
    QObject::connect(&window.workspace().currentRunner(), &StudyRunner::resultChanged, &window,
                     [&] { seen.push_back(window.workspace().currentRunner().freshness()); });
    type("stock.adult_biomass_t", "6");
    waitForResults();
    EXPECT_EQ(seen, (std::vector{Freshness::Provisional, Freshness::Current}));
    window.workspace().currentRunner().disconnect(&window);
}

TEST_F(FrontierWindow, ABadValueIsMarkedInPlaceAndNotUsed) {
    unfold("mortality");
    for (const auto& [typed, reason] : std::map<QString, QString>{
             {"1.2", "from 0 to 1"}, {"mucho", "not a number"}, {"1,500", "1.5 or 1500"}}) {
        type("mortality.fraction", typed);
        EXPECT_CONTAINS(visibleText("mortality.fraction:problem"), reason);
        EXPECT_EQ(scenario().mortality.fraction, 0.34);
    }
}

TEST_F(FrontierWindow, ADragAlongALineMovesItsRuleInOneStepOfUndo) {
    waitForResults();
    const tradeoff::Scenario before = scenario();
    const std::vector<Point> line = lineOf(0);
    const Point end = line.at(line.size() / 2);
    drag(find<ChartView>("frontier"), {line.at(2), line.at(4), end});
    EXPECT_RELATIVE(effortProfit(), end.y, 0.005); // the setting is rounded to three digits
    EXPECT_RELATIVE(std::get<double>(rules().rows[0][2]), end.x, 0.005);
    EXPECT_EQ(document().undoStack().count(), 1);

    drag(find<ChartView>("frontier"), {line.at(2)});
    EXPECT_EQ(document().undoStack().count(), 2);
    document().undoStack().setIndex(0);
    EXPECT_TRUE(scenario() == before);
}

TEST_F(FrontierWindow, AClickOnAnotherLineSelectsItsRuleAndTheSliderMovesIt) {
    waitForResults();
    tick(3, Qt::Unchecked); // it runs close by
    const Point clicked = lineOf(2).at(4);
    drag(find<ChartView>("frontier"), {clicked});
    EXPECT_EQ(document().rule(), 2);
    EXPECT_RELATIVE(profitOf(2), clicked.y, 0.01);
    EXPECT_CONTAINS(chart("trajectories").caption, "Constant escapement");
    EXPECT_CONTAINS(chart("trajectories").caption, "Escapement: ");

    find<QSlider>("tradeoffSlider").setValue(10);
    waitForResults();
    EXPECT_RELATIVE(profitOf(2), lineOf(2).at(10).y, 0.01);
    EXPECT_LT(profitOf(2), clicked.y);
}

TEST_F(FrontierWindow, TicksHideLinesAndSwitchesAddDetailWithoutAnEdit) {
    waitForResults();
    tick(1, Qt::Unchecked);
    EXPECT_TRUE(lineOf(1).empty());
    EXPECT_FALSE(lineOf(2).empty());
    tick(1, Qt::Checked);
    EXPECT_FALSE(lineOf(1).empty());

    const std::size_t curves = chart("frontier").panels[0].curves.size();
    trigger("showFresh");
    EXPECT_GT(chart("frontier").panels[0].curves.size(), curves);
    EXPECT_FALSE(document().isModified());
}

TEST_F(FrontierWindow, TheBestSettingsFollowTheWeightsOfVariability) {
    const auto bestEffort = [&] {
        const auto& result = dynamic_cast<const tradeoff::FrontierResult&>(*runner().result());
        const tradeoff::FrontierPicture& picture = result.picture();
        return picture.frontiers[0].points[picture.bestPoint(0).value()].profit();
    };
    waitForResults();
    const double unweighted = bestEffort();
    set("objective.catch_variability_weight_usd", 2e9);
    waitForResults();
    EXPECT_LT(bestEffort(), 0.9 * unweighted);
}

TEST_F(FrontierWindow, ZoomSurvivesAnEditUntilReset) {
    waitForResults();
    auto& view = find<ChartView>("frontier");
    const auto width = [&] {
        const Interval shown = static_cast<ChartPlot*>(view.canvas())->viewportOf(0).x;
        return shown.high - shown.low;
    };
    const double whole = width();
    view.findChild<QAction*>("zoomIn")->trigger();
    type("stock.adult_biomass_t", "7");
    waitForResults();
    EXPECT_RELATIVE(width(), 0.8 * whole, 1e-9);
    view.resetZoom();
    EXPECT_RELATIVE(width(), whole, 0.05);
}

TEST_F(FrontierWindow, EnvironmentsAndPoliciesCanBeAddedCopiedRenamedAndRemoved) {
    for (const QString list : {"environment", "policy"}) {
        window.workspace().showField(list + ".1.name");
        pressInList(list, "copy");
        type(list + ".2.name", "<b>Copia</b>");
        addFromTemplate(list, {});
        pressInList(list, "remove");
    }
    find<QComboBox>("environmentSelector").setCurrentIndex(1);
    waitForResults();
    EXPECT_EQ(scenario().environments.size(), 4);
    EXPECT_EQ(chart("frontier").title, "Tradeoff frontier — <b>Copia</b>");
    EXPECT_TRUE(rules().rows[1][0] == Cell("<b>Copia</b>"));
    EXPECT_EQ(rules().rows.size(), 5);
    showStudy("optimum");
    EXPECT_CONTAINS(window.workspace().currentRunner().presentation().tables.front().note,
                    "Constant effort ≈ <b>Copia</b>");
}

TEST_F(FrontierWindow, ABurstOfEditsEndsOnTheLastOnesResult) {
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
    waitForResults();
    EXPECT_EQ(effortProfit(), original);
}

TEST_F(FrontierWindow, CancelLeavesTheOldResultMarkedOutOfDate) {
    waitForResults();
    set("simulation.replicates", 200'000.0);
    find<QPushButton>("cancel").click();
    EXPECT_FALSE(window.document().activity().isBusy());
    waitUntil([&] { return find<ChartView>("frontier").freshness() == Freshness::OutOfDate; });
    EXPECT_FALSE(find<ChartView>("frontier").findChild<QAction*>("exportChart")->isEnabled());
    EXPECT_TRUE(find<QPushButton>("compute").isVisible());
}

TEST_F(FrontierWindow, ClosesInTheMiddleOfARun) {
    set("simulation.replicates", 100'000.0);
    QTest::qWait(150);
    ASSERT_TRUE(window.document().activity().isBusy());
    answerMessage(QMessageBox::Discard);
    EXPECT_TRUE(window.close());
}

TEST_F(FrontierWindow, AFailedRunShowsWhyAndNoResult) {
    waitForResults();
    set("simulation.seasons", 2000.0);
    set("simulation.replicates", 1e6);
    waitUntil([&] { return visibleText("error").contains("4 GB"); });
    EXPECT_EQ(runner().result(), nullptr);
    EXPECT_EQ(visibleText("keyFigure"), "");
}

TEST_F(FrontierWindow, SensitivityStartsWhenItIsShown) {
    window.openFile(dataFile("tradeoff/small.pesca"));
    showStudy("sensitivity");
    EXPECT_CONTAINS(summary(), "depends most on");
    EXPECT_EQ(find<ResultTableView>("sweep-values").table().rows.size(), 9U);
}

TEST_F(FrontierWindow, EveryTabGivesItsResult) {
    trigger("anchoveta-stock-debil.pesca");
    set("simulation.replicates", 100.0);
    showStudy("decision");
    const auto advisedT = [&] {
        return std::get<double>(find<ResultTableView>("quotas").table().rows.back().at(1));
    };
    EXPECT_NEAR(advisedT(), 465e3, 500);
    type("decision.current_q", "2.5");
    waitForResults();
    EXPECT_EQ(advisedT(), 0);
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
