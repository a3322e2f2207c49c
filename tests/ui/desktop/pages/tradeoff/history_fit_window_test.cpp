#include "core/common/transformed.h"
#include "core/tradeoff/scenario.h"
#include "tests/support/window_driver.h"

#include <QPushButton>

namespace pesca::test {
namespace {

TEST(HistoryFitWindow, OpensOnTheFittedExampleWithItsBandBehindASwitch) {
    EXPECT_TRUE(MainWindow().document().scenario().as<tradeoff::Scenario>().uncertainty.exists());
    WindowDriver driver;
    driver.trigger("anchoveta-ajustada.pesca");
    driver.waitForResults();
    EXPECT_CONTAINS(driver.summary(), "Beverton-Holt");
    EXPECT_CONTAINS(driver.summary(), "90% interval");
    EXPECT_CONTAINS(driver.visibleText("provenanceBadge"), "not official");
    const Chart& frontier = driver.find<ChartView>("frontier").chart();
    EXPECT_TRUE(frontier.panels[0].areas.empty());
    driver.trigger("showBand");
    driver.waitForResults();
    EXPECT_EQ(textsOf(frontier.panels[0].areas, &Area::name),
              QStringList{"Profit: 90% of the draws"});
    EXPECT_CONTAINS(frontier.credit, "not an official assessment");

    driver.unfold("mortality");
    driver.type("mortality.fraction", "0.4");
    driver.waitForResults();
    EXPECT_CONTAINS(driver.visibleText("mortality.fraction:departs"), "Departs from the fit");
    EXPECT_CONTAINS(driver.visibleText("warnings"), "departs from the fit");
}

TEST(HistoryFitWindow, GoesFromATableOfSeasonsToAFitThatCanBeUndone) {
    WindowDriver driver;
    Document& document = driver.window.document();
    const auto scenario = [&] { return document.scenario().as<tradeoff::Scenario>(); };
    document.edit(withField(document.scenario(), "condition.held_out_seasons", 2.0), "hold out");
    document.undoStack().setClean();
    driver.onDialog([](QDialog& offer) { offer.findChild<QPushButton*>("condition")->click(); });
    driver.onDialog([](QDialog& preview) { preview.accept(); });
    driver.onDialog([](QDialog& dialog) {
        auto* apply = dialog.findChild<QPushButton*>("apply");
        waitUntil([&] { return apply->isEnabled(); });
        apply->click();
    });
    driver.window.openFile(sourceFile("resources/data/anchoveta-seasons.csv"));
    EXPECT_EQ(scenario().uncertainty.draws[1].rows(), 1000);
    EXPECT_EQ(scenario().history.heldOutSeasons, 2);
    EXPECT_EQ(document.environmentNames()[document.environment()], "Histórico");

    driver.window.workspace().showStudy("condition");
    driver.waitForResults();
    EXPECT_CONTAINS(driver.summary(), "no better than the mean of like seasons");
    EXPECT_CONTAINS(driver.visibleText("warnings"), "Check the data of 2014-II");
    driver.trigger("undo");
    EXPECT_FALSE(scenario().uncertainty.exists());
    EXPECT_EQ(scenario().history.seasons(), 0);
}

} // namespace
} // namespace pesca::test
