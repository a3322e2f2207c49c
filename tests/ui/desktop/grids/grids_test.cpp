#include "tests/support/window_driver.h"

#include "core/fields/field_edits.h"
#include "core/fields/field_tree.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableView>
#include <QTest>

namespace pesca::test {
namespace {

class Grids : public testing::Test {
protected:
    void open(const QString& example, const QString& group) {
        driver.trigger(example);
        driver.unfold(group);
        name = group;
        waitUntil([this] { return grid().isVisible(); });
    }

    Document& document() const { return driver.window.document(); }
    QTableView& grid() const { return driver.find<QTableView>(name + ":grid"); }
    QString problem() const { return driver.visibleText(name + ":problem"); }
    void press(const QString& button) const {
        driver.find<QPushButton>(name + ':' + button).click();
    }
    void select(int row, int column) const {
        grid().setCurrentIndex(grid().model()->index(row, column));
    }
    void act(const QString& action) const {
        grid().findChild<QAction*>("grid:" + action)->trigger();
    }

    void type(int row, int column, const QString& text) const {
        grid().model()->setData(grid().model()->index(row, column), text);
    }
    void paste(int row, int column, const QString& text) const {
        select(row, column);
        QApplication::clipboard()->setText(text);
        press("paste");
    }
    template <class Value = Series>
    Value stored(const QString& path) const {
        return std::get<Value>(describeFields(document().scenario()).findField(path)->value);
    }
    void acceptImport() {
        driver.onDialog([](QDialog& dialog) {
            EXPECT_EQ(dialog.findChild<QLabel*>("table:question")->text(), "");
            dialog.accept();
        });
    }

    void TearDown() override { document().undoStack().setClean(); }

    Scratch scratch;
    WindowDriver driver;
    QString name;
};

TEST_F(Grids, TypingEditsInTheUnitShownAndMovesDown) {
    open("anchoveta-merluza.pesca", "data");
    select(0, 1);
    QTest::keyClick(&grid(), '5');
    auto* editor = grid().findChild<QLineEdit*>();
    ASSERT_NE(editor, nullptr);
    QTest::keyClicks(editor, "000,5");
    QTest::keyClick(editor, Qt::Key_Return);
    waitUntil([&] { return grid().currentIndex().row() == 1; });
    EXPECT_EQ(stored("data.prey_biomass_t")[0], 5'000'500);
    document().undoStack().undo();
    EXPECT_EQ(grid().model()->index(0, 1).data().toString(), "4058");
}

TEST_F(Grids, ABadValueIsMarkedAndNotUsed) {
    open("anchoveta-merluza.pesca", "data");
    type(1, 2, "-3");
    EXPECT_CONTAINS(problem(), "Row 2, Prey catch: -3 is not allowed");
    type(1, 2, "1,500");
    EXPECT_CONTAINS(problem(), "Do you mean 1.5 or 1500?");
    EXPECT_FALSE(document().isModified());
    press("discard");
    EXPECT_EQ(problem(), "");
    EXPECT_EQ(grid().model()->index(1, 2).data().toString(), "1600");
}

TEST_F(Grids, ARowIsAddedOnceItIsCompleteAndRemoved) {
    open("anchoveta-merluza.pesca", "data");
    type(11, 1, "10");
    EXPECT_CONTAINS(problem(), "Row 12, Year: This cell needs a value.");
    type(11, 0, "1982");
    EXPECT_EQ(stored("data.prey_biomass_t").back(), 10'000);
    EXPECT_EQ(stored("data.prey_catch_t").back(), std::nullopt);
    EXPECT_EQ(document().undoStack().count(), 1);
    select(0, 0);
    act("remove");
    EXPECT_EQ(stored("data.year").front(), 1972);
}

TEST_F(Grids, PastingIsOneStepAndAsksWhatIsAmbiguous) {
    open("anchoveta-merluza.pesca", "data");
    paste(0, 1, "1.234,5\t2.000\r\n\t\r\ns/d\t7\r\n");
    const Series catches = stored("data.prey_catch_t");
    EXPECT_EQ(Series(catches.begin(), catches.begin() + 4), (Series{2e6, {}, 7e3, 3191e3}));
    EXPECT_EQ(document().undoStack().count(), 1);
    driver.answerMessage(QMessageBox::No);
    paste(0, 1, "4.100\n");
    EXPECT_CONTAINS(driver.lastMessage, "“4.100”");
    EXPECT_EQ(stored("data.prey_biomass_t")[0], 4100e3);
}

TEST_F(Grids, ImportingAsksForAUnitSortsYearsAndRecordsTheSource) {
    open("anchoveta-merluza.pesca", "data");
    driver.chooseFile(scratch.write(
        "años.csv",
        "Año;Biomasa de anchoveta (Mt);Captura de merluza (t)\n2001;9,5;\n2000;8;70\n"));
    driver.onDialog([](QDialog& dialog) {
        QPushButton* import = dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
        EXPECT_FALSE(import->isEnabled());
        auto* unit = dialog.findChild<QComboBox*>("table:unit:prey_biomass_t");
        unit->setCurrentIndex(unit->findData("million-t"));
        EXPECT_TRUE(import->isEnabled());
        dialog.accept();
    });
    driver.answerMessage(QMessageBox::Yes); // the same stock
    press("import");
    EXPECT_EQ(stored("data.year"), (Series{2000, 2001}));
    EXPECT_EQ(stored("data.prey_biomass_t"), (Series{8e6, 9.5e6}));
    EXPECT_EQ(stored("data.predator_catch_t"), (Series{70, {}}));
    EXPECT_EQ(stored("data.prey_catch_t"), Series());
    EXPECT_CONTAINS(document().scenario().about().sources.back().description, "años.csv");
    EXPECT_EQ(document().undoStack().count(), 1);
}

TEST_F(Grids, OneValueShowsInEveryRowUntilOneDiffers) {
    open("caballa-atlantico.pesca", "stock");
    EXPECT_EQ(grid().model()->headerData(0, Qt::Vertical).toString(), "0");
    EXPECT_EQ(grid().model()->index(12, 3).data().toString(), "0.15");
    type(2, 3, "0.3");
    EXPECT_EQ(stored("stock.natural_mortality").size(), 13U);
    select(2, 3);
    act("share");
    EXPECT_EQ(stored("stock.natural_mortality"), Series{0.3});
}

TEST_F(Grids, AgesArePastedWithTheirHeadersAndChecked) {
    open("caballa-atlantico.pesca", "stock");
    const QString header = "Edad\tNúmero (miles)\tPeso (g)\tMadurez (%)\n";
    driver.onDialog([](QDialog& dialog) {
        EXPECT_CONTAINS(dialog.findChild<QLabel*>("table:question")->text(), "must run from 0");
        dialog.reject();
    });
    paste(0, 0, header + "1\t9000\t10\t0\n2\t5000\t20\t50\n");
    driver.onDialog([](QDialog& dialog) {
        EXPECT_CONTAINS(dialog.findChild<QPlainTextEdit*>("table:notes")->toPlainText(),
                        "present values stay: Natural mortality, Selectivity");
        dialog.accept();
    });
    driver.answerMessage(QMessageBox::No); // another stock
    paste(0, 0, header + "0\t9000\t10\t0\n1\t5000\t20\t50\n2\t100\t30\t100\n");
    EXPECT_EQ(problem(), "");
    EXPECT_EQ(stored("stock.numbers_millions"), (Series{9, 5, 0.1}));
    EXPECT_EQ(stored("stock.weights_kg"), (Series{0.01, 0.02, 0.03}));
    EXPECT_EQ(stored("stock.maturity"), (Series{0, 0.5, 1}));
    EXPECT_FALSE(document().isAtExampleValue("stock.maturity"));
    EXPECT_TRUE(document().isAtExampleValue("stock.selectivity")) << "the table had none";
}

TEST_F(Grids, AHistoryDoesNotTakeMonthsForSeasons) {
    document().edit(withField(document().scenario(), "environment.1.type", QString("history")),
                    "type");
    driver.unfold("environment");
    name = "environment.1.index";
    driver.onDialog([](QDialog& dialog) {
        EXPECT_CONTAINS(dialog.findChild<QLabel*>("table:question")->text(), "monthly");
        dialog.reject();
    });
    paste(0, 0, "año\tmes\tICEN\n1997\t1\t0.5\n1997\t2\t0.7\n");
    paste(0, 0, "0,5\t-1\t2");
    EXPECT_EQ(stored(name), (Series{0.5, -1, 2}));
}

TEST_F(Grids, ATableOfQIsEditedEnlargedAndImported) {
    document().edit(withField(document().scenario(), "environment.1.type", QString("table")),
                    "type");
    driver.unfold("environment");
    name = "environment.1.values";
    const int rows = stored<NumberTable>(name).rows();
    type(1, 0, "1.5");
    EXPECT_EQ(stored<NumberTable>(name).at(1, 0), 1.5);
    driver.onDialog([](QDialog& dialog) {
        QAbstractItemModel* model = dialog.findChild<QTableView*>()->model();
        model->setData(model->index(0, 0), "2");
        dialog.accept();
    });
    press("enlarge");
    waitUntil([&] { return stored<NumberTable>(name).at(0, 0) == 2; });
    driver.chooseFile(scratch.write("q.csv", "a;b\n" + QByteArray("0,9;1,1\n").repeated(rows)));
    acceptImport();
    press("import");
    EXPECT_EQ(stored<NumberTable>(name).at(rows - 1, 1), 1.1);
}

} // namespace
} // namespace pesca::test
