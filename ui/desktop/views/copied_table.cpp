#include "ui/desktop/views/copied_table.h"

#include "core/common/tr.h"
#include "core/io/table_export.h"

#include <QAbstractItemModel>
#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace pesca {
namespace {

struct Copy {
    QString text;
    QString html;

    // A spreadsheet also runs the formulas in pasted HTML, unless a word joiner comes first.
    void addWords(const QString& tag, const QString& words) {
        const QString line = words.simplified();
        const bool looksLikeFormula = !line.isEmpty() && QString("=+-@").contains(line.front());
        text += csvText(line, '\t') + '\t';
        html += QString("<%1>%2%3</%1>")
                    .arg(tag, looksLikeFormula ? "&#8288;" : "", line.toHtmlEscaped());
    }

    // Its second line is its change.
    void addNumber(QString number) {
        if (number.contains('\n'))
            number = number.replace('\n', " (") + ')';
        text += number + '\t';
        html += "<td align=right>" + number.toHtmlEscaped() + "</td>";
    }

    void endLine() { text.back() = '\n'; }
};

} // namespace

void copyAsShown(const ResultTable& table, const QAbstractItemModel& shown) {
    Copy copy{.html = "<meta charset=utf-8>"};
    copy.addWords("h4", table.title);
    copy.endLine();
    copy.html += "<table border=1 cellspacing=0 cellpadding=3><tr>";
    for (const Column& column : table.columns)
        copy.addWords("th", column.unit.heading(column.label));
    copy.endLine();
    for (int row = 0; row < shown.rowCount(); ++row) {
        copy.html += "</tr><tr>";
        for (int column = 0; column < shown.columnCount(); ++column) {
            const QString cell = shown.index(row, column).data().toString();
            if (std::holds_alternative<QString>(table.rows[row][column]))
                copy.addWords("td", cell);
            else
                copy.addNumber(cell);
        }
        copy.endLine();
    }
    copy.html += "</tr></table>";
    const QString changes = table.rowsBefore.empty() ? "" : Tr::tr("In brackets, the comparison.");
    copy.addWords("p", QStringList{table.noteWithKey(), changes, table.exportNote}.join(' '));
    copy.endLine();
    auto* data = new QMimeData;
    data->setText(copy.text);
    data->setHtml(copy.html);
    QGuiApplication::clipboard()->setMimeData(data);
}

} // namespace pesca
