#include "tests/support/window_driver.h"

#include "core/fields/field_edits.h"
#include "core/tradeoff/scenario.h"
#include "ui/results/comparison/overlay.h"

#include "ui/results/examples.h"
#include <QCheckBox>
#include <QListWidget>
#include <QPushButton>
#include <QTableView>
#include <QTest>

namespace pesca::test {
namespace {

AnyScenario smallCase() {
    return loadScenario(dataFile("tradeoff/small.pesca"));
}

Presentation lineAt(double height, const QString& unit = "t") {
    const Panel panel{.y = {.label = "Catch", .unit = {unit}, .max = height},
                      .curves = {{"Data", {{0, 5}}}, {"Fit", {{0, height}, {1, height}}}}};
    return {.findings = {"Same.", QString("It is %1.").arg(height)},
            .charts = {{"chart", "Chart", {panel}}},
            .tables = {{"table", "Table", {{"Height"}}, {{height}}}}};
}

std::size_t curveCount(const WindowDriver& driver) {
    return driver.window.findChild<ChartView*>()->chart().panels.at(0).curves.size();
}

TEST(Comparison, AddsOnlyWhatDiffersAndKeepsItInView) {
    Presentation shown = lineAt(1);
    overlayBaseline(shown, lineAt(9), {smallCase()});
    const Panel& panel = shown.charts.at(0).panels.at(0);
    ASSERT_EQ(panel.curves.size(), 4U);
    EXPECT_EQ(panel.curves[1].points[0].y, 1);
    EXPECT_EQ(panel.curves[2].points[0].y, 9);
    EXPECT_LT(panel.curves[2].style.color.alphaF(), 0.5);
    EXPECT_FALSE(panel.curves[2].pickable);
    EXPECT_EQ(panel.curves[3].name, "Pale: pinned result");
    EXPECT_EQ(panel.y.max, 9);
    EXPECT_EQ(shown.findings, lineAt(1).findings);
    EXPECT_EQ(shown.notes.ofGrade(Grade::Information).texts().value(0).trimmed(),
              "For comparison (pinned result): It is 9.");
    EXPECT_EQ(shown.tables.at(1).title, "Table (pinned result)");

    Presentation same = lineAt(1);
    overlayBaseline(same, lineAt(1), {smallCase()});
    EXPECT_EQ(same.charts.at(0).panels.at(0).curves.size(), 2U);
    EXPECT_EQ(same.tables.size(), 1U);
}

TEST(Comparison, NeverDrawsDifferentUnitsOnOneAxis) {
    Presentation shown = lineAt(1);
    overlayBaseline(shown, lineAt(9, "kg"), {smallCase()});
    ASSERT_EQ(shown.charts.size(), 2U);
    EXPECT_EQ(shown.charts[0].panels[0].curves.size(), 2U);
    EXPECT_EQ(shown.charts[1].title, "Chart (pinned result)");
}

TEST(Comparison, ThePinNamesTheEnvironmentThatWasInView) {
    WindowDriver driver;
    driver.window.openFile(examplePath("anchoveta.pesca"));
    driver.trigger("pin");
    driver.window.document().setEnvironment(2);
    EXPECT_CONTAINS(driver.visibleText("comparison"), "Environment in view: Typical → Warm");
}

TEST(Comparison, ARuleKeepsItsColourByNameAndTheOthersComeOnRequest) {
    WindowDriver driver;
    driver.window.openFile(dataFile("cases/compare-after.pesca"));
    Document& document = driver.window.document();
    document.setBaseline(loadBaseline(dataFile("cases/compare-before.pesca"), document.scenario()));
    const auto paleRules = [&] {
        driver.waitForResults();
        const std::vector<Curve> curves =
            driver.find<ChartView>("frontier").chart().panels[0].curves;
        QStringList names;
        for (const Curve& own : curves) {
            for (const Curve& pale : curves) {
                if (pale.readings != QStringList{own.name + " (compare-before.pesca)"})
                    continue;
                names << own.name;
                EXPECT_EQ(pale.style.color.rgb(), own.style.color.rgb());
                EXPECT_EQ(pale.style.line, own.style.line);
            }
        }
        return names;
    };
    EXPECT_EQ(paleRules(), QStringList{"Escapement"});
    driver.find<QCheckBox>("compareAllRules").click();
    EXPECT_EQ(paleRules(), (QStringList{"Escapement", "Rate", "Fixed quota"}));
}

TEST(Comparison, TakeBringsARuleOfTheOtherFileAndCanBeUndone) {
    const Scratch scratch;
    const AnyScenario own = loadScenario(dataFile("cases/compare-before.pesca"));
    saveScenario(withFields(withListEdit(own, "policy", ListEdit::Duplicate, 0),
                            {{"policy.2.fraction", 0.1}, {"mortality.fraction", 0.4}}),
                 scratch.path("colega.pesca"));
    WindowDriver driver;
    driver.window.openFile(dataFile("cases/compare-before.pesca"));
    driver.chooseFile(scratch.path("colega.pesca"));
    driver.trigger("compareWithFile");
    auto& list = driver.find<ResultTableView>("differences");
    ASSERT_EQ(list.table().rows.size(), 2U) << "listed before any effect is known";
    driver.waitForResults();
    ASSERT_EQ(list.table().rows.size(), 3U);
    EXPECT_LT(std::get<double>(list.table().rows[0][3]), 0);
    EXPECT_CONTAINS(driver.visibleText("comparison"), "0.32 here, and 0.4 there");

    list.findChild<QTableView*>()->selectRow(1);
    QTest::keyClick(list.window(), Qt::Key_Return);
    Document& document = driver.window.document();
    const auto& taken = document.scenario().as<tradeoff::Scenario>();
    EXPECT_EQ(taken.policies.back(),
              document.baseline()->scenario.as<tradeoff::Scenario>().policies[1]);
    EXPECT_EQ(taken.mortality.fraction, 0.32);
    EXPECT_EQ(list.table().rows.size(), 1U);
    driver.find<QPushButton>("undoDifference").click();
    EXPECT_TRUE(document.scenario() == own);
}

TEST(Comparison, AFileReopensWithItsPinRuleSwitchesAndHiddenRules) {
    const Scratch scratch;
    const QString path = scratch.path("mío.pesca");
    saveScenario(loadScenario(dataFile("cases/compare-before.pesca")), path);
    {
        WindowDriver driver;
        driver.window.openFile(path);
        driver.waitForResults();
        driver.trigger("pin");
        driver.trigger("showShading");
        driver.window.document().setRule(2);
        driver.find<QWidget>("policy:list")
            .findChild<QListWidget*>()
            ->item(1)
            ->setCheckState(Qt::Unchecked);
        driver.find<QTabWidget>("sidebar").setCurrentIndex(2);
        driver.window.close();
    }
    WindowDriver driver;
    driver.window.openFile(path);
    driver.waitForResults();
    EXPECT_TRUE(driver.window.document().baseline());
    EXPECT_EQ(driver.window.document().rule(), 2);
    EXPECT_TRUE(driver.find<QAction>("showShading").isChecked());
    EXPECT_EQ(driver.find<QTabWidget>("sidebar").currentIndex(), 2);
    EXPECT_EQ(std::ranges::count(driver.find<ChartView>("frontier").chart().panels[0].curves,
                                 "Fixed quota", &Curve::name),
              0);
}

TEST(Comparison, AReopenedPinIsOfTheEnvironmentThatWasPinned) {
    const Scratch scratch;
    const QString path = scratch.path("caso.pesca");
    saveScenario(loadExample("anchoveta.pesca"), path);
    WindowDriver driver;
    driver.window.openFile(path);
    driver.window.document().setEnvironment(2);
    driver.showStudy("decision");
    driver.trigger("pin");
    driver.trigger("anchoveta.pesca");
    driver.window.openFile(path);
    driver.waitForResults();
    const StudyRunner& runner = driver.window.workspace().currentRunner();
    ASSERT_NE(runner.baselineResult(), nullptr);
    EXPECT_EQ(runner.baselineResult()->present().lines(), runner.result()->present().lines());
}

TEST(Comparison, APinnedResultStaysOnTheChartsUntilStopped) {
    WindowDriver driver;
    driver.window.openFile(dataFile("tradeoff/small.pesca"));
    driver.waitForResults();
    const StudyResultPointer pinned = driver.window.workspace().currentRunner().result();
    driver.trigger("pin");
    driver.type("mortality.fraction", "0.45");
    driver.waitForResults();
    EXPECT_EQ(driver.window.workspace().currentRunner().baselineResult(), pinned);
    EXPECT_CONTAINS(driver.visibleText("comparison"), "→ 0.45");
    const std::size_t both = curveCount(driver);
    driver.find<QPushButton>("endComparison").click();
    driver.waitForResults();
    EXPECT_LT(curveCount(driver), both);
    EXPECT_EQ(driver.visibleText("comparison"), "");
}

TEST(Comparison, ASecondFileIsComputedAndMustBeOfTheSameKind) {
    const Scratch scratch;
    saveScenario(withField(smallCase(), "mortality.fraction", 0.45),
                 scratch.path("otro año.pesca"));
    WindowDriver driver;
    driver.window.openFile(dataFile("tradeoff/small.pesca"));
    driver.waitForResults();
    const std::size_t alone = curveCount(driver);
    driver.chooseFile(scratch.path("otro año.pesca"));
    driver.trigger("compareWithFile");
    driver.waitForResults();
    EXPECT_GT(curveCount(driver), alone);
    EXPECT_CONTAINS(driver.visibleText("comparison"), "otro año.pesca");

    const QString other = examplePath(allAnalyses().at(1).examples.at(0).fileName);
    EXPECT_CONTAINS(inputErrorOf([&] { loadBaseline(other, smallCase()); }), "same analysis");
}

} // namespace
} // namespace pesca::test
