#include "tests/support/window_driver.h"
#include "ui/desktop/window/table_offer.h"

#include <QDialogButtonBox>
#include <QPushButton>

namespace pesca::test {
namespace {

class KeptTablesWindow : public testing::Test {
protected:
    static void clickWhenEnabled(QPushButton* button) {
        waitUntil([&] { return button->isEnabled(); });
        button->click();
    }

    void acceptNextPreview() {
        driver.onDialog([](QDialog& preview) {
            clickWhenEnabled(preview.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok));
        });
    }

    // As when a table is opened in the window.
    void offerToPriceFit(const std::function<void(QDialog&)>& inFit) {
        driver.onDialog(
            [](QDialog& offer) { offer.findChild<QPushButton*>("fitEconomy")->click(); });
        acceptNextPreview();
        driver.onDialog(inFit);
        offerUsesOf(&driver.window, document(),
                    {openTable(dataFile("cases/hidden-column-and-row.xlsx"))});
    }

    Document& document() { return driver.window.document(); }

    Scratch scratch;
    WindowDriver driver;
};

TEST_F(KeptTablesWindow, NothingIsKeptAfterCancel) {
    const AnyScenario before = document().scenario();
    offerToPriceFit([](QDialog& fit) {
        waitUntil([&] { return fit.findChild<QPushButton*>("apply")->isEnabled(); });
        fit.reject();
    });
    EXPECT_TRUE(document().scenario() == before);
    EXPECT_EQ(document().undoStack().count(), 0);
}

TEST_F(KeptTablesWindow, OnlyTheTableThatWasAppliedIsKept) {
    offerToPriceFit([&](QDialog& fit) {
        driver.chooseFile(scratch.write("precios.csv",
                                        "año,captura (t),precio "
                                        "(US$/"
                                        "t),armador\n2001,5e6,330,Pérez\n2002,6e6,300,Pérez\n2003,"
                                        "4e6,350,Pérez\n2004,3e6,385,Pérez\n"));
        acceptNextPreview();
        fit.findChild<QPushButton*>("data:open")->click();
        clickWhenEnabled(fit.findChild<QPushButton*>("apply"));
    });
    ASSERT_EQ(document().scenario().about().tables.size(), 1);
    EXPECT_EQ(labelOf(document().scenario().about().tables[0]), "precios.csv");
    EXPECT_FALSE(scenarioText(document().scenario()).contains("Pérez"));
    EXPECT_EQ(document().undoStack().count(), 1);
}

TEST(TableOffer, LooksOnlyAtTheStartOfALongTable) {
    const QString text = "año,captura\n" + QString("2001,1234\n").repeated(190'000);
    const DataTable start = examineTable(startOf({.text = text}), knownColumns());
    EXPECT_TRUE(start.has("year") && start.has("catch"));
    EXPECT_LT(start.rowCount(), 10'000);
    EXPECT_EQ(startOf({.text = "año\n2001"}).text, "año\n2001");
    const Sheet sheet{"A", std::vector(190'000, RawRow{1, {{"2001"}, {"1234"}}})};
    EXPECT_LT(startOf({.sheets = {sheet}}).sheets.at(0).rows.size(), 10'000);
}

} // namespace
} // namespace pesca::test
