#include "core/io/tables/table_limits.h"

#include "core/common/errors.h"
#include "core/common/limits.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"

namespace pesca {

void TableBudget::addRow() {
    if (++rows_ > mostRows)
        throw InputError(Tr::tr("%1: the table has more than the limit of %2 rows.")
                             .arg(name_, formatNumber(mostRows)));
}

void TableBudget::addCells(qsizetype count) {
    cells_ += count;
    if (cells_ > limits::scenarioValues)
        throw InputError(Tr::tr("%1: the table has more than the limit of %2 cells.")
                             .arg(name_, formatNumber(limits::scenarioValues)));
}

} // namespace pesca
