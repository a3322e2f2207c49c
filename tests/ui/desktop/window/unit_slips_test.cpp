#include "tests/support/office_files.h"
#include "tests/support/window_driver.h"

#include "core/fields/field_edits.h"
#include "core/tradeoff/plausibility.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>
#include <QTest>

namespace pesca::test {
namespace {

class UnitSlips : public testing::Test {
protected:
    UnitSlips() { driver.window.openFile(dataFile("tradeoff/small.pesca")); }

    Document& document() const { return driver.window.document(); }
    double limitT() const {
        return document().scenario().as<tradeoff::Scenario>().referencePoints.limitBiomassT;
    }
    QString question() const { return driver.visibleText(limit + ":problem"); }
    void openFileWithSlip() {
        saveScenario(withField(document().scenario(), limit, 4.0), scratch.path("a.pesca"));
        driver.window.openFile(scratch.path("a.pesca"));
        driver.waitForResults();
    }

    const QString limit = "reference_points.limit_biomass_t";
    Scratch scratch;
    WindowDriver driver;
};

TEST_F(UnitSlips, ATypedOneIsHeldBackAtItsFieldUntilItIsKept) {
    driver.unfold("reference_points");
    driver.waitForResults();
    driver.type(limit, "0.004");
    EXPECT_CONTAINS(question(), "thousands of t");
    EXPECT_EQ(limitT(), 7.5e6);
    EXPECT_TRUE(driver.window.isWindowModified());
    driver.find<QPushButton>(limit + ":correct").click();
    EXPECT_EQ(driver.find<QLineEdit>(limit).selectedText(), "0.004");
    driver.find<QPushButton>(limit + ":keep").click();
    EXPECT_EQ(limitT(), 4000);
    driver.type("mortality.fraction", "0.36"); // it moves the unfished stock, and asks nothing
    driver.waitForResults();
    EXPECT_TRUE(document().pending().isEmpty());
    EXPECT_EQ(question() + driver.visibleText("doubtfulValue"), "");
    driver.type(limit, "0.000004");
    EXPECT_CONTAINS(question(), "millions of t");
    driver.type(limit, "4");
    EXPECT_EQ(question(), "");
    EXPECT_EQ(limitT(), 4e6);
}

TEST_F(UnitSlips, ASliderNeverAsksNorHidesTheResult) {
    const double unfishedT = unfishedStock(document().scenario().as<tradeoff::Scenario>())->adults;
    document().edit(withField(document().scenario(), limit, unfishedT / 290), "limit");
    ASSERT_TRUE(document().scenario().unitSlips().empty());
    auto& slider = driver.find<QSlider>("mortality.fraction:slider");
    slider.setValue(slider.minimum());
    ASSERT_FALSE(document().scenario().unitSlips().empty());
    driver.waitForResults();
    EXPECT_TRUE(driver.window.workspace().currentRunner().isUpToDate());
    EXPECT_EQ(driver.visibleText("doubtfulValue"), "");
    EXPECT_TRUE(document().pending().isEmpty());
}

TEST_F(UnitSlips, AnImportedOneIsAskedAndMayBeUndoneCorrectedOrKept) {
    const auto import = [this](double tonnes, QMessageBox::StandardButton answer) {
        driver.lastMessage.clear();
        driver.answerMessage(answer);
        document().edit(withField(document().scenario(), limit, tonnes), "import");
        waitUntil([this] { return !driver.lastMessage.isEmpty(); });
    };
    import(4, QMessageBox::Discard);
    EXPECT_CONTAINS(driver.lastMessage, "Reference points › ");
    EXPECT_CONTAINS(driver.lastMessage, "millions of t");
    EXPECT_EQ(limitT(), 7.5e6);
    import(4, QMessageBox::Cancel);
    EXPECT_TRUE(driver.find<QLineEdit>(limit).isVisible());
    EXPECT_CONTAINS(driver.visibleText("doubtfulValue"), "4 t");
    import(5, QMessageBox::Yes);
    EXPECT_EQ(limitT(), 5);
    EXPECT_EQ(driver.visibleText("doubtfulValue"), "");
}

TEST_F(UnitSlips, AFileWithOneSaysSoUntilItIsCorrected) {
    openFileWithSlip();
    EXPECT_CONTAINS(driver.visibleText("doubtfulValue"), "wrong unit");
    driver.find<QPushButton>("showDoubtful").click();
    waitUntil([this] { return driver.window.focusWidget() == &driver.find<QWidget>(limit); });
    driver.type(limit, "4");
    EXPECT_EQ(driver.visibleText("doubtfulValue"), "");
    driver.trigger("undo");
    EXPECT_CONTAINS(driver.visibleText("doubtfulValue"), "4 t");
}

TEST_F(UnitSlips, AReportAsksAndThenPrintsIt) {
    openFileWithSlip();
    driver.answerMessage(QMessageBox::Cancel);
    driver.trigger("report");
    EXPECT_CONTAINS(driver.lastMessage, "4 t");
    driver.answerMessage(QMessageBox::Yes);
    driver.onDialog([](QDialog& dialog) {
        auto* format = dialog.findChild<QComboBox*>("format");
        format->setCurrentIndex(format->findData("docx"));
        dialog.accept();
    });
    driver.chooseFile(scratch.path("a.docx"));
    driver.trigger("report");
    EXPECT_CONTAINS(xmlPartOf(scratch.path("a.docx"), "word/document.xml"), "usual for this stock");
}

} // namespace
} // namespace pesca::test
