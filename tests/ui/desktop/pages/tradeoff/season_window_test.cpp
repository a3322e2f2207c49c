#include "tests/ui/desktop/pages/tradeoff/tradeoff_window.h"

#include "core/length_survey/scenario.h"

#include <QLabel>
#include <QLineEdit>
#include <QTableView>

namespace pesca::test {
namespace {

class SeasonWindow : public TradeoffWindow {
protected:
    SeasonWindow() {
        startFitted();
        showStudy("decision");
    }

    const tradeoff::History& history() const { return scenario().history; }

    static void fill(QDialog& dialog, const std::map<QString, QString>& entries) {
        for (const auto& [name, text] : entries)
            dialog.findChild<QLineEdit*>(name)->setText(text);
    }
    void enterSurvey(const std::map<QString, QString>& entries) {
        onDialog([entries](QDialog& dialog) {
            EXPECT_NE(qobject_cast<QLineEdit*>(dialog.focusWidget()), nullptr);
            fill(dialog, entries);
            EXPECT_CONTAINS(dialog.findChild<QLabel*>("expected")->text(), "90%");
            dialog.accept();
            ASSERT_FALSE(dialog.isVisible())
                << dialog.findChild<QLabel*>("problem")->text().toStdString();
        });
        find<QPushButton>("newSurvey").click();
    }
    /// The dialog is then cancelled.
    QString refusalOf(const std::map<QString, QString>& entries) {
        QString problem;
        onDialog([&](QDialog& dialog) {
            fill(dialog, entries);
            dialog.accept();
            EXPECT_TRUE(dialog.isVisible());
            problem = dialog.findChild<QLabel*>("problem")->text();
            dialog.reject();
        });
        find<QPushButton>("newSurvey").click();
        return problem;
    }
    void waitForFit() const {
        waitUntil([this] { return runner().isUpToDate() || !runner().error().isEmpty(); });
        waitForResults();
        EXPECT_EQ(runner().error(), "");
        EXPECT_FALSE(drawsAreStale(scenario()));
    }

    Scratch scratch;
};

TEST_F(SeasonWindow, ASurveyGivesItsQuotaAndAfterReopeningTheNextSeasonFollows) {
    const tradeoff::Scenario before = scenario();
    std::optional<double> provisionalT;
    const QObject watcher;
    QObject::connect(&runner(), &StudyRunner::resultChanged, &watcher, [&] {
        if (runner().freshness() == Freshness::Provisional && document().refit())
            provisionalT = figure(0);
    });
    enterSurvey({{"survey", "8,2"}});
    waitForFit();
    const double quotaT = figure(0);
    EXPECT_GT(quotaT, 0);
    EXPECT_LE(quotaT, 0.35 * 8.2e6);
    EXPECT_RELATIVE(provisionalT.value(), quotaT, 0.15);
    EXPECT_CONTAINS(summary(), "2027-I");
    EXPECT_EQ(history().biomassT.back(), 8.2e6);
    EXPECT_TRUE(history().isOpen());

    const tradeoff::Scenario surveyed = scenario();
    EXPECT_EQ(document().undoStack().count(), 1);
    trigger("undo");
    EXPECT_TRUE(scenario() == before);
    trigger("redo");
    EXPECT_TRUE(scenario() == surveyed);

    document().saveAs(scratch.path("2027.pesca"));
    trigger("anchoveta.pesca");
    window.openFile(scratch.path("2027.pesca"));
    showStudy("decision");
    EXPECT_EQ(figure(0), quotaT);
    EXPECT_FALSE(document().isModified());

    EXPECT_CONTAINS(refusalOf({{"survey", "7"}}), "2027-I");
    EXPECT_CONTAINS(refusalOf({{"last-catch", "9"}, {"survey", "7"}}), "2027-I");
    EXPECT_CONTAINS(refusalOf({{"last-catch", "1.9"}}), "Give the total biomass");
    EXPECT_CONTAINS(refusalOf({{"last-catch", "1.9"}, {"survey", "2000000"}}),
                    "a figure in t typed");
    EXPECT_CONTAINS(refusalOf({{"last-catch", "1900000"}, {"survey", "7"}}), "a figure in t typed");
    onDialog([](QDialog& dialog) {
        fill(dialog, {{"last-catch", "1900000"}});
        EXPECT_EQ(dialog.findChild<QLabel*>("expected")->text(), "");
        dialog.reject();
    });
    find<QPushButton>("newSurvey").click();
    enterSurvey({{"last-catch", "1.9"}, {"survey", "7"}, {"ssb", "5"}});
    waitForFit();
    EXPECT_CONTAINS(summary(), "2027-II");
    EXPECT_EQ(history().seasons(), before.history.seasons() + 2);
    EXPECT_EQ(history().catchT[before.history.seasons()], 1.9e6);
    EXPECT_EQ(history().spawnersT.back(), 5e6);
}

TEST_F(SeasonWindow, ARefusedOrCancelledSurveyLeavesTheScenarioAsItWas) {
    const tradeoff::Scenario before = scenario();
    const double quotaT = figure(0);
    for (const char* wrongUnit : {"8200", "8200000", "0.0082"})
        EXPECT_NE(refusalOf({{"survey", wrongUnit}}), "") << wrongUnit;
    EXPECT_CONTAINS(refusalOf({{"survey", "6"}, {"ssb", "8"}}), "swapped");
    EXPECT_EQ(document().undoStack().count(), 0);

    enterSurvey({{"survey", "6.1"}});
    find<QPushButton>("cancel").click();
    waitForFit();
    EXPECT_TRUE(scenario() == before);
    EXPECT_EQ(figure(0), quotaT);
    EXPECT_FALSE(document().isModified());
}

TEST_F(SeasonWindow, AnEditOfTheHistoryIsFittedInTheSameStepOfUndo) {
    const tradeoff::Scenario before = scenario();
    const double stockT = figure(3);
    window.workspace().showStudy("condition");
    QAbstractItemModel& grid = *find<QTableView>("history:grid").model();
    int biomass = 0;
    while (biomass < grid.columnCount() &&
           !grid.headerData(biomass, Qt::Horizontal).toString().startsWith("Biomass"))
        ++biomass;
    grid.setData(grid.index(history().seasons() - 1, biomass), "8000");
    EXPECT_EQ(history().biomassT.back(), 8e6);
    window.workspace().showStudy("decision");
    EXPECT_EQ(runner().freshness(), Freshness::OutOfDate);
    waitForFit();
    EXPECT_GT(figure(3), 1.1 * stockT);
    trigger("undo");
    EXPECT_TRUE(scenario() == before);
}

TEST_F(SeasonWindow, ASurveyByLengthBecomesTheSurveyOfTheSeason) {
    document().saveAs(scratch.path("ajustada.pesca"));
    trigger("anchoveta-tallas.pesca");
    waitForResults();
    const double totalT = document().scenario().as<length_survey::Scenario>().surveyBiomassT();
    chooseFile(scratch.path("ajustada.pesca"));
    onDialog([](QDialog& dialog) { dialog.accept(); });
    find<QPushButton>("toSeason").click();
    waitUntil([&] { return document().scenario().is<tradeoff::Scenario>() && history().isOpen(); });
    EXPECT_EQ(runner().study().id, "decision");
    waitForFit();
    EXPECT_RELATIVE(history().biomassT.back().value(), totalT, 0.005);
    EXPECT_LT(history().spawnersT.back().value(), totalT);
    const Cell byLength = find<ResultTableView>("quotas").table().rows.back().at(1);
    EXPECT_RELATIVE(std::get<double>(byLength), 1.763e6, 0.005);
}

} // namespace
} // namespace pesca::test
