#include "core/surplus/scenario.h"
#include "tests/support/window_driver.h"

#include <QTableView>
#include <QTest>

namespace pesca::test {
namespace {

class SurplusWindow : public testing::Test {
protected:
    void SetUp() override {
        driver.trigger("anchoveta-1960-1971.pesca");
        driver.showStudy("fit");
    }

    const surplus::Scenario& scenario() const {
        return driver.window.document().scenario().as<surplus::Scenario>();
    }

    QString findings() const {
        driver.waitForResults();
        return driver.summary();
    }

    void clickFirstChartAt(Point point) const {
        const auto* view = driver.find<QWidget>("fitPage").findChild<ChartView*>();
        QTest::mouseClick(view->canvas(), Qt::LeftButton, {}, view->positionOf(0, point));
        QTest::qWait(20);
        driver.waitForResults();
    }

    WindowDriver driver;
};

TEST_F(SurplusWindow, AnswersTheExerciseAndFollowsAnEdit) {
    EXPECT_CONTAINS(findings(), "(MSY): 10.8 million t per year");
    EXPECT_CONTAINS(findings(), "seabirds: 8.85 million t per year");
    EXPECT_CONTAINS(findings(), "exceeded in 9");
    driver.type("predator_share", "50");
    EXPECT_CONTAINS(findings(), "seabirds: 5.40 million t");
}

TEST_F(SurplusWindow, FollowsARowAsItIsTyped) {
    QAbstractItemModel& grid = *driver.find<QTableView>("data:grid").model();
    grid.setData(grid.index(12, 0), "1972");
    driver.waitForResults();
    EXPECT_CONTAINS(driver.visibleText("warnings"), "Left out for lack of data: 1972.");
    grid.setData(grid.index(12, 1), "4.4");
    grid.setData(grid.index(12, 2), "22");
    EXPECT_CONTAINS(findings(), "of 13 years");
}

TEST_F(SurplusWindow, AClickSwitchesAYearOffAndOn) {
    const QString before = findings();
    clickFirstChartAt({10.5, 0.5});
    EXPECT_EQ(scenario().excludedYears, std::vector{1960.0});
    EXPECT_CONTAINS(findings(), "Switched off: 1960.");
    EXPECT_FALSE(findings().contains("(MSY): 10.8 million"));
    clickFirstChartAt({10.5, 0.5});
    EXPECT_EQ(findings(), before);
    clickFirstChartAt({50, 0.137}); // on the line, which is no year
    EXPECT_TRUE(scenario().excludedYears.empty());
    driver.window.document().undoStack().undo();
    EXPECT_EQ(scenario().excludedYears, std::vector{1960.0});
}

TEST_F(SurplusWindow, YearsCanBeSwitchedOffByTyping) {
    driver.type("excluded_years", "1960; 1961");
    EXPECT_CONTAINS(findings(), "Switched off: 1960–1961.");
}

TEST_F(SurplusWindow, ShowsOnlyTheFieldsOfItsMethodAndModel) {
    const auto shown = [&] {
        QStringList paths;
        for (const char* path : {"prior.r", "state_space.use_cpue", "dynamic.shape",
                                 "bootstrap.replicates", "bootstrap.seed", "chart_max_effort"}) {
            driver.window.workspace().showField(path);
            if (const auto* editor = driver.window.findChild<QWidget*>(path);
                editor != nullptr && editor->isVisible())
                paths << path;
        }
        return paths.join(' ').toStdString();
    };
    const std::string ofEquilibrium = "bootstrap.replicates bootstrap.seed chart_max_effort";
    EXPECT_EQ(shown(), ofEquilibrium);

    surplus::Scenario edited = scenario();
    edited.method = surplus::Method::StateSpace;
    edited.model = surplus::Model::PellaTomlinson;
    driver.window.document().edit(edited, "Method");
    EXPECT_EQ(shown(), "prior.r state_space.use_cpue dynamic.shape bootstrap.seed");

    driver.window.document().undoStack().undo();
    EXPECT_EQ(shown(), ofEquilibrium);
}

TEST_F(SurplusWindow, EveryDynamicStudyHasAnAnswer) {
    driver.trigger("stock-simulado.pesca");
    driver.showStudy("status");
    EXPECT_CONTAINS(findings(), "B/Bmsy in 2024: 0.988 (90% interval: 0.922 to 1.057");
    driver.showStudy("retrospective");
    EXPECT_CONTAINS(findings(), "Mohn's ρ");
    driver.showStudy("projection");
    driver.type("projection.catch", "300");
    EXPECT_CONTAINS(findings(), "a catch of 300 thousand t per year exhausts the stock");
    driver.showStudy("comparison");
    EXPECT_CONTAINS(findings(), "Highest MSY: 182 thousand t");
    const ResultTable& fits = driver.find<ResultTableView>("comparison").table();
    EXPECT_NEAR(std::get<double>(fits.rows[3][1]), 132.5, 0.1);
}

TEST_F(SurplusWindow, ImportedIndicesAreFittedInEveryStudy) {
    const Scratch scratch;
    driver.trigger("stock-simulado.pesca");
    driver.chooseFile(scratch.write("cruceros.csv",
                                    "Año,Verano,CV,Invierno\n1996,1150,0.1,\n2000,950,0.1,"
                                    "510\n2005,520,0.1,280\n2010,330,0.1,150\n2025,560,0.1,\n"));
    driver.onDialog([](QDialog& dialog) { dialog.accept(); });
    driver.trigger("importIndices");
    ASSERT_EQ(scenario().indices.size(), 2);
    EXPECT_EQ(scenario().indices[1],
              (surplus::AbundanceIndex{"Invierno", {2000, 2005, 2010}, {510, 280, 150}}));
    driver.showStudy("fit");
    EXPECT_CONTAINS(findings(), "Schaefer, state-space");
    EXPECT_EQ(driver.find<ChartView>("residuals").chart().panels.size(), 3);
    driver.showStudy("status");
    EXPECT_CONTAINS(driver.find<ChartView>("kobe").chart().panels[0].areas[0].name, "Healthy: ");
    driver.showStudy("projection");
    EXPECT_CONTAINS(findings(), "with good and bad years");
    driver.showStudy("comparison");
    EXPECT_EQ(driver.find<ResultTableView>("comparison").table().rows.size(), 7);
}

TEST_F(SurplusWindow, AnImportedSurveyKeepsItsTimeAndIsTakenAsABiomass) {
    const Scratch scratch;
    driver.trigger("stock-simulado.pesca");
    driver.chooseFile(
        scratch.write("cruceros.csv", "Año,Mes,Biomasa (t)\n2000,3,950000\n2005,11,520000\n"));
    driver.onDialog([](QDialog& dialog) { dialog.accept(); });
    driver.trigger("importIndices");
    ASSERT_EQ(scenario().indices.size(), 1);
    EXPECT_EQ(scenario().indices[0].year, (std::vector{2000.21, 2005.88}));
    EXPECT_EQ(scenario().indices[0].catchability.median, 1000);
}

} // namespace
} // namespace pesca::test
