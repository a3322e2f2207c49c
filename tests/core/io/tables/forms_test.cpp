#include "tests/core/io/tables/fixtures.h"

#include <QStringEncoder>

namespace pesca::test {
namespace {

void expectTwoYears(const QByteArray& bytes) {
    SCOPED_TRACE(bytes.toStdString());
    const DataTable table = readBytes(bytes);
    EXPECT_EQ(table.numbers("year"), (Numbers{1990, 1991}));
    EXPECT_EQ(table.numbers("catch"), (Numbers{1234567.5, 0}));
}

TEST(TableForms, EncodingsAndLineEnds) {
    for (const char* end : {"\n", "\r\n", "\r"}) {
        const QString text = QString("Año,Captura\n1990,1234567.5\n1991,0\n").replace("\n", end);
        expectTwoYears(text.toUtf8());
        expectTwoYears("\xEF\xBB\xBF" + text.toUtf8());
        expectTwoYears(text.toLatin1());
        for (const auto encoding : {QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            expectTwoYears(QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(text));
            EXPECT_CONTAINS(refusalOf(QStringEncoder(encoding)(text)), "Save it as UTF-8");
        }
    }
}

TEST(TableForms, Windows1252HasItsDashesQuotesAndEuro) {
    EXPECT_EQ(decodeText("\x96 \x97 \x80 \x91\x92", "f"), "– — € ‘’");
    EXPECT_EQ(decodeText("\x93"
                         "CAF\xC9\x94, a\xF1o",
                         "f"),
              "“CAFÉ”, año");
}

TEST(TableForms, SeparatorsAndNumberFormats) {
    for (const char* text : {
             "año;captura\n1990;1.234.567,5\n1991;0",
             "año\tcaptura\n1990\t1 234 567,5\n1991\t0\n",
             "año\t\tcaptura\n1990\t1234567.5\n1991\t\t\t0\n",
             "año,captura\n1990,\"1,234,567.5\"\n1991,0\n",
             "año,captura\n1990,\"1234567,5\"\n1991,\"0,0\"\n",
             "año;captura\n1990;1'234,567.5\n1991;0\n",
             "Desembarques\naño;1990;1991\ncaptura;1234567,5;0\n",
             "año|captura\n1990|1.2345675E+06\n1991|0\n",
             "sep=;\naño;captura\n1.990;1234567,5\n1.991;0\n",
             "\"año,captura\"\n\"1990,1234567.5\"\n\"1991,0\"\n",
             "año captura\n1990 1234567,5\n1991 0\n",
             "Año   Captura total (t)\n1990        1 234 567.5\n1991                  0\n",
             " año , captura ,\n 1990 , 1234567.5 ,\n 1991 , 0 ,\n",
         })
        expectTwoYears(text);
}

TEST(TableForms, TitlesCommentsUnitsAndFootnotesAreReported) {
    const DataTable table =
        readBytes("Desembarques de anchoveta, 1990-1991;\n2024;\n# borrador\n;\n"
                  "Año;Captura\n;miles de t\n1990;1234,5675\n\n1991;0*\n"
                  "Total;1234,5675\n* Preliminar. Fuente: IMARPE 2024\n");
    EXPECT_EQ(table.numbers("catch"), (Numbers{1234567.5, 0}));
    EXPECT_EQ(table.line(1), 9);
    EXPECT_CONTAINS(table.remarks().join('\n'), "Lines 1–3, 11 are left out");
    EXPECT_EQ(table.warnings(),
              QStringList{"datos.csv: Line 10 is left out: it is a total or an average."});
}

TEST(TableForms, GapsAreMissingAndZeroIsAValue) {
    const QByteArray text = "year,catch\n1,NA\n2,-\n3,s/d\n4,-99.99\n5,\n6,0\n7,#N/A\n";
    const Series kept = readBytes(text, yearAnd(Quantity::Catch, Need::WithGaps)).series("catch");
    EXPECT_EQ(kept, (Series{{}, {}, {}, {}, {}, 0.0, {}}));
    const DataTable needed = readBytes(text);
    EXPECT_EQ(needed.numbers("year"), Numbers{6});
    EXPECT_CONTAINS(needed.warnings().join('\n'), "Lines 2–6, 8 are left out");
}

TEST(TableForms, AnEmptyCellOfAlignedTextKeepsItsColumn) {
    const DataTable table =
        readBytes("year  biomass  catch\n1990             12\n1991      500     13\n"
                  "1992      600\n",
                  {wantedColumn(Quantity::Biomass, Need::WithGaps),
                   wantedColumn(Quantity::Catch, Need::WithGaps)});
    EXPECT_EQ(table.series("biomass"), (Series{{}, 500, 600}));
    EXPECT_EQ(table.series("catch"), (Series{12, 13, {}}));
}

TEST(TableForms, RowsThatCannotBeReadAreNamed) {
    for (const auto& [row, cause] : {std::pair{"1992,12O5", "Line 3: “12O5” in column “catch”"},
                                     {"1992,\"6", "Line 3: “\"6” in column “catch”"},
                                     {"1992,1,234", "Line 3 cannot be used: it has more cells"},
                                     {"l992,6", "Line 3: “l992” in column “year”"},
                                     {"199,6", "Line 3: “199” in column “year”"},
                                     {",6", "Line 3: column “year” has no value"},
                                     {"l992,6O", "Line 3 cannot be used"},
                                     {"1992;6", "Line 3 cannot be used"}})
        EXPECT_CONTAINS(refusalOf("year,catch\n1991,5\n" + QByteArray(row) + "\n1993,7\n1994,8\n"),
                        cause);
    const DataTable table =
        readBytes("year,catch\n1994,7\nyear,catch\n1995,8\n\nyear,effort\n1991,99\n");
    EXPECT_EQ(table.numbers("year"), (Numbers{1994, 1995}));
    EXPECT_CONTAINS(table.warnings().join('\n'),
                    "Lines 6–7 are left out. In each case, it belongs to another block");
}

TEST(TableForms, FootnotesAndBareTotalsAreNoLostRows) {
    for (const char* last :
         {",12", "1991-1993,12", "Fuente: IMARPE,2024", "Fuente: IMARPE, PRODUCE, 2024"})
        EXPECT_EQ(
            readBytes("year,catch\n1991,5\n1992,3\n1993,4\n" + QByteArray(last)).numbers("catch"),
            (Numbers{5, 3, 4}))
            << last;
}

TEST(TableForms, RowNamesAndCodesAreNoData) {
    for (const char* separator : {"\t", ",", ";", " "}) {
        for (const char* text : {"\"year\"_\"catch\"\n\"1\"_1990_1234567.5\n\"2\"_1991_0\n",
                                 "\"year\"_\"catch\"\n\"1801\"_1990_1234567.5\n\"1803\"_1991_0\n",
                                 "year_catch\n7_1990_1234567.5\n9_1991_0\n",
                                 "\"catch\"_\"year\"\n\"a\"_1234567.5_1990\n\"b\"_0_1991\n",
                                 "year_catch\n0_1\n1990_1234567.5\n1991_0\n",
                                 "year_catch\n1_2\n1990_1234567.5\n1991_0\n",
                                 "101_205\nyear_catch\n1990_1234567.5\n1991_0\n"})
            expectTwoYears(QByteArray(text).replace('_', separator));
    }
}

TEST(TableForms, AnAmbiguousNumberIsAsked) {
    const QByteArray text = "año;captura\n1990;1.234\n1991;987\n";
    const QString message = refusalOf(text);
    EXPECT_CONTAINS(message, "datos.csv: Line 2: “1.234” is 1.234 with a decimal point, and 1234");
    EXPECT_CONTAINS(message, "--decimal point|comma");
    EXPECT_EQ(readBytes(text, yearAnd(Quantity::Catch), {.decimalMark = DecimalMark::Comma})
                  .numbers("catch"),
              (Numbers{1234, 987}));
    EXPECT_EQ(readBytes("año;captura;f\n1990;1.234;0,5\n").numbers("catch"), Numbers{1234});
    EXPECT_EQ(readBytes("año,captura\n1990,1.234\n").numbers("catch"), Numbers{1.234});
    EXPECT_CONTAINS(refusalOf("año,captura\n1990,\"1,234\"\n"), "decimal mark");
    EXPECT_CONTAINS(refusalOf("año;captura\n1990;1.5\n1991;2,5\n1992;1,234\n"), "Line 4");
}

TEST(TableForms, OneColumnWithDecimalCommas) {
    const std::vector wanted{wantedColumn(Quantity::Catch)};
    EXPECT_EQ(readBytes("captura\n1,5\n20\n", wanted).numbers("catch"), (Numbers{1.5, 20}));
    EXPECT_EQ(readTable(pastedTable("Captura total\r\n1 500,5\r\n"), wanted).numbers("catch"),
              Numbers{1500.5});
}

TEST(TableForms, BadInputNamesTheCause) {
    EXPECT_CONTAINS(refusalOf(""), "no rows of numbers");
    EXPECT_CONTAINS(refusalOf("year,catch\n"), "no rows of numbers");
    EXPECT_CONTAINS(refusalOf("year,catch\n1990,-5\n"),
                    "Line 2: “-5” in column “catch” is not allowed");
    EXPECT_CONTAINS(refusalOf("year,catch\n1990,15,9\n1991,3,2\n"), "needs quotes");
    EXPECT_CONTAINS(refusalOf("\xD0\xCF\x11\xE0"), "damaged");
    EXPECT_CONTAINS(refusalOf("<!DOCTYPE html><table>"), "web page");
    EXPECT_CONTAINS(refusalOf(QByteArray("\x89PNG\0\0\0\1", 8)), "not a text file");
    EXPECT_CONTAINS(refusalOf("year,catch\n" + QByteArray("1,2\n").repeated(200'001)), "limit");
}

} // namespace
} // namespace pesca::test
