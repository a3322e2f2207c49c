#include "ui/desktop/import/table_preview.h"

#include "core/import/tradeoff/dated_series.h"
#include "core/tradeoff/calibration/hindcast.h"
#include "tests/support/support.h"
#include "ui/desktop/import/kept_tables.h"

#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QTableView>
#include <QTest>
#include <QTimer>

namespace pesca::test {
namespace {

class Preview : public testing::Test {
protected:
    void open(const QByteArray& text) {
        preview.setSource(tableFromBytes(text, "a.csv"));
        EXPECT_EQ(preview.table(), nullptr) << "it must ask first";
    }
    void choose(const QString& name, const QString& entry) {
        auto* box = preview.findChild<QComboBox*>("table:" + name);
        ASSERT_TRUE(box != nullptr && box->isVisibleTo(&preview)) << name.toStdString();
        box->setCurrentIndex(box->findText(entry, Qt::MatchContains));
        emit box->activated(box->currentIndex());
    }
    // As the scenario keeps it.
    Series read(const QString& key) const {
        const ChosenTable kept = fromStored(storedFrom(nullptr, preview.previewed()));
        return preview.table() != nullptr ? readTable(kept.source, wanted, kept.options).series(key)
                                          : Series();
    }

    std::vector<WantedColumn> wanted = calibration::withDateColumns(
        Need::EveryRow, {wantedColumn(Quantity::Biomass, Need::Optional),
                         wantedColumn(Quantity::Price, Need::Optional)});
    TablePreview preview{examineFor(wanted)};
};

TEST_F(Preview, AnswersForZones) {
    open("año,zona,biomasa\n2020,Norte,9\n2020,Sur,1\n");
    choose("combine", "Add");
    EXPECT_EQ(read("biomass"), Series{10});
    choose("where:zona", "Sur");
    EXPECT_EQ(read("biomass"), Series{1});
}

TEST_F(Preview, AnswersForBlocksAndUnfoldedColumns) {
    open("A\nEspecie,2019,2020\nx,1,2\n\nB\nEspecie,2019,2020\nx,3,4\n");
    choose("block", "B");
    choose("column:biomass", "Value");
    EXPECT_EQ(read("biomass"), (Series{3, 4}));
}

TEST_F(Preview, AddsTheColumnsThatAreTicked) {
    open("año,biomasa norte,biomasa sur\n2020,9,1\n");
    QTimer::singleShot(0, [&] {
        auto* dialog = preview.findChild<QDialog*>("labelDialog");
        for (const int row : {1, 2})
            dialog->findChild<QListWidget*>()->item(row)->setCheckState(Qt::Checked);
        dialog->accept();
    });
    choose("column:biomass", "sum of several");
    EXPECT_EQ(read("biomass"), Series{10});
}

TEST_F(Preview, ReadsTheRowsOfTheLabelsThatAreTicked) {
    open("año,zona,biomasa\n2020,Norte,9\n2020,Centro,4\n2020,Sur,1\n");
    choose("combine", "Add");
    QTimer::singleShot(0, [&] {
        auto* dialog = preview.findChild<QDialog*>("labelDialog");
        for (const int row : {0, 2})
            dialog->findChild<QListWidget*>()->item(row)->setCheckState(Qt::Checked);
        dialog->accept();
    });
    choose("where:zona", "Several");
    EXPECT_EQ(read("biomass"), Series{10});
    choose("where:zona", "(all)");
    EXPECT_EQ(read("biomass"), Series{14});
}

TEST_F(Preview, AnswersForSheetsAndTheDecimalMark) {
    const auto sheet = [](const char* name, const char* biomass) {
        return Sheet{name, {{1, {{"año"}, {"biomasa (t)"}}}, {2, {{"2020"}, {biomass}}}}};
    };
    preview.setSource({.name = "libro", .sheets = {sheet("A", "7"), sheet("B", "1,500")}});
    EXPECT_EQ(preview.findChild<QComboBox*>("table:sheet")->currentIndex(), -1);
    EXPECT_FALSE(preview.findChild<QComboBox*>("table:separator")->isVisibleTo(&preview));
    choose("sheet", "B");
    EXPECT_EQ(preview.findChild<QComboBox*>("table:decimal")->currentIndex(), -1);
    choose("decimal", "Comma");
    EXPECT_EQ(read("biomass"), Series{1.5});
}

TEST_F(Preview, MarksTheCellThatCannotBeRead) {
    open("año,biomasa\n2020,9\n2021,7O\n");
    const QAbstractItemModel* model = preview.findChild<QTableView*>()->model();
    EXPECT_TRUE(model->index(1, 1).data(Qt::BackgroundRole).isValid());
    EXPECT_FALSE(model->index(0, 1).data(Qt::BackgroundRole).isValid());
}

TEST_F(Preview, AnswersForDatesAndCurrency) {
    open("fecha,precio (S/ por t)\n01/02/97,800\n04/03/97,400\n");
    choose("dates", "Month first");
    QTest::keyClicks(preview.findChild<QLineEdit*>("table:rate"), "4");
    EXPECT_EQ(read("month"), (Series{1, 4}));
    EXPECT_EQ(read("price"), (Series{200, 100}));
}

} // namespace
} // namespace pesca::test
