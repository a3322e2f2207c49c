#include "tests/ui/desktop/pages/tradeoff/tradeoff_window.h"

#include <QComboBox>

namespace pesca::test {
namespace {

class ClimateWindow : public TradeoffWindow {
protected:
    ClimateWindow() { startFitted(); }
};

TEST_F(ClimateWindow, AnEnvironmentFromATemplateComesIntoView) {
    document().setEnvironment(1);
    waitForResults();
    const double profitUsd = figure(0);
    window.workspace().showField("environment.2.name");
    addFromTemplate("environment", "twice as often");
    waitForResults();
    ASSERT_EQ(document().environment(), 2);
    const auto yearsBetween = [&](int index) {
        const tradeoff::Climate& climate = scenario().environments[index].climate;
        return std::get<tradeoff::EventsEnvironment>(climate).yearsBetween().value();
    };
    EXPECT_RELATIVE(yearsBetween(2), yearsBetween(1) / 2, 0.01);
    EXPECT_LT(figure(0), profitUsd);
    trigger("undo");
    EXPECT_EQ(scenario().environments.size(), 2);
}

TEST_F(ClimateWindow, YearsDraggedOnTheIndexAreTheEpisode) {
    showStudy("shock");
    drag(find<ChartView>("index"), {{2007.5, 0}, {2010.5, 0}, {2008.5, 0}});
    EXPECT_EQ(scenario().shock.years, "2007-2008");
    EXPECT_EQ(document().undoStack().count(), 1);
    const double lowestWhenColdT = figure(0);

    drag(find<ChartView>("index"), {{1998.5, 0}, {1997.5, 0}});
    EXPECT_EQ(scenario().shock.years, "1997-1998");
    EXPECT_CONTAINS(find<QComboBox>("episode").currentText(), "1997");
    EXPECT_LT(figure(0), lowestWhenColdT);
    trigger("undo");
    EXPECT_EQ(scenario().shock.years, "2007-2008");
}

} // namespace
} // namespace pesca::test
