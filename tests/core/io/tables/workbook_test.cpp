#include "core/common/limits.h"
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
    EXPECT_EQ(readBytes(bytes, wanted, {.sheet = "Norte"}).series("catch"), (Series{1234, {}, 2468}));
}

} // namespace
} // namespace pesca::test
