#include "core/common/limits.h"
#include "core/import/tradeoff/survey_table.h"
#include "core/import/used_data.h"
#include "core/io/office_package.h"
#include "core/io/tables/stored_table.h"
#include "core/io/workbooks/cell_format.h"
#include "core/tradeoff/calibration/hindcast.h"
#include "tests/core/io/tables/fixtures.h"

#include <QtEndian>

namespace pesca::test {
namespace {

// Saved by LibreOffice. Its sheets are Notas, Norte (with a title, an offset and a formula), Sur,
// Mensual (dates and percentages) and a hidden one.
TableSource savedWorkbook() {
    return openTable(dataFile("tables/desembarques.xlsx"));
}

TEST(Workbook, SeveralSheetsAreAskedAndChosen) {
    const auto wanted = yearAnd(Quantity::Catch, Need::WithGaps);
    EXPECT_CONTAINS(inputErrorOf([&] { readTable(savedWorkbook(), wanted); }),
                    "Choose one of: “Norte”, “Sur”. Option: --sheet");
    const DataTable north = readTable(savedWorkbook(), wanted, {.sheet = "norte"});
    EXPECT_EQ(north.numbers("year"), (Numbers{1990, 1991, 1992}));
    EXPECT_EQ(north.series("catch"), (Series{1234, {}, 2468}));
    EXPECT_EQ(north.line(0), 4);
    EXPECT_EQ(readTable(savedWorkbook(), wanted, {.sheet = "3"}).sheet, "Sur");
    EXPECT_CONTAINS(inputErrorOf([&] { readTable(savedWorkbook(), wanted, {.sheet = "Oculta"}); }),
                    "It has: Notas, Norte, Sur, Mensual.");
}

TEST(Workbook, TheOneSheetWithTheColumnsIsTaken) {
    const DataTable table =
        readTable(savedWorkbook(),
                  {wantedColumn(Quantity::Month), {.key = "madurez", .measure = Measure::Share}});
    EXPECT_EQ(table.sheet, "Mensual");
    EXPECT_EQ(table.numbers("month"), (Numbers{2, 3}));
    EXPECT_EQ(table.numbers("madurez"), (Numbers{0.35, 0.5}));
}

TEST(Workbook, ASheetOfNotesWithADateIsNoRival) {
    const TableSource source{.sheets = {{"Léame", {{1, {{"Actualizado"}}}, {2, {{"2021-11-05"}}}}},
                                        {"Datos", {{1, {{"captura"}}}, {2, {{"5"}}}}}}};
    EXPECT_EQ(readTable(source, knownColumns()).sheet, "Datos");
}

TEST(Workbook, ADamagedFileIsRefused) {
    const QByteArray whole = readFile(dataFile("tables/desembarques.xlsx"));
    EXPECT_CONTAINS(refusalOf(whole.left(whole.size() / 2)), "damaged");
}

TEST(Workbook, TheLimitCountsTheUnpackedSize) {
    // The unpacked size stands 22 bytes before the name in the archive's directory.
    QByteArray bytes = readFile(dataFile("tables/desembarques.xlsx"));
    qToLittleEndian<quint32>(limits::fileBytes + 1,
                             bytes.data() + bytes.lastIndexOf("xl/worksheets/sheet1.xml") - 22);
    const auto wanted = yearAnd(Quantity::Catch, Need::WithGaps);
    EXPECT_CONTAINS(refusalOf(bytes, wanted, {.sheet = "1"}), "limit of 64 MB");
    EXPECT_CONTAINS(refusalOf(bytes, wanted), "too large to search");
    EXPECT_EQ(readBytes(bytes, wanted, {.sheet = "Norte"}).series("catch"),
              (Series{1234, {}, 2468}));
}

// One workbook, saved by LibreOffice in each format. After an empty tab and a hidden one, it has
// merged years and units, formulas, a scaling format, soles, and a hidden row and column.
class EachFormat : public testing::TestWithParam<const char*> {
protected:
    static QByteArray bytes() {
        return readFile(dataFile(QString("tables/oficina.") + GetParam()));
    }
};

TEST_P(EachFormat, ReadsAsItLooksAndIsKeptSo) {
    std::vector<WantedColumn> wanted = calibration::historyColumns();
    wanted.push_back(wantedColumn(Quantity::Price));
    EXPECT_CONTAINS(refusalOf(bytes(), wanted), "--exchange-rate");
    const ChosenTable opened{tableFromBytes(bytes(), "f"), {.sheet = "2", .exchangeRate = 3.75}};
    const DataTable read = readTable(opened.source, wanted, opened.options);
    EXPECT_CONTAINS(read.warnings().join(' '), "Hidden columns are not read: C.");
    EXPECT_CONTAINS(read.warnings().join(' '), "Line 8 is left out: it is hidden");
    for (const ChosenTable& chosen :
         {opened, fromStored(usedData(opened.source, opened.options, read))}) {
        const DataTable table = readTable(chosen.source, wanted, chosen.options);
        EXPECT_EQ(table.numbers("year"), (Numbers{2020, 2020, 2021, 2021}));
        EXPECT_EQ(table.series("catch"), (Series{2e6, 1.5e6, 2.2e6, 1.7e6}));
        EXPECT_EQ(table.series("biomass"), (Series{9'000'500, 8'000'500, {}, {}}));
        EXPECT_EQ(table.numbers("price"), (Numbers{400, 500, 200, 300}));
    }
    EXPECT_EQ(opened.source.sheets[1].rows.back().at(1).text, "I") << "a formula's text";
}

TEST_P(EachFormat, HasDatesPercentagesAndLongTexts) {
    const DataTable table = readBytes(
        bytes(), {wantedColumn(Quantity::Month), {.key = "madurez", .measure = Measure::Share}});
    ASSERT_EQ(table.rowCount(), 12);
    for (int row = 0; row < 12; ++row) {
        EXPECT_EQ(table.numbers("month")[row], row + 1);
        EXPECT_DOUBLE_EQ(table.numbers("madurez")[row], (row + 1) / 20.0);
        EXPECT_EQ(table.rows[row].at(2).text,
                  QString("año ñandú — ").repeated(70) + QString::number(row + 1));
    }
}

TEST_P(EachFormat, IsRefusedWhenCutAndCanBeCancelled) {
    EXPECT_CONTAINS(refusalOf(bytes().left(bytes().size() / 2)), "damaged");
    std::stop_source stop;
    stop.request_stop();
    const Job cancelled(1, stop.get_token());
    EXPECT_THROW(tableFromBytes(bytes(), "f", cancelled), Cancelled);
    EXPECT_THROW(examineTable(tableFromBytes(bytes(), "f"), knownColumns(), {.job = cancelled}),
                 Cancelled);
}

INSTANTIATE_TEST_SUITE_P(Workbook, EachFormat, testing::Values("xlsx", "xls", "ods"),
                         [](const auto& each) { return each.param; });

TEST(Workbook, AConditionalFormatScalesOnlyIfItAlwaysDoes) {
    EXPECT_EQ(CellFormat::ofExcel(164, "[=0]\"-\";#,##0,").show(5.2e6).number, 5200);
    const RawCell mixed = CellFormat::ofExcel(164, "[>=1000]#,##0,;0").show(5.2e6);
    const TableSource source{.sheets = {{"a", {{1, {{"captura (miles de t)"}}}, {2, {mixed}}}}}};
    EXPECT_CONTAINS(inputErrorOf([&] { readTable(source, {wantedColumn(Quantity::Catch)}); }),
                    "is not clear");
}

QByteArray odsOf(const QByteArray& sheets) {
    return zipped({{"content.xml", "<office:spreadsheet>" + sheets + "</office:spreadsheet>"}});
}

TEST(Workbook, OnlyTheChosenSheetCountsAgainstTheLimits) {
    const auto sheet = [](const QByteArray& name, int rows) {
        return "<table:table table:name='" + name +
               "'><table:table-row><table:table-cell><text:p>captura</text:p></table:table-cell>"
               "</table:table-row><table:table-row table:number-rows-repeated='" +
               QByteArray::number(rows) +
               "'><table:table-cell office:value-type='float' "
               "office:value='5'/></table:table-row></table:table>";
    };
    const std::vector wanted{wantedColumn(Quantity::Catch)};
    const QByteArray bytes = odsOf(sheet("a", 1) + sheet("big", 200'001) + sheet("c", 2));
    EXPECT_EQ(readBytes(bytes, wanted, {.sheet = "a"}).numbers("catch"), Numbers{5});
    EXPECT_EQ(readBytes(bytes, wanted, {.sheet = "3"}).numbers("catch"), (Numbers{5, 5}));
    EXPECT_CONTAINS(refusalOf(bytes, wanted, {.sheet = "big"}), "limit of 200");
}

} // namespace
} // namespace pesca::test
