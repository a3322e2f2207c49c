#include "core/import/length_survey/length_table.h"
#include "core/io/office_package.h"
#include "core/io/tables/number_grid.h"
#include "core/io/workbooks/cell_format.h"
#include "tests/core/io/tables/fixtures.h"

#include <QtEndian>

namespace pesca::test {
namespace {

QByteArray caseBytes(const QString& name) {
    return readFile(dataFile("cases/" + name));
}

// A sheet's rows, with a bar between cells.
QStringList shownIn(const QByteArray& bytes, int tab = 0) {
    QStringList lines;
    const TableSource source = tableFromBytes(bytes, "f");
    for (const RawRow& row : source.sheets.at(tab).rows) {
        QStringList cells;
        for (const RawCell& cell : row.cells)
            cells << cell.text;
        lines << cells.join('|');
    }
    return lines;
}

// A row is a list of cells: a number, a text, the runs of a text, or a formula's value after "=".
QByteArray xlsxOf(const QList<QByteArrayList>& rows, const QByteArray& book = {},
                  const QByteArray& afterRows = {}, char slash = '/') {
    QByteArray sheet;
    for (const QByteArrayList& row : rows) {
        sheet += "<row>";
        for (const QByteArray& cell : row)
            sheet += cell.startsWith('=')   ? "<c><f>A1</f><v>" + cell.mid(1) + "</v></c>"
                     : cell.startsWith('<') ? "<c t='inlineStr'><is>" + cell + "</is></c>"
                                            : "<c><v>" + cell + "</v></c>";
        sheet += "</row>";
    }
    ZipParts parts{
        {"xl/workbook.xml", "<workbook><sheet name='A' id='1'/>" + book + "</workbook>"},
        {"xl/_rels/workbook.xml.rels", "<r><Relationship Id='1' Target='sheets/a.xml'/></r>"},
        {"xl/sheets/a.xml", "<worksheet>" + sheet + afterRows + "</worksheet>"}};
    for (auto& [path, bytes] : parts)
        path.replace('/', slash);
    return zipped(parts);
}

QByteArray odsOfRow(const QByteArray& cells) {
    return zipped(
        {{"content.xml",
          "<office:automatic-styles><style:style style:name='up'><style:text-properties "
          "style:text-position='super 58%'/></style:style><style:style style:name='bold'>"
          "<style:text-properties fo:font-weight='bold'/></style:style></office:automatic-styles>"
          "<office:spreadsheet><table:table table:name='A'><table:table-row>" +
              cells + "</table:table-row></table:table></office:spreadsheet>"}});
}

QByteArray shorts(std::initializer_list<int> values) {
    QByteArray bytes;
    for (const int value : values)
        bytes += QByteArray(1, char(value)) + char(value >> 8);
    return bytes;
}

QByteArray xlsRecord(int type, const QByteArray& body = {}) {
    return shorts({type, int(body.size())}) + body;
}

// A number, or with its flags a formula.
QByteArray xlsNumber(int row, int column, double value, std::optional<int> flags = {}) {
    QByteArray bits(8, 0);
    qToLittleEndian(value, bits.data());
    return xlsRecord(flags ? 0x6 : 0x203,
                     shorts({row, column, 0}) + bits + (flags ? shorts({*flags, 0, 0, 0}) : ""));
}

// Each sheet is its kind and its records. Font 1 is bold, and font 5 raised.
QByteArray xlsOf(const std::vector<std::pair<int, QByteArray>>& sheets) {
    const auto begin = [](int kind) { return xlsRecord(0x809, shorts({0x600, kind})); };
    QByteArray stream = begin(5);
    for (int font = 0; font < 5; ++font)
        stream += xlsRecord(0x31, shorts({200, 0, 0, font == 1 ? 700 : 400, font == 4 ? 1 : 0}));
    const auto start = int(stream.size() + 13 * sheets.size() + 4);
    QByteArray bodies;
    for (const auto& [kind, records] : sheets) {
        stream += xlsRecord(
            0x85, shorts({start + int(bodies.size()), 0, kind == 0x10 ? 0 : 0x200, 1}) + 'A');
        bodies += begin(kind) + records + xlsRecord(0xA);
    }
    stream += xlsRecord(0xA) + bodies;
    // A compound file: its header, a sector of allocations, one of names, and eight of the stream.
    const QByteArray last = shorts({0xFFFE, 0xFFFF});
    QByteArray header = QByteArray("\xD0\xCF\x11\xE0").leftJustified(76, 0) + shorts({0, 0});
    header.replace(30, 2, shorts({9})).replace(48, 4, shorts({1, 0})).replace(68, 4, last);
    const QByteArray allocations =
        last + last + shorts({3, 0, 4, 0, 5, 0, 6, 0, 7, 0, 8, 0, 9, 0}) + last;
    const QByteArray names = QByteArray(76, 0) + shorts({1, 0}).leftJustified(52, 0) +
                             shorts({'B', 'o', 'o', 'k'}).leftJustified(116, 0) +
                             shorts({2, 0, 4096, 0});
    return header.leftJustified(512, '\xFF') + allocations.leftJustified(512, '\xFF') +
           names.leftJustified(512, 0).replace(196, 8, last + last) + stream.leftJustified(4096, 0);
}

TEST(ShownCells, AFootnotesMarkIsNoDigit) {
    for (const char* format : {"xlsx", "xls", "ods"})
        EXPECT_EQ(readBytes(caseBytes(QString("footnote-mark.") + format)).numbers("catch"),
                  (Numbers{310'000, 420'000, 480'000, 390'000}))
            << format;
}

TEST(ShownCells, ABoldDigitIsOneAndARaisedPowerStays) {
    const auto runs = [](const QByteArray& before, const QByteArray& look, const QByteArray& run,
                         const QByteArray& after = {}) -> QByteArray {
        return "<r><t>" + before + "</t></r><r><rPr>" + look + "</rPr><t>" + run +
               "</t></r><r><t>" + after + "</t></r>";
    };
    const QByteArray up = "<vertAlign val='superscript'/>";
    const QByteArray down = "<vertAlign val='subscript'/>";
    EXPECT_EQ(
        shownIn(xlsxOf({{runs("48", "<b/>", "1"), runs("48", up, "4,5"), runs("48", down, "1"),
                         runs("", up, "1", "48"), runs("2019", up, "a/"), runs("B", down, "0"),
                         runs("(10", up, "3", " t)"), runs("110", up, "3")}})),
        QStringList{"481|48|48|48|2019|B0|(10^3 t)|110"});
    const auto span = [](const QByteArray& style) -> QByteArray {
        return "<table:table-cell><text:p>48<text:span text:style-name='" + style +
               "'><text:span>1</text:span></text:span></text:p></table:table-cell>";
    };
    EXPECT_EQ(shownIn(odsOfRow(span("bold") + span("up"))), QStringList{"481|48"});
    const auto label = [](int column, int font) {
        return xlsRecord(0xD6, shorts({0, column, 0, 3}) + QByteArray(1, 0) + "481" +
                                   shorts({1, 2, font}));
    };
    EXPECT_EQ(shownIn(xlsOf({{0x10, label(0, 1) + label(1, 5)}})), QStringList{"481|48"});
}

TEST(ShownCells, FormulasThatWereNeverCalculatedAreRefused) {
    const QString cause = "the formulas were never calculated";
    const QByteArray marked = "<calcPr fullCalcOnLoad='1'/>";
    EXPECT_CONTAINS(refusalOf(caseBytes("formulas-not-calculated.xlsx"), knownColumns()), cause);
    EXPECT_CONTAINS(refusalOf(xlsxOf({{"año", "captura"}, {"2001", "5"}, {"2002", "="}})), cause);
    EXPECT_CONTAINS(
        refusalOf(xlsxOf({{"año", "captura"}, {"2001", "5"}, {"=0", "6"}, {"=0", "7"}}, marked)),
        cause);
    EXPECT_CONTAINS(refusalOf(xlsxOf({{"año", "captura"}, {"2001", "=0"}}, {},
                                     "<sheetCalcPr fullCalcOnLoad='1'/>")),
                    cause);
    EXPECT_CONTAINS(examineGrid(tableFromBytes(xlsxOf({{"1.5", "=0"}, {"0.5", "=0"}}, marked), "f"))
                        .table.questions.at(0)
                        .message,
                    cause);
    EXPECT_CONTAINS(
        length_survey::examineLengths(
            {},
            tableFromBytes(
                xlsxOf({{"talla (cm)", "millones"}, {"8", "=0"}, {"9", "=0"}, {"10", "=0"}},
                       marked),
                "f"),
            {})
            .table.questions.at(0)
            .message,
        cause);
    EXPECT_EQ(shownIn(xlsOf({{0x10, xlsNumber(0, 0, 0, 3)}})), QStringList{"=…"});
    EXPECT_EQ(shownIn(xlsOf({{0x10, xlsRecord(0x5E) + xlsNumber(0, 0, 0, 0)}})), QStringList{"=…"});
    EXPECT_EQ(shownIn(odsOfRow("<table:table-cell table:formula='1'/><table:table-cell "
                               "table:formula='1' office:value='0'/>")),
              QStringList{"=…|=…"});
}

TEST(ShownCells, ACalculatedZeroIsZero) {
    const QByteArray marked = "<calcPr fullCalcOnLoad='1'/>";
    EXPECT_EQ(readBytes(xlsxOf({{"año", "captura"}, {"2001", "=0"}})).numbers("catch"), Numbers{0});
    EXPECT_EQ(
        readBytes(xlsxOf({{"año", "captura", "unread"}, {"2001", "=0", "=0"}, {"2002", "=5", "=0"}},
                         marked))
            .numbers("catch"),
        (Numbers{0, 5}));
    EXPECT_EQ(shownIn(xlsOf({{0x10, xlsNumber(0, 0, 0, 2)}})), QStringList{"0"});
    EXPECT_EQ(shownIn(odsOfRow("<table:table-cell table:formula='1' "
                               "office:value='0'><text:p>0</text:p></table:table-cell>")),
              QStringList{"0"});
}

TEST(ShownCells, ValuesUnderAMergedCellAreNotRead) {
    EXPECT_EQ(
        readBytes(caseBytes("merged-kept-values.xlsx"), yearAnd(Quantity::Catch, Need::WithGaps))
            .series("catch"),
        (Series{1000, {}, 2000, {}, 3000, {}}));
    EXPECT_EQ(shownIn(xlsxOf({{"1", "7", "7", "2"}}, {}, "<mergeCell ref='B1:C1'/>")),
              QStringList{"1|7||2"});
    EXPECT_EQ(shownIn(xlsOf({{0x10, xlsNumber(0, 1, 7) + xlsNumber(1, 1, 7) +
                                        xlsRecord(0xE5, shorts({1, 0, 1, 1, 1}))}})),
              QStringList{"|7"});
    EXPECT_EQ(shownIn(odsOfRow("<table:table-cell table:number-columns-spanned='2' "
                               "office:value='7'/><table:covered-table-cell office:value='7'/>")),
              QStringList{"7"});
}

TEST(ShownCells, DatesAndTextsAreWhatTheSheetShows) {
    EXPECT_EQ(shownIn(caseBytes("date1904-excel2013.xlsx"))[1], "1997-01-01|100");
    EXPECT_EQ(shownIn(caseBytes("jan-feb-1900.xlsx")).mid(1, 3),
              (QStringList{"1900-01-01|0.1", "1900-02-01|0.2", "1900-03-01|0.3"}));
    EXPECT_EQ(readBytes(caseBytes("month-mm.xlsx"), yearAnd(Quantity::Month)).numbers("month"),
              (Numbers{1, 2, 3, 4}));
    EXPECT_EQ(shownIn(caseBytes("string-value.ods"))[0], "Año|Captura (t)");
    EXPECT_EQ(shownIn(caseBytes("year-quarter.ods"))[2], "2000-Q2|101");
    const auto shown = [](const char* code) {
        return CellFormat::ofExcel(164, code).show(35521).text;
    };
    EXPECT_EQ(shown("m"), "Apr");
    EXPECT_EQ(shown("YYYY\\-Q"), "1997-Q2");
    for (const char* time : {"h:mm", "[h]:mm", "mm:ss"})
        EXPECT_EQ(shown(time), "35521");
}

TEST(ShownCells, AnArchiveMayHaveBackslashes) {
    EXPECT_EQ(shownIn(xlsxOf({{"1", "2"}}, {}, {}, '\\')), QStringList{"1|2"});
}

TEST(ShownCells, APartLargerThanItsArchiveSaysIsDamaged) {
    QByteArray bytes = xlsxOf({{"1", "2"}});
    qToLittleEndian<quint32>(20, bytes.data() + bytes.lastIndexOf("xl/sheets/a.xml") - 22);
    EXPECT_CONTAINS(refusalOf(bytes), "damaged");
}

TEST(ShownCells, AChartsTabHoldsNoTable) {
    const QByteArray bytes = xlsOf({{0x20, xlsNumber(0, 0, 9)}, {0x10, xlsNumber(0, 0, 7)}});
    EXPECT_EQ(shownIn(bytes, 0), QStringList());
    EXPECT_EQ(shownIn(bytes, 1), QStringList{"7"});
}

} // namespace
} // namespace pesca::test
