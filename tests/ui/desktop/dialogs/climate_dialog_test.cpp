#include "tests/support/window_driver.h"

#include "core/tradeoff/scenario.h"
#include "ui/desktop/import/table_preview.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTest>

namespace pesca::test {
namespace {

TEST(ClimateDialog, AppliesAHistoryThatCanBeUndone) {
    const Scratch scratch;
    const QString path = scratch.write(
        "icen.csv", "Temporada;ICEN\n1997-I;1,5\n1997-II;3,5\n1998-I;2,5\n1998-II;0\n");
    WindowDriver driver;
    const AnyScenario before = driver.window.document().scenario();
    driver.onDialog([&](QDialog& dialog) {
        auto* apply = dialog.findChild<QPushButton*>("climate:apply");
        EXPECT_FALSE(apply->isEnabled());
        dialog.findChild<TablePreview*>()->setSource(openTable(path));
        EXPECT_CONTAINS(summaryIn(dialog).section("warmest season", 1), "(1997-II)");
        auto* years = dialog.findChild<QLineEdit*>("years");
        QTest::keyClicks(years, "1997-");
        EXPECT_FALSE(apply->isEnabled());
        QTest::keyClicks(years, "1997");
        dialog.findChild<QComboBox*>("use")->setCurrentIndex(1);
        EXPECT_TRUE(apply->isEnabled());
        dialog.accept();
    });
    driver.trigger("climate");

    Document& document = driver.window.document();
    const auto scenario = document.scenario().as<tradeoff::Scenario>();
    EXPECT_EQ(scenario.environments.at(document.environment()).name, "ICEN");
    // The mean and the deviation are those of all four seasons.
    const tradeoff::HistoryEnvironment expected{
        {1.5, 3.5}, 1997, 1, 0.3, tradeoff::Sampling::Replay, 8, 1.875, 1.493039406};
    EXPECT_TRUE(scenario.environments.back().climate == tradeoff::Climate(expected));
    EXPECT_CONTAINS(scenario.about.sources.back().description, "icen.csv");
    document.undoStack().undo();
    EXPECT_TRUE(document.scenario() == before);
}

} // namespace
} // namespace pesca::test
