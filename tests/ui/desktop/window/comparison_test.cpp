#include "tests/support/window_driver.h"

#include "core/fields/field_edits.h"
#include "ui/results/comparison/differences.h"
#include "ui/results/comparison/overlay.h"

#include "ui/results/examples.h"
#include <QPushButton>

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

TEST(Comparison, MatchesEntriesByNameAndNamesTheEnvironment) {
    const AnyScenario before = loadScenario(examplePath("anchoveta.pesca"));
    const AnyScenario after =
        withField(withListEdit(before, "policy", ListEdit::Remove, 0), "policy.1.catch_t", 1.5e6);
    const ResultTable table = differencesTable(after, 2, {before});
    ASSERT_GE(table.rows.size(), 3U);
    EXPECT_TRUE(table.rows[0][2] == Cell("Típico") && table.rows[0][3] == Cell("Cálido"));
    EXPECT_CONTAINS(std::get<QString>(table.rows[1][2]), "1.2 million t");
    EXPECT_CONTAINS(std::get<QString>(table.rows[1][3]), "1.5 million t");
    for (std::size_t row = 2; row < table.rows.size(); ++row)
        EXPECT_CONTAINS(std::get<QString>(table.rows[row][0]), "Esfuerzo constante");
    EXPECT_TRUE(differencesTable(before, 2, {before, "a.pesca"}).rows.empty());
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
