#include "tests/support/window_driver.h"

#include "core/fields/field_edits.h"
#include "core/fields/field_tree.h"
#include "ui/desktop/window/document_files.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDir>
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
    EXPECT_EQ(document().undoStack().count(), 0);
    press("discard");
    EXPECT_FALSE(document().isModified());
    EXPECT_EQ(problem(), "");
    EXPECT_EQ(grid().model()->index(1, 2).data().toString(), "1600");
}

TEST_F(Grids, RedoBringsBackThePendingCellsThatUndoTook) {
    open("stock-simulado.pesca", "data");
    const auto column = [&] {
        QStringList cells;
        for (int row = 0; row < 5; ++row)
            cells << grid().model()->index(row, 1).data().toString();
        return cells;
    };
    const QStringList before = column();
    const QStringList typed{"130", "-5", "171", "172", "173"};
    for (int row = 0; row < typed.size(); ++row)
        type(row, 1, typed[row]);
    for (int round = 0; round < 2; ++round) {
        driver.trigger("undo");
        EXPECT_EQ(column(), before);
        EXPECT_FALSE(document().isModified());
        driver.trigger("redo");
        EXPECT_EQ(column(), typed);
        EXPECT_CONTAINS(problem(), "-5 is not allowed");
    }
}

class PendingCells : public Grids {
protected:
    PendingCells() {
        open("anchoveta-merluza.pesca", "data");
        document().saveAs(path);
        for (int row = 0; const char* text : {"-5", "11", "12", "2OO"})
            type(row++, 2, text);
    }

    void expectThemInView() {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        driver.unfold("data");
        QStringList cells;
        for (int row = 0; row < 4; ++row)
            cells << grid().model()->index(row, 2).data().toString();
        EXPECT_EQ(cells.join(' '), "-5 11 12 2OO");
        EXPECT_TRUE(driver.window.isWindowModified());
    }

    QString path = scratch.path("a.pesca");
};

TEST_F(PendingCells, SavingAndQuittingAsk) {
    driver.answerMessage(QMessageBox::Cancel);
    EXPECT_FALSE(saveDocument(&driver.window, document(), document().path()));
    EXPECT_CONTAINS(driver.lastMessage, "would be left out");
    driver.answerMessage(QMessageBox::Ignore);
    EXPECT_TRUE(saveDocument(&driver.window, document(), document().path()));
    expectThemInView();
    driver.answerMessage(QMessageBox::Save);
    driver.answerMessage(QMessageBox::Cancel);
    EXPECT_FALSE(driver.window.close());
    type(0, 2, "5");
    type(3, 2, "200");
    driver.trigger("save");
    EXPECT_FALSE(driver.window.isWindowModified());
    driver.window.openFile(path);
    const Series catches = stored("data.prey_catch_t");
    EXPECT_EQ(Series(catches.begin(), catches.begin() + 4), (Series{5e3, 11e3, 12e3, 200e3}));
}

TEST_F(PendingCells, OutliveAChangeOfLanguageAndOtherEdits) {
    driver.trigger("spanish");
    expectThemInView();
    driver.trigger("decimalComma");
    document().edit(withField(document().scenario(), "title", QString("Otro")), "title");
    expectThemInView();
}

TEST_F(PendingCells, AreRecovered) {
    const QDir folder(recoveryFolder());
    const auto copies = [&] { return QDir(folder.path()).entryList({"*.pesca"}); };
    waitUntil([&] { return !copies().isEmpty(); });
    driver.window.setDocument(recoverDocument(folder.filePath(copies().front())));
    expectThemInView();
}

TEST_F(Grids, AMissingOrUnreadableCellIsMarkedAndNeverZero) {
    open("caballa-atlantico.pesca", "stock");
    const Series numbers = stored("stock.numbers_millions");
    for (const QString text : {"", "s/d", "#N/A", "27OO", "#¡DIV/0!"}) {
        for (const bool pasted : {false, true}) {
            if (pasted)
                paste(1, 0, "5\t0.1\n" + text + "\t0.2\n");
            else
                type(2, 0, text);
            EXPECT_CONTAINS(problem(), "Age 2");
            EXPECT_TRUE(grid().model()->index(2, 0).data(Qt::BackgroundRole).isValid());
            EXPECT_EQ(stored("stock.numbers_millions"), numbers);
            press("discard");
        }
    }
}

TEST_F(Grids, AnImportFromTheMenuThatCannotBeUsedIsMarkedInTheGrid) {
    driver.trigger("caballa-atlantico.pesca");
    name = "stock";
    driver.chooseFile(
        scratch.write("edades.csv", "Edad;Número (miles);Peso (g)\n0;9000;10\n1;;20\n2;100;30\n"));
    acceptImport();
    driver.answerMessage(QMessageBox::Yes); // the same stock
    driver.answerMessage(QMessageBox::Ok);
    driver.trigger("importTable");
    EXPECT_CONTAINS(problem(), "Age 1");
    type(1, 0, "5");
    EXPECT_CONTAINS(problem(), "thousands or billions of fish");
    press("keep");
    EXPECT_EQ(stored("stock.numbers_millions"), (Series{9, 5, 0.1}));
}

TEST_F(Grids, ASharedValueStaysSharedInPendingCells) {
    open("caballa-atlantico.pesca", "stock");
    type(2, 0, "x");
    driver.trigger("english");
    type(2, 0, "1000");
    EXPECT_EQ(stored("stock.numbers_millions")[2], 1000);
    EXPECT_EQ(stored("stock.natural_mortality"), Series{0.15});
}

class TableFromFile : public Grids {
protected:
    TableFromFile() { name = "environment.1.values"; }

    QString scenarioWith(const QString& file) const {
        QString text = readTextFile(dataFile("tradeoff/small.pesca"));
        const qsizetype start = text.indexOf("values = [");
        text.replace(start, text.indexOf("[[policy]]") - start, "file = '" + file + "'\n");
        return scratch.write("a.pesca", text.toUtf8());
    }
    QString writeQ(const QString& file, const QByteArray& row) const {
        return scratch.write(file, (row + '\n').repeated(12));
    }

    Scratch elsewhere;
};

TEST_F(TableFromFile, KeepsItsNameAndIsReloadedFromBesideTheRealScenario) {
    writeQ("niño.csv", "1.5,0.5");
    const QString link = elsewhere.path("link.pesca");
    ASSERT_TRUE(QFile::link(scenarioWith("niño.csv"), link));
    if (!QFileInfo(link).isSymbolicLink())
        GTEST_SKIP() << "this system makes shortcuts";
    elsewhere.write("niño.csv", QByteArray("9.5,9.5\n").repeated(12));
    driver.window.openFile(link);
    EXPECT_EQ(stored<NumberTable>(name).at(0, 0), 1.5);
    driver.type("mortality.fraction", "0.4");
    driver.trigger("save");
    writeQ("niño.csv", "2.5,0.5");
    driver.window.openFile(link);
    driver.window.workspace().showField("environment.1.name");
    EXPECT_EQ(stored<NumberTable>(name).at(0, 0), 1.5);
    EXPECT_EQ(driver.find<QLabel>(name + ":source").text(), "Read from “niño.csv”");
    acceptImport();
    press("reload");
    EXPECT_EQ(stored<NumberTable>(name).at(0, 0), 2.5);
    EXPECT_EQ(stored<QString>("environment.1.source_file"), "niño.csv");
}

TEST_F(TableFromFile, IsMailedWithoutItsFileOrAnyFolder) {
    QDir(scratch.path({})).mkdir("reservado");
    const QString mailed = elsewhere.path("b.pesca");
    const QString table = writeQ("reservado/q.csv", "1.5,0.5");
    for (const QString& file : {QString("reservado/q.csv"), QString("reservado\\q.csv"), table}) {
        saveScenario(loadScenario(scenarioWith(file)), mailed);
        EXPECT_CONTAINS(readTextFile(mailed), "source_file = \"q.csv\"");
        EXPECT_FALSE(readTextFile(mailed).contains("reservado"));
    }
    driver.window.openFile(mailed);
    driver.window.workspace().showField("environment.1.name");
    driver.answerMessage(QMessageBox::Yes);
    driver.chooseFile(writeQ("reservado/r.csv", "2.5,0.5"));
    acceptImport();
    press("reload");
    EXPECT_CONTAINS(driver.lastMessage, "“q.csv” is not beside");
    EXPECT_CONTAINS(scenarioText(document().scenario()), "source_file = \"r.csv\"");
    EXPECT_FALSE(scenarioText(document().scenario()).contains("reservado"));
}

TEST_F(Grids, ARowIsAddedOnceItIsCompleteAndRemoved) {
    open("anchoveta-merluza.pesca", "data");
    type(11, 1, "1000");
    EXPECT_CONTAINS(problem(), "Row 12, Year: This cell needs a value.");
    type(11, 0, "1982");
    EXPECT_EQ(stored("data.prey_biomass_t").back(), 1e6);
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
        "Año;Biomasa de anchoveta (Mt);Captura de merluza (t)\n2001;9,5;\n2000;8;70000\n"));
    driver.onDialog([](QDialog& dialog) {
        QPushButton* import = dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
        EXPECT_FALSE(import->isEnabled());
        auto* unit = dialog.findChild<QComboBox*>("table:unit:prey_biomass_t");
        unit->setCurrentText("million t");
        EXPECT_TRUE(import->isEnabled());
        dialog.accept();
    });
    driver.answerMessage(QMessageBox::Yes); // the same stock
    press("import");
    EXPECT_EQ(stored("data.year"), (Series{2000, 2001}));
    EXPECT_EQ(stored("data.prey_biomass_t"), (Series{8e6, 9.5e6}));
    EXPECT_EQ(stored("data.predator_catch_t"), (Series{70000, {}}));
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
    driver.answerMessage(QMessageBox::Yes); // the same stock
    paste(0, 0, header + "0\t9000\t10\t0\n1\t5000\t20\t50\n2\t100\t30\t100\n");
    press("keep"); // far smaller than the example's recruits would make it
    EXPECT_EQ(problem(), "");
    EXPECT_EQ(stored("stock.numbers_millions"), (Series{9, 5, 0.1}));
    EXPECT_EQ(stored("stock.weights_kg"), (Series{0.01, 0.02, 0.03}));
    EXPECT_EQ(stored("stock.maturity"), (Series{0, 0.5, 1}));
}

TEST_F(Grids, AHistoryDoesNotTakeMonthsForSeasons) {
    document().edit(withField(document().scenario(), "environment.1.type", QString("history")),
                    "type");
    driver.window.workspace().showField("environment.1.name");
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
    driver.window.workspace().showField("environment.1.name");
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
