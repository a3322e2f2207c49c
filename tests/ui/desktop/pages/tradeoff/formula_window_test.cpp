#include "tests/support/window_driver.h"

#include "ui/desktop/pages/tradeoff/formula_editor.h"

#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSlider>
#include <QTest>

namespace pesca::test {
namespace {

class FormulaWindow : public testing::Test, public WindowDriver {
protected:
    void SetUp() override {
        trigger("anchoveta.pesca");
        waitForResults();
        find<QPushButton>("editAsFormula").click();
    }

    const tradeoff::Policy& policy() const { return tradeoff::selectedPolicy(window.document()); }
    const tradeoff::Formula& rule() const { return std::get<tradeoff::Formula>(policy().rule); }
    QPlainTextEdit& editor() const { return find<QPlainTextEdit>("policy.1.formula"); }

    void expectCurveEndsAt(double shareOfAdults) const {
        waitUntil([&] {
            const Point end = find<ChartView>("rule").chart().panels[0].curves[0].points.back();
            return std::abs(end.y / end.x - shareOfAdults) < 1e-9;
        });
    }
};

TEST_F(FormulaWindow, TypingRedrawsTheCurveAndMakesParameters) {
    EXPECT_EQ(editor().toPlainText(), "tasa");
    EXPECT_EQ(window.focusWidget(), &editor());
    QTest::keyClicks(&editor(), " * B / X * freno");
    EXPECT_EQ(rule().names, (QStringList{"tasa", "freno"}));
    expectCurveEndsAt(0.25 * 0.25);
    type("formula.2:value", "2");
    EXPECT_EQ(rule().highs, (std::vector{1.0, 2.0}));
    find<QSlider>("formula.1:slider").setValue(10);
    expectCurveEndsAt(0.1 * 2);
    type("formula.1:low", "0,2");
    EXPECT_EQ(rule().values, (std::vector{0.2, 2.0}));
    find<QCheckBox>("formula.2:lock").click();
    EXPECT_EQ(policy().locked, QStringList{"freno"});
    for (int step = 0; step < 5; ++step)
        window.document().undoStack().undo();
    EXPECT_EQ(editor().toPlainText(), "tasa");
}

TEST_F(FormulaWindow, AMistakeIsMarkedAndLeavesTheLastSoundFormula) {
    QTest::keyClicks(&editor(), " * mni(1, Q)");
    EXPECT_CONTAINS(find<QLabel>("formula:problem").text(), "nearest is min");
    EXPECT_EQ(editor().extraSelections().at(0).cursor.selectedText(), "mni");
    EXPECT_EQ(rule().expression.text(), "tasa");
    QTest::keyClick(&editor(), Qt::Key_Escape);
    EXPECT_EQ(editor().toPlainText(), "tasa");
    editor().setPlainText("min(tasa, 1 - tagret / G)");
    EXPECT_CONTAINS(find<QLabel>("formula:cautions").text(), "Did you mean target?");
}

TEST_F(FormulaWindow, ALinkToTheFormulaGivesItTheFocus) {
    window.workspace().showField("mortality.fraction");
    waitUntil([&] { return window.focusWidget() != &editor(); });
    window.workspace().showField("policy.1.formula");
    QTest::qWait(20);
    EXPECT_EQ(window.focusWidget(), &editor());
}

TEST_F(FormulaWindow, TonnesAreRefusedAsTheyAreTyped) {
    const AnyScenario before = window.document().scenario();
    editor().setPlainText("0.3*B");
    EXPECT_CONTAINS(visibleText("formula:problem"), "This gives tonnes");
    EXPECT_TRUE(window.document().scenario() == before);
    editor().setPlainText("clamp(B/1e7,0,1)");
    EXPECT_TRUE(find<QLabel>("formula:problem").isHidden());
    EXPECT_TRUE(find<QLabel>("formula:cautions").isHidden());
}

TEST_F(FormulaWindow, AMistakeIsUnsavedWorkAndOutlivesAChangeOfLanguage) {
    window.document().undoStack().setClean();
    type("formula.1:value", "0.2o");
    EXPECT_TRUE(window.document().isModified());
    editor().setPlainText("tasa * mni(1, Q)");
    trigger("spanish");
    waitForResults(); // or Escape would cancel them
    EXPECT_EQ(editor().toPlainText(), "tasa * mni(1, Q)");
    EXPECT_EQ(find<QLineEdit>("formula.1:value").text(), "0.2o");
    QTest::keyClick(&editor(), Qt::Key_Escape);
    QTest::keyClick(&find<QLineEdit>("formula.1:value"), Qt::Key_Escape);
    EXPECT_TRUE(window.document().pending().isEmpty());
}

TEST_F(FormulaWindow, OnlyAFormulaThatWasLeftStandsInForAMistake) {
    const QString bounded = "clamp(1 - target / G, lo, hi)";
    editor().setPlainText(bounded);
    QFocusEvent leaving(QEvent::FocusOut);
    QCoreApplication::sendEvent(&editor(), &leaving);
    editor().moveCursor(QTextCursor::End);
    QTest::keyClicks(&editor(), " * Q * (");
    EXPECT_EQ(rule().expression.text(), bounded);
    QTest::keyClick(&editor(), Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(rule().expression.text(), bounded + " * Q ");
    QTest::keyClicks(&editor(), "* min(");
    QTest::keyClick(&editor(), Qt::Key_Escape);
    EXPECT_EQ(editor().toPlainText(), bounded);
    EXPECT_EQ(rule().names, (QStringList{"lo", "hi"}));
}

TEST_F(FormulaWindow, ARenamedParameterKeepsItsSettingAsTypingGoesOn) {
    type("formula.1:value", "0.4");
    find<QCheckBox>("formula.1:lock").click();
    QTest::keyClicks(&editor(), "_alta * Q * freno");
    EXPECT_EQ(rule().values, (std::vector{0.4, 0.25}));
    EXPECT_EQ(policy().locked, QStringList{"tasa_alta"});
    editor().selectAll();
    QTest::keyClicks(&editor(), "if(Q >");
    QTest::keyClick(&editor(), Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(editor().toPlainText(), "tasa_alta * Q * freno");
    EXPECT_EQ(rule().values, (std::vector{0.4, 0.25}));
}

TEST_F(FormulaWindow, EveryTemplateHasAFrontierToMoveAlong) {
    for (QAction* offered : find<QMenu>("formula:templates").actions()) {
        offered->trigger();
        EXPECT_CONTAINS(editor().toPlainText(), "target / G");
        waitForResults();
        const tradeoff::Formula before = rule();
        auto& slider = find<QSlider>("tradeoffSlider");
        slider.setValue(slider.value() == 2 ? 3 : 2);
        waitForResults();
        EXPECT_EQ(rule().expression, before.expression);
        EXPECT_NE(rule().values, before.values);
    }
}

} // namespace
} // namespace pesca::test
