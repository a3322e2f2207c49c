#include "core/io/workbooks/table_budget.h"

#include "core/common/limits.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"

namespace pesca {

void TableBudget::addRow() {
    job_.throwIfCancelled();
    if (++rows_ > mostRows)
        throw TableTooLarge(Tr::tr("%1: the table has more than the limit of %2 rows.")
                                .arg(name_, formatNumber(mostRows)));
}

void TableBudget::addCells(qsizetype count) {
    job_.throwIfCancelled();
    cells_ += count;
    if (cells_ > limits::scenarioValues)
        throw TableTooLarge(Tr::tr("%1: the table has more than the limit of %2 cells.")
                                .arg(name_, formatNumber(limits::scenarioValues)));
}

void TableBudget::addUnpackedBytes(qint64 count) {
    job_.throwIfCancelled();
    if (count < 0 || count > limits::fileBytes - bytes_)
        throw TableTooLarge(Tr::tr("%1: unpacked, the workbook is larger than the limit of 64 MB. "
                                   "Save the sheet that you need by itself.")
                                .arg(name_));
    bytes_ += count;
}

} // namespace pesca
