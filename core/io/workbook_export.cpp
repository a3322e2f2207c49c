#include "core/io/workbook_export.h"

#include "core/common/errors.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/io/files.h"
#include "core/io/office_package.h"

#include <QRegularExpression>

#include <cmath>

// Debian 12's libxlsxwriter cannot write to memory, which saving atomically needs.
namespace pesca {
namespace {

constexpr int sheetNameLength = 31;
constexpr int cellTextLength = 32'767;
constexpr int sheetRows = 1'048'576;
constexpr int mostDecimals = 12;

/// Indices into the cell formats of stylesXml. That of n decimals is FixedStyle + n.
enum CellStyle { GeneralStyle, HeaderStyle, TextStyle, NoteStyle, FixedStyle };

QString sheetPart(const QString& root, const QString& content) {
    return QString("<%1 xmlns='%2spreadsheetml/2006/main' "
                   "xmlns:r='%2officeDocument/2006/relationships'>%3</%1>")
        .arg(root, officeSchemas, content);
}

QString stylesXml() {
    QString patterns;
    const QString wrapped = "applyAlignment='1'><alignment vertical='top' wrapText='1'/></xf>";
    QString formats = "<xf/><xf fontId='1' fillId='2' applyFont='1' applyFill='1' " + wrapped +
                      "<xf " + wrapped + "<xf fontId='2' applyFont='1'/>";
    for (int decimals = 0; decimals <= mostDecimals; ++decimals) {
        const QString id = QString::number(164 + decimals); // lower ones are built in
        patterns += QString("<numFmt numFmtId='%1' formatCode='0%2'/>")
                        .arg(id, decimals > 0 ? '.' + QString(decimals, '0') : QString());
        formats += QString("<xf numFmtId='%1' applyNumberFormat='1'/>").arg(id);
    }
    return sheetPart(
        "styleSheet",
        QString("<numFmts>%1</numFmts><fonts><font>%2</font><font><b/>%2</font><font><i/>%2</font>"
                "</fonts><fills><fill><patternFill patternType='none'/></fill>"
                "<fill><patternFill patternType='gray125'/></fill><fill>"
                "<patternFill patternType='solid'><fgColor rgb='FFE3EEF5'/></patternFill></fill>"
                "</fills><borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs>"
                "<cellXfs>%3</cellXfs><cellStyles><cellStyle name='Normal' xfId='0' builtinId='0'/>"
                "</cellStyles>")
            .arg(patterns, "<sz val='11'/><name val='Calibri'/>", formats));
}

// Cuts text without splitting a pair of surrogates.
QString leftWhole(const QString& text, qsizetype length) {
    const bool splits = text.size() > length && text[length - 1].isHighSurrogate();
    return text.left(splits ? length - 1 : length);
}

QString sheetName(const ResultTable& table, const QStringList& taken) {
    static const QRegularExpression forbidden(R"([\[\]:*?/\\'\x00-\x1F])");
    QString wanted = QString(table.title).replace(forbidden, " ").simplified();
    if (wanted.isEmpty())
        wanted = table.id.isEmpty() ? "PESCA" : table.id;
    QString name = leftWhole(wanted, sheetNameLength).trimmed();
    // Excel keeps the name History for itself.
    for (int number = 2; (taken + QStringList{"History"}).contains(name, Qt::CaseInsensitive);
         ++number) {
        const QString suffix = ' ' + QString::number(number);
        name = leftWhole(wanted, sheetNameLength - suffix.size()).trimmed() + suffix;
    }
    return name;
}

// Rows count from 1 and columns from 0.
QString cellStart(int row, std::size_t column, int style) {
    return "<c r='" + columnLetters(int(column)) + QString::number(row) + "' s='" +
           QString::number(style) + '\'';
}

QString textCell(int row, std::size_t column, const QString& text, CellStyle style) {
    // A spreadsheet reads _x0041_ as the letter of that code, unless its underscore is so written.
    static const QRegularExpression letterCode("_(?=x[0-9A-Fa-f]{4}_)");
    return cellStart(row, column, style) + " t='inlineStr'><is><t xml:space='preserve'>" +
           xmlEscaped(leftWhole(text, cellTextLength)).replace(letterCode, "_x005F_") +
           "</t></is></c>";
}

QString numberCell(int row, std::size_t column, const Column& spec, const Cell& cell) {
    const auto* number = std::get_if<double>(&cell);
    if (number == nullptr || !std::isfinite(*number / spec.unit.scale))
        return {};
    const int style =
        spec.decimals ? FixedStyle + std::clamp(*spec.decimals, 0, mostDecimals) : GeneralStyle;
    return cellStart(row, column, style) + "><v>" + formatExact(*number / spec.unit.scale) +
           "</v></c>";
}

qsizetype lettersAcross(const ResultTable& table, std::size_t column) {
    const Column& spec = table.columns[column];
    qsizetype letters = std::clamp<qsizetype>(spec.unit.heading(spec.label).size() / 2 + 4, 12, 26);
    for (const std::vector<Cell>& row : table.rows) {
        if (const auto* text = std::get_if<QString>(&row.at(column)))
            letters = std::max(letters, text->size() * 6 / 5);
    }
    return std::min<qsizetype>(letters, table.columns.size() > 2 ? 50 : 100) + 2;
}

// With its height, which not every spreadsheet works out for wrapped text.
QString rowXml(int row, const std::vector<Cell>& cells, const ResultTable& table,
               const std::vector<qsizetype>& widths) {
    QString content;
    qsizetype lines = 1;
    for (std::size_t column = 0; column < cells.size(); ++column) {
        const auto* text = std::get_if<QString>(&cells[column]);
        if (text == nullptr) {
            content += numberCell(row, column, table.columns[column], cells[column]);
        } else if (!text->isEmpty()) {
            content += textCell(row, column, *text, row == 1 ? HeaderStyle : TextStyle);
            lines = std::max(lines, 1 + text->count('\n') + text->size() * 6 / 5 / widths[column]);
        }
    }
    const QString height =
        lines > 1 ? QString(" ht='%1' customHeight='1'").arg(15 * std::min<qsizetype>(lines, 27))
                  : QString();
    return "<row r='" + QString::number(row) + '\'' + height + '>' + content + "</row>";
}

QString sheetXml(const ResultTable& table) {
    std::vector<qsizetype> letters;
    std::vector<Cell> headings;
    QString widths;
    for (const Column& column : table.columns) {
        letters.push_back(lettersAcross(table, headings.size()));
        headings.emplace_back(column.unit.heading(column.label));
        widths += QString("<col min='%1' max='%1' width='%2' customWidth='1'/>")
                      .arg(headings.size())
                      .arg(letters.back());
    }
    int row = 1;
    QString rows = rowXml(row, headings, table, letters);
    for (const std::vector<Cell>& cells : table.rows)
        rows += rowXml(++row, cells, table, letters);
    ++row;
    for (const QString& line : {table.title, table.note, table.exportNote}) {
        if (line.isEmpty())
            continue;
        ++row;
        rows +=
            "<row r='" + QString::number(row) + "'>" + textCell(row, 0, line, NoteStyle) + "</row>";
    }
    return sheetPart("worksheet",
                     QString("<sheetPr><pageSetUpPr fitToPage='%1'/></sheetPr><sheetViews>"
                             "<sheetView workbookViewId='0'><pane ySplit='1' topLeftCell='A2' "
                             "activePane='bottomLeft' state='frozen'/></sheetView></sheetViews>%2"
                             "<sheetData>%3</sheetData>"
                             "<pageSetup paperSize='9' orientation='landscape' fitToHeight='0'/>")
                         .arg(table.columns.size() <= 20 ? "1" : "0",
                              widths.isEmpty() ? QString() : "<cols>" + widths + "</cols>", rows));
}

} // namespace

QString columnLetters(int column) {
    QString letters;
    for (; column >= 0; column = column / 26 - 1)
        letters.prepend(QChar('A' + column % 26));
    return letters;
}

void writeWorkbook(const QString& path, std::span<const ResultTable> tables) {
    OfficePackage package("xl", "spreadsheetml");
    QStringList names;
    QString sheets;
    for (const ResultTable& table : tables) {
        if (table.rows.size() + 5 > sheetRows || table.columns.size() > sheetColumns)
            throw Failure(Tr::tr("%1: the table “%2” is too large for a sheet. Save it as CSV.")
                              .arg(displayPath(path), table.title));
        names << sheetName(table, names);
        const QString number = QString::number(names.size());
        package.addXml("rId" + number, "worksheet", "worksheets/sheet" + number + ".xml",
                       sheetXml(table));
        sheets += QString("<sheet name='%1' sheetId='%2' r:id='rId%2'/>")
                      .arg(xmlEscaped(names.back()), number);
    }
    package.addXml("styles", "styles", "styles.xml", stylesXml());
    writeFile(path, package.finish("sheet.main", "workbook.xml",
                                   sheetPart("workbook", "<bookViews><workbookView/></bookViews>"
                                                         "<sheets>" +
                                                             sheets + "</sheets>")));
}

} // namespace pesca
