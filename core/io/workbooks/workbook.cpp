#include "core/io/workbooks/workbook.h"

#include "core/common/limits.h"
#include "core/common/tr.h"

#include <QRegularExpression>

namespace pesca {

void SheetCells::put(int line, int column, RawCell cell, TableBudget& budget, bool isFormula) {
    if (!hasText(cell) && !cell.isCovered)
        return;
    if (isFormula && cell.number == 0)
        zeroFormulas.emplace_back(line, column);
    else if (isFormula)
        calculatedColumns.insert(column);
    std::vector<RawCell>& cells = rows.try_emplace(rows.end(), line)->second;
    if (cells.empty())
        budget.addRow();
    if (column >= int(cells.size())) {
        budget.addCells(column + 1 - qsizetype(cells.size()));
        cells.resize(column + 1);
    }
    cells[column] = std::move(cell);
}

void Workbook::addTab(const QString& tab) {
    if (tabs_.size() >= limits::listEntries)
        throw InputError(Tr::tr("%1: the workbook has more than the limit of %2 sheets.")
                             .arg(name_, QString::number(limits::listEntries)));
    tabs_ << (tab.isEmpty() ? QString::number(tabs_.size() + 1) : tab);
}

void failAsDamaged(const QString& name) {
    throw InputError(
        Tr::tr("%1: the workbook is damaged or incomplete. Open it in Excel and save it again.")
            .arg(name));
}

void failAsNoWorkbook(const QString& name) {
    throw InputError(
        Tr::tr("%1: this is not an Excel workbook. Save the table as .xlsx or CSV.").arg(name));
}

void failAsProtected(const QString& name) {
    throw InputError(
        Tr::tr("%1: this file has a password, or is not a workbook. Save the table as .xlsx "
               "without a password, or as CSV.")
            .arg(name));
}

void appendRun(QString& text, const QString& run, int height) {
    static const QRegularExpression power(R"(((?<![\d.,])10\^(?!1\b)\d+|m\^[23]|\^[-−]\d+)\s*$)");
    if (text.isEmpty() ? height <= 0 || run.size() > 3
                       : height == 0 || (height < 0 && !text.back().isDigit()))
        text += run;
    else
        text += (text.right(3) + '^' + run).contains(power) ? '^' + run : " ";
}

QString workbookText(const QString& text) {
    return text.left(1000).simplified();
}

} // namespace pesca
