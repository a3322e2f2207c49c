#include "core/common/number_text.h"
#include "core/io/table_export.h"
#include "core/io/tables/data_table.h"
#include "core/io/tables/wanted_columns.h"
#include "tests/support/office_files.h"

namespace pesca::test {
namespace {

ResultTable awkwardTable() {
    return {.id = "t",
            .title = "Cuota: 2027/I [=1+1] con un nombre demasiado largo",
            .columns = {{"=Regla"}, {"Captura", units::millionTonnes(), 1}},
            .rows = {{QString("=1+1"), 2'612'345.0},
                     {QString("<r><b>x</b></r>"), double(NAN)},
                     {QString("a\"b,\x01"), {}}},
            .exportNote = "Ilustrativo"};
}

TEST(TableExport, WorkbookKeepsNumbersAsNumbersAndTextAsText) {
    const Scratch scratch;
    setDecimalMark(DecimalMark::Comma);
    writeTables(scratch.path("a.xlsx"), std::array{awkwardTable()});
    const QString sheet = xmlPartOf(scratch.path("a.xlsx"), "xl/worksheets/sheet1.xml");
    EXPECT_CONTAINS(sheet, "<v>2.612345</v>");
    EXPECT_FALSE(sheet.contains("<f>"));
    EXPECT_FALSE(sheet.contains("nan", Qt::CaseInsensitive));
    for (const char* text : {">=1+1<", "&lt;b&gt;x", "Captura (million t)", "Ilustrativo"})
        EXPECT_CONTAINS(sheet, text);
}

TEST(TableExport, AWorkbookReadsBackWithEveryDigit) {
    const Scratch scratch;
    const ResultTable table{.columns = {{"Año"}, {"Captura", units::tonnes()}},
                            .rows = {{2026.0, 1.0 / 3}, {2027.0, 1e-7}}};
    writeTables(scratch.path("a.xlsx"), std::array{table});
    const DataTable read = readTable(openTable(scratch.path("a.xlsx")),
                                     {wantedColumn(Quantity::Year), wantedColumn(Quantity::Catch)});
    EXPECT_EQ(read.numbers("catch"), (std::vector{1.0 / 3, 1e-7}));
}

TEST(TableExport, SheetsOfOneTitleGetLegalNamesThatDiffer) {
    const Scratch scratch;
    writeTables(scratch.path("a.XLSX"), std::array{awkwardTable(), awkwardTable()});
    const QString book = xmlPartOf(scratch.path("a.XLSX"), "xl/workbook.xml");
    EXPECT_CONTAINS(book, "name='Cuota 2027 I =1+1 con un nombre'");
    EXPECT_CONTAINS(book, "name='Cuota 2027 I =1+1 con un nomb 2'");
}

TEST(TableExport, CsvIsAGridWithTheExportNoteInItsLastColumn) {
    ResultTable table = awkwardTable();
    table.rows.resize(2);
    EXPECT_EQ(toDelimitedText(table, ','), "'=Regla,Captura (million t),Remark\n"
                                           "'=1+1,2.612345,Ilustrativo\n"
                                           "<r><b>x</b></r>,,\n");
    table.exportNote.clear();
    setDecimalMark(DecimalMark::Comma);
    EXPECT_CONTAINS(toDelimitedText(table, ';'), "(million t)\n'=1+1;2,612345\n");
}

TEST(TableExport, RefusesATableTooWideForASheetAndKeepsTheOldFile) {
    const Scratch scratch;
    const QString path = scratch.write("a.xlsx", "old");
    ResultTable table;
    table.columns.resize(16'385);
    EXPECT_THROW(writeTables(path, std::array{table}), Failure);
    EXPECT_EQ(readFile(path), "old");
}

} // namespace
} // namespace pesca::test
