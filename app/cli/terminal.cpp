#include "app/cli/terminal.h"

#include "core/common/spelling.h"
#include "core/common/transformed.h"

namespace pesca::cli {
namespace {

constexpr int terminalWidth = 100;

// One column from its heading down, every line of the same width.
QStringList columnLines(const ResultTable& table, std::size_t index, qsizetype& headingLines) {
    const Column& column = table.columns[index];
    QStringList cells;
    qsizetype width = 1;
    bool isText = false;
    for (const auto& row : table.rows) {
        cells << printable(displayText(column, row.at(index)));
        width = std::max(width, cells.back().size());
        isText = isText || std::holds_alternative<QString>(row[index]);
    }
    QStringList lines =
        wrapWords(printable(column.unit.heading(column.label)), std::max<qsizetype>(width, 13));
    headingLines = std::max(headingLines, lines.size());
    for (const QString& line : lines)
        width = std::max(width, line.size());
    lines << QString(width, '-') << cells;
    for (QString& line : lines)
        line = isText ? line.leftJustified(width) : line.rightJustified(width);
    return lines;
}

QString alignedTable(const ResultTable& table) {
    qsizetype headingLines = 0;
    std::vector<QStringList> columns;
    for (std::size_t index = 0; index < table.columns.size(); ++index)
        columns.push_back(columnLines(table, index, headingLines));
    QString text = printable(table.title) + "\n\n";
    for (auto fromEnd = headingLines + 1 + qsizetype(table.rows.size()); fromEnd > 0; --fromEnd) {
        QString line;
        for (const QStringList& column : columns)
            line +=
                column.value(column.size() - fromEnd, QString(column.back().size(), ' ')) + "  ";
        while (line.endsWith(' '))
            line.chop(1);
        text += line + '\n';
    }
    const QString note = printable(table.noteWithKey());
    return note.isEmpty() ? text : text + wrapWords(note, terminalWidth).join('\n') + '\n';
}

} // namespace

QString printableLines(const QString& text) {
    return textsOf(text.split('\n'), printable).join('\n');
}

QString printableJson(const QString& json) {
    QString escaped;
    for (const QChar letter : json) {
        if (letter > ' ' && letter.category() == QChar::Other_Control)
            escaped += QString("\\u%1").arg(int(letter.unicode()), 4, 16, QChar('0'));
        else
            escaped += letter;
    }
    return escaped;
}

QString withinTerminalWidth(const QString& text) {
    const QString indent = "    ";
    QStringList lines = text.split('\n');
    for (QString& line : lines) {
        if (line.size() > terminalWidth)
            line = (line.startsWith(' ') ? "  " : "") +
                   wrapWords(line, terminalWidth - indent.size()).join('\n' + indent);
    }
    return lines.join('\n');
}

QString toTerminalText(const Presentation& presentation) {
    QString text;
    for (const ResultTable& table : presentation.tables)
        text += alignedTable(table) + '\n';
    const QStringList lines = presentation.lines() << presentation.provenance.statement;
    for (const QString& line : lines)
        text += line.isEmpty() ? line : printable(line) + '\n';
    return text;
}

} // namespace pesca::cli
