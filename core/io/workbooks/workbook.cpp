#include "core/io/workbooks/workbook.h"

#include "core/common/limits.h"
#include "core/common/tr.h"

namespace pesca {

void SheetCells::put(int line, int column, RawCell cell, TableBudget& budget) {
    if (!hasText(cell))
        return;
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

void failAsProtected(const QString& name) {
    throw InputError(
        Tr::tr("%1: this file has a password, or is not a workbook. Save the table as .xlsx "
               "without a password, or as CSV.")
            .arg(name));
}

QString workbookText(const QString& text) {
    return text.left(1000).simplified();
}

} // namespace pesca
