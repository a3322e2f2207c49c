#include "core/viability/scenario.h"
#include "tests/support/window_driver.h"

#include <QAbstractButton>
#include <QTest>

namespace pesca::test {
namespace {

class ViabilityWindow : public testing::Test {
protected:
    void SetUp() override {
        driver.window.newFromExample("anchoveta-merluza.pesca");
        driver.showStudy("kernel");
    }

    const viability::Scenario& scenario() const {
        return driver.window.document().scenario().as<viability::Scenario>();
    }

    QString findings() const { return driver.summary(); }

    void clickState(double preyT, double predatorT) const {
        const auto* map = driver.find<QWidget>("kernelPage").findChild<ChartView*>();
        const viability::Tonnes before = scenario().examinedState();
        QTest::mouseClick(map->canvas(), Qt::LeftButton, {},
                          map->positionOf(0, {preyT, predatorT}));
        waitUntil([&] { return scenario().examinedState() != before; });
        driver.waitForResults();
    }

    WindowDriver driver;
};

TEST_F(ViabilityWindow, AClickExaminesAStateAndLeavesTheCurrentOne) {
    EXPECT_CONTAINS(findings(), "million t per year (range: 2.00 to 8.25; of a plan");
    clickState(40e6, 800e3);
    EXPECT_CONTAINS(findings(), "Viable: No");
    EXPECT_CONTAINS(findings(), "Anchoveta: after the minimal catch nothing");
    clickState(30e6, 500e3);
    EXPECT_CONTAINS(findings(), "Viable: Yes");
    EXPECT_RELATIVE(scenario().examinedState().prey, 30e6, 0.02);
    EXPECT_EQ(scenario().current.prey, 10e6);

    driver.find<QAbstractButton>("examineCurrent").click();
    EXPECT_EQ(scenario().examinedState(), scenario().current);
}

TEST_F(ViabilityWindow, AClickNearAnObservedYearTakesItsExactState) {
    clickState(4500e3, 540e3);
    EXPECT_EQ(scenario().examinedState(), (viability::Tonnes{4517e3, 538e3}));
    EXPECT_CONTAINS(findings(), "Anchoveta: the biomass is under its minimum of 7 million t.");
}

TEST_F(ViabilityWindow, TheKernelFollowsTheThresholds) {
    driver.type("prey.min_biomass_t", "9");
    driver.waitForResults();
    EXPECT_CONTAINS(findings(), "Observed years in the kernel: 0 of 11");
    driver.type("predator.min_catch_t", "600");
    driver.waitForResults();
    EXPECT_CONTAINS(findings(), "The kernel is empty");
    EXPECT_CONTAINS(findings(), "Hake can steadily yield at most");
}

TEST_F(ViabilityWindow, AFitIsAppliedWithItsSourceAndUndone) {
    const viability::Scenario before = scenario();
    driver.showStudy("fit");
    auto& apply = driver.find<QAbstractButton>("applyFit");
    driver.answerMessage(QMessageBox::Cancel);
    apply.click();
    EXPECT_CONTAINS(driver.lastMessage, "With R above 4");
    EXPECT_EQ(scenario(), before);
    driver.answerMessage(QMessageBox::Apply);
    apply.click();
    driver.waitForResults();

    EXPECT_NEAR(scenario().fishery.model.preyGrowth, 5.227, 1e-3);
    EXPECT_CONTAINS(scenario().about.sources.back().description, "Fitted to the observed years");
    EXPECT_FALSE(apply.isEnabled());

    driver.window.document().undoStack().undo();
    driver.waitForResults();
    EXPECT_EQ(scenario(), before);
    EXPECT_TRUE(apply.isEnabled());
}

TEST_F(ViabilityWindow, WithoutASeriesThereIsNoFitToApply) {
    viability::Scenario bare = scenario();
    bare.data = {};
    driver.window.document().edit(bare, "Clear the series");
    driver.showStudy("fit");
    EXPECT_FALSE(driver.find<QAbstractButton>("applyFit").isEnabled());
    EXPECT_CONTAINS(driver.window.workspace().currentRunner().presentation().notes.texts().value(0),
                    "at least 5 pairs");
}

TEST_F(ViabilityWindow, ShowsQuotasAndRisk) {
    driver.showStudy("quotas");
    EXPECT_CONTAINS(findings(), "Sustainable quotas: 2 of 2");
    EXPECT_CONTAINS(findings(), "If exactly the quota “Official 2007” is caught");
    driver.showStudy("risk");
    EXPECT_CONTAINS(findings(), "with the observed noise: under 0.1%");
    driver.type("risk.prey_sigma", "0");
    driver.type("risk.predator_sigma", "0");
    driver.waitForResults();
    EXPECT_CONTAINS(findings(), "kept through year 10: Yes");
}

} // namespace
} // namespace pesca::test
