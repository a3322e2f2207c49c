#include "tests/support/window_driver.h"

#include "core/length_survey/scenario.h"
#include "core/tradeoff/scenario.h"
#include "ui/desktop/views/chart_view.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QTest>

namespace pesca::test {
namespace {

class LengthWindow : public testing::Test {
protected:
    void SetUp() override {
        driver.trigger("anchoveta-tallas.pesca");
        driver.waitForResults();
    }
    void TearDown() override { driver.window.document().undoStack().setClean(); }
    const length_survey::Scenario& scenario() const {
        return driver.window.document().scenario().as<length_survey::Scenario>();
    }

    WindowDriver driver;
};

TEST_F(LengthWindow, DraggingTheAdviceSetsAQuotaInOneStepOfUndo) {
    const auto& chart = *driver.window.findChild<ChartView*>();
    const auto at = [&](double quotaT) { return chart.positionOf(0, {quotaT, 2e6}); };
    QTest::mousePress(chart.canvas(), Qt::LeftButton, {}, at(1.763e6));
    for (const double quotaT : {1.4e6, 1e6}) {
        QMouseEvent move(QEvent::MouseMove, at(quotaT), at(quotaT), Qt::NoButton, Qt::LeftButton,
                         {});
        QApplication::sendEvent(chart.canvas(), &move);
        waitUntil([&] { return std::abs(scenario().table.ownQuotaT.value_or(0) - quotaT) < 3e4; });
    }
    QTest::mouseRelease(chart.canvas(), Qt::LeftButton, {}, at(1e6));
    driver.window.document().undoStack().undo();
    EXPECT_FALSE(scenario().table.ownQuotaT);
}

TEST_F(LengthWindow, PastedLengthsAcrossBecomeReplicates) {
    QApplication::clipboard()->setText(
        "réplica\t12\t13\t14\t15\na\t1e4\t2e4\t3e4\t4e4\nb\t3e4\t4e4\t5e4\t6e4\n");
    driver.onDialog([](QDialog& dialog) {
        dialog.findChild<QCheckBox*>("table:replicates")->setChecked(true);
        dialog.accept();
    });
    driver.find<QPushButton>("survey:paste").click();
    EXPECT_EQ(scenario().survey.numbersMillions, (std::vector<double>{2e4, 3e4, 4e4, 5e4}));
    EXPECT_EQ(scenario().survey.replicatesMillions.columns(), 2);
}

TEST_F(LengthWindow, AsksForTheUnitOfAnUnlikelySurveyAndAddsZones) {
    QApplication::clipboard()->setText("talla\tZona 1\tZona 2\n12\t1e8\t2e8\n13\t3e7\t1e7\n");
    driver.onDialog([](QDialog& dialog) {
        const auto question = [&] { return dialog.findChild<QLabel*>("table:question")->text(); };
        EXPECT_CONTAINS(question(), "zones");
        dialog.findChild<QComboBox*>("table:combine")->setCurrentIndex(1);
        EXPECT_CONTAINS(question(), "in thousands");
        auto* unit = dialog.findChild<QComboBox*>("table:unit:number");
        unit->setCurrentText("thousands of fish");
        dialog.accept();
    });
    driver.find<QPushButton>("survey:paste").click();
    EXPECT_EQ(scenario().survey.numbersMillions, (std::vector{3e5, 4e4}));
}

TEST_F(LengthWindow, GoesOnToTheFrontier) {
    const double surveyedT = scenario().surveyBiomassT();
    driver.answerMessage(QMessageBox::Open);
    driver.find<QPushButton>("toFrontier").click();
    EXPECT_CONTAINS(driver.lastMessage, "Classes under 12 cm");
    waitUntil([&] { return driver.window.document().scenario().is<tradeoff::Scenario>(); });
    const tradeoff::Stock stock =
        driver.window.document().scenario().as<tradeoff::Scenario>().simulatedStock();
    EXPECT_RELATIVE(stock.adultBiomassT + stock.juvenileBiomassT, surveyedT, 1e-12);
}

} // namespace
} // namespace pesca::test
