#include "tests/support/window_driver.h"

#include "core/age_structured/scenario.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QTableView>
#include <QTest>

namespace pesca::test {
namespace {

void openWithFewPaths(WindowDriver& driver, const QString& example) {
    driver.trigger(example);
    driver.unfold("simulation");
    driver.type("simulation.replicates", "4");
    driver.waitForResults();
}

TEST(HarvestWindow, OpensOnTheOptimumAndFollowsAnEdit) {
    WindowDriver driver;
    driver.trigger("caballa-atlantico.pesca");
    driver.waitForResults();
    EXPECT_CONTAINS(driver.summary(), "Years closed: 86 of 100");
    EXPECT_CONTAINS(driver.summary(), "That F earns: 78%");
    EXPECT_EQ(driver.find<ChartView>("fishing-mortality").chart().panels[0].curves[0].points.size(),
              100U);
    driver.type("economy.effort_cost_millions", "1e6");
    driver.waitForResults();
    EXPECT_CONTAINS(driver.summary(), "not to fish");
}

TEST(HarvestWindow, HidesTheFieldsThatAChoiceLeavesUnused) {
    WindowDriver driver;
    driver.trigger("caballa-atlantico.pesca");
    driver.unfold("growth");
    driver.unfold("recruitment");
    const auto shows = [&](const QString& path) {
        QApplication::processEvents();
        const auto* editor = driver.window.findChild<QWidget*>(path);
        return editor != nullptr && editor->isVisible();
    };
    Document& document = driver.window.document();
    EXPECT_TRUE(shows("growth.gain_kg"));
    EXPECT_TRUE(shows("recruitment.mean_millions"));
    EXPECT_FALSE(shows("recruitment.sd_millions"));
    EXPECT_FALSE(shows("recruitment.ricker_beta_per_million_t"));
    for (const char* choice : {"growth.type", "recruitment.type"})
        QTest::keyClick(&driver.find<QComboBox>(choice), Qt::Key_Down);
    EXPECT_FALSE(shows("growth.gain_kg"));
    EXPECT_FALSE(shows("recruitment.mean_millions"));
    EXPECT_TRUE(shows("recruitment.ricker_beta_per_million_t"));

    driver.unfold("simulation");
    driver.type("simulation.replicates", "2");
    driver.showStudy("scenarios");
    driver.type("scenarios.sd_millions", "1500");
    EXPECT_EQ(document.scenario().as<age_structured::Scenario>().recruitment.sdMillions, 1500);
}

TEST(HarvestWindow, EachStudyIsOneTabAway) {
    WindowDriver driver;
    openWithFewPaths(driver, "caballa-historia.pesca");
    const std::vector<std::pair<QString, QString>> studies{
        {"optimum", "over 4 paths"},
        {"combinations", "of the 8 combinations"},
        {"scenarios", "The lowest and the highest"},
        {"constant", "Best constant"},
        {"history", "100% of 4 paths"},
        {"shadow-cost", "±2% a year: 9.6%"}};
    for (const auto& [study, finding] : studies) {
        driver.showStudy(study);
        EXPECT_CONTAINS(driver.summary(), finding);
    }
}

TEST(HarvestWindow, TakesMoreAgesFromExcel) {
    WindowDriver driver;
    driver.trigger("caballa-atlantico.pesca");
    auto& grid = driver.find<QTableView>("stock:grid");
    grid.setCurrentIndex(grid.model()->index(13, 0));
    QApplication::clipboard()->setText("500\t0,55\t1\r\n400\t0,56\t1\r\n");
    driver.find<QAbstractButton>("stock:paste").click();
    driver.waitForResults();
    const auto& scenario = driver.window.document().scenario().as<age_structured::Scenario>();
    ASSERT_EQ(scenario.stock.ages(), 15);
    EXPECT_EQ(scenario.stock.weightsKg.back(), 0.56);
    EXPECT_EQ(scenario.selectivity[1].values.size(), 15U);
    const Heatmap& numbers = *driver.find<ChartView>("numbers-at-age").chart().panels[0].heatmap;
    EXPECT_EQ(numbers.last.y, 14);
}

TEST(HarvestWindow, ShowsNoResultForAFloorThatCannotBeMet) {
    WindowDriver driver;
    openWithFewPaths(driver, "caballa-atlantico.pesca");
    driver.unfold("constraints");
    driver.type("constraints.final_spawning_biomass_t", "20000");
    driver.waitForResults();
    EXPECT_EQ(driver.summary(), "");
    EXPECT_CONTAINS(driver.visibleText("error"), "cannot be met");
}

} // namespace
} // namespace pesca::test
