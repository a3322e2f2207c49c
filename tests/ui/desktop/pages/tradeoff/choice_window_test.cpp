#include "tests/ui/desktop/pages/tradeoff/tradeoff_window.h"

#include "tests/support/office_files.h"
#include "ui/results/tradeoff/choice_study.h"

#include <QLineEdit>
#include <QPlainTextEdit>

namespace pesca::test {
namespace {

// One rule, which fishes too hard, and one environment.
class ChoiceWindow : public TradeoffWindow {
protected:
    ChoiceWindow() {
        auto small = example<tradeoff::Scenario>("anchoveta.pesca");
        small.policies.resize(1);
        small.environments.resize(1);
        small.simulation.replicates = 100;
        start(withField(small, "policy.1.fraction", 0.4).as<tradeoff::Scenario>());
        showStudy("choice");
    }

    const tradeoff::Choice& choice() const {
        return dynamic_cast<const tradeoff::ChoiceResult&>(*runner().result()).choice;
    }
};

TEST_F(ChoiceWindow, TheRecommendedRuleIsAdoptedAndThatIsUndone) {
    const tradeoff::Scenario before = scenario();
    EXPECT_FALSE(choice().rules[0].asSet.meetsAll());
    ASSERT_NE(choice().recommended(), nullptr);
    const tradeoff::Rule tuned = choice().recommended()->policy.rule;
    find<QPushButton>("adopt").click();
    waitForResults();
    const int present = scenario().presentRule();
    EXPECT_TRUE(scenario().policies[present].rule == tuned);
    EXPECT_EQ(document().rule(), present);
    EXPECT_TRUE(choice().rules[present].asSet.meetsAll());
    EXPECT_FALSE(find<QPushButton>("adopt").isEnabled());
    trigger("undo");
    EXPECT_TRUE(scenario() == before);
}

TEST_F(ChoiceWindow, ANewGoalJoinsTheUsualOneAndCostsProfit) {
    ASSERT_NE(choice().recommended(), nullptr);
    const double profitUsd = choice().recommended()->profitUsd;
    find<QAbstractButton>("editGoals").click();
    addFromTemplate("goal", "unfished");
    ASSERT_EQ(scenario().goals.size(), 2);
    type("goal.2.bound", "80");
    EXPECT_EQ(scenario().goals[1].indicator, "unfished_share");
    EXPECT_EQ(scenario().goals[1].atLeast, 0.8);
    waitForResults();
    ASSERT_NE(choice().recommended(), nullptr);
    EXPECT_LT(choice().recommended()->profitUsd, 0.9 * profitUsd);
    EXPECT_RELATIVE(choice().goalCostsUsd.at(1), profitUsd - choice().recommended()->profitUsd,
                    0.05);
}

TEST_F(ChoiceWindow, ASituationChangesAParameterWithoutAKeyBeingTyped) {
    find<QAbstractButton>("editSituations").click();
    addFromTemplate("situation", "Another");
    find<QPushButton>("addChange").click();
    type("changeNumber", "1,2");
    ASSERT_EQ(scenario().situations.size(), 2);
    EXPECT_EQ(scenario().situations[1].set, QStringList{"mortality.fraction*=1.2"});
    EXPECT_EQ(scenario().mortality.fraction, 0.34);
    waitForResults();
    const std::vector<double>& profitsUsd = choice().rules[0].asSet.profitsByCaseUsd;
    EXPECT_LT(profitsUsd.at(1), profitsUsd.at(0));

    answerMessage(QMessageBox::Ok);
    type("changeNumber", "5");
    EXPECT_NE(lastMessage, "");
    EXPECT_EQ(scenario().situations[1].set, QStringList{"mortality.fraction*=1.2"});
}

TEST_F(ChoiceWindow, TheBriefHoldsTheUsersParagraphAsText) {
    const Scratch scratch;
    onDialog([](QDialog& dialog) {
        dialog.findChild<QPlainTextEdit*>("briefText")->setPlainText("Señor <b>viceministro");
        dialog.accept();
    });
    chooseFile(scratch.path("resumen.docx"));
    find<QPushButton>("writeBrief").click();
    waitUntil([&] { return visibleText("exported").contains("resumen.docx"); });
    EXPECT_CONTAINS(xmlPartOf(scratch.path("resumen.docx"), "word/document.xml"),
                    "Señor &lt;b&gt;viceministro");
    EXPECT_GE(partsOf(scratch.path("resumen.docx")).filter(".png").size(), 2);
    EXPECT_EQ(scenario().briefText, "Señor <b>viceministro");
}

TEST_F(TradeoffWindow, RemovingAPredatorAsksAboutItsGoal) {
    startFitted();
    const tradeoff::Scenario before = scenario();
    unfold("predator");
    answerMessage(QMessageBox::Cancel);
    pressInList("predator", "remove");
    EXPECT_CONTAINS(lastMessage, before.goals[2].name);
    EXPECT_TRUE(scenario() == before);

    answerMessage(QMessageBox::Yes);
    pressInList("predator", "remove");
    EXPECT_TRUE(scenario().predators.empty());
    EXPECT_EQ(scenario().goals.size(), 2);
    trigger("undo");
    EXPECT_TRUE(scenario() == before);
}

} // namespace
} // namespace pesca::test
