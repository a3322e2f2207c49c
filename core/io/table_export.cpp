#include "core/io/table_export.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/io/files.h"
#include "core/io/workbook_export.h"

#include <QFileInfo>

#include <cmath>

namespace pesca {

QString csvText(const QString& text, QChar separator) {
    const QString start = text.trimmed().left(1);
    QString field = !start.isEmpty() && QString("=+-@").contains(start) ? '\'' + text : text;
    const auto needsQuotes = [&](QChar letter) {
        return letter == separator || QStringView(u"\",;\t\r\n").contains(letter);
    };
    if (std::ranges::any_of(field, needsQuotes))
        return '"' + field.replace('"', "\"\"") + '"';
    return field;
}

QString toDelimitedText(const ResultTable& table, QChar separator) {
    QStringList fields;
    for (const Column& column : table.columns)
        fields << csvText(column.unit.heading(column.label), separator);
    if (!table.exportNote.isEmpty())
        fields << csvText(Tr::tr("Remark"), separator);
    QString text = fields.join(separator) + '\n';
    for (const auto& row : table.rows) {
        fields.clear();
        for (std::size_t i = 0; i < row.size(); ++i) {
            const auto* number = std::get_if<double>(&row[i]);
            const auto* words = std::get_if<QString>(&row[i]);
            if (number != nullptr && std::isfinite(*number))
                fields << withCurrentMark(
                    QString::number(*number / table.columns[i].unit.scale, 'g', 15));
            else
                fields << (words != nullptr ? csvText(*words, separator) : QString());
        }
        if (!table.exportNote.isEmpty())
            fields << (&row == &table.rows.front() ? csvText(table.exportNote, separator) : "");
        text += fields.join(separator) + '\n';
    }
    return text;
}

QChar csvSeparator() {
    return decimalMark() == DecimalMark::Point ? ',' : ';';
}

void writeTables(const QString& path, std::span<const ResultTable> tables) {
    if (QFileInfo(path).suffix().toLower() == "xlsx")
        writeWorkbook(path, tables);
    else
        writeFile(path, csvStart + toDelimitedText(tables.front(), csvSeparator()).toUtf8());
}

QStringList tableExtensions() {
    return {"xlsx", "csv"};
}

} // namespace pesca
