#include "tests/support/window_driver.h"

#include "core/fields/field_edits.h"
#include "ui/desktop/views/summary_view.h"

#include <QAction>
#include <QGraphicsEffect>
#include <QLabel>
#include <QPushButton>
#include <QTableView>

namespace pesca::test {
namespace {

int colouredFigures(const QWidget& page) {
    return int(std::ranges::count_if(page.findChildren<QLabel*>("keyFigure"), [](QLabel* figure) {
        return figure->isVisible() && !figure->styleSheet().isEmpty();
    }));
}

void expectDisabled(const QWidget& parent, const QStringList& actions) {
    for (const QString& name : actions) {
        for (const QAction* action : parent.findChildren<QAction*>(name))
            EXPECT_FALSE(action->isEnabled()) << name.toStdString();
    }
}

void expectNothingCurrentIn(const WindowDriver& driver, const QString& study) {
    SCOPED_TRACE(study.toStdString());
    const auto& page = driver.find<QWidget>(study + "Page");
    EXPECT_EQ(colouredFigures(page), 0);
    EXPECT_EQ(driver.summary(), "Out of date");
    EXPECT_EQ(driver.visibleText("findings"), "");
    for (const ChartView* chart : page.findChildren<ChartView*>()) {
        if (chart->chart().selectsRange)
            continue; // it is an input, and no result
        EXPECT_TRUE(chart->canvas()->graphicsEffect()->isEnabled());
        expectDisabled(*chart, {"exportChart", "copyChart", "copyChartData"});
    }
    expectDisabled(page, {"exportTable", "copyTable"});
}

TEST(StaleResults, LoseTheirVerdictsOnEveryTabAfterCancel) {
    WindowDriver driver;
    Document& document = driver.window.document();
    document.edit(withField(document.scenario(), "simulation.replicates", 20.0), {});
    int verdicts = 0;
    for (const auto& runner : driver.window.workspace().runners()) {
        if (runner->study().onRequest)
            continue;
        driver.showStudy(runner->study().id);
        ASSERT_TRUE(runner->isUpToDate());
        const int coloured = colouredFigures(driver.window);
        verdicts += coloured;
        driver.type("mortality.fraction", "0.4");
        driver.find<QPushButton>("cancel").click();
        expectNothingCurrentIn(driver, runner->study().id);
        driver.trigger("undo");
        driver.waitForResults();
        EXPECT_EQ(colouredFigures(driver.window), coloured);
    }
    EXPECT_GT(verdicts, 0);
}

TEST(StaleResults, ATableKeepsItsNumbersAndNoMarkOrWordOfVerdict) {
    ResultTableView view;
    view.setTable({.columns = {{"Rule"},
                               {.label = "Risk", .better = Better::Lower, .acceptable = 0.05},
                               {"Viable"}},
                   .rows = {{QString("A"), 0.5, QString("yes")}},
                   .note = "A is best.",
                   .markedRow = 0});
    const QAbstractItemModel& model = *view.findChild<QTableView*>()->model();
    const auto row = [&] {
        return QStringList{model.index(0, 0).data().toString(), model.index(0, 1).data().toString(),
                           model.index(0, 2).data().toString()}
            .join('|');
    };
    view.setFreshness(Freshness::OutOfDate);
    EXPECT_EQ(row(), "A|0.5|—");
    EXPECT_FALSE(model.index(0, 1).data(Qt::BackgroundRole).isValid());
    EXPECT_FALSE(model.index(0, 1).data(Qt::FontRole).isValid());
    for (const QLabel* label : view.findChildren<QLabel*>())
        EXPECT_FALSE(label->text().contains("best"));
    view.setFreshness(Freshness::Current);
    EXPECT_EQ(row(), "A|▲\u00A00.5|yes");
}

TEST(StaleResults, ACardDropsAWordThatStandsForItsFigure) {
    SummaryView view;
    view.setPresentation({.answers = {{.figures = {{"Quota", QString("Closure")}}}}});
    view.setFreshness(Freshness::OutOfDate);
    EXPECT_EQ(view.findChild<QLabel*>("keyFigure")->text(), "—");
}

} // namespace
} // namespace pesca::test
