#pragma once

#include "core/io/tables/data_table.h"
#include "tests/support/support.h"

namespace pesca::test {

using Numbers = std::vector<double>;

inline std::vector<WantedColumn> yearAnd(Quantity quantity, Need need = Need::EveryRow) {
    return {wantedColumn(Quantity::Year), wantedColumn(quantity, need)};
}

inline DataTable readBytes(const QByteArray& bytes,
                           const std::vector<WantedColumn>& wanted = yearAnd(Quantity::Catch),
                           const TableOptions& options = {}) {
    return readTable(tableFromBytes(bytes, "datos.csv"), wanted, options);
}

inline QString refusalOf(const QByteArray& bytes,
                         const std::vector<WantedColumn>& wanted = yearAnd(Quantity::Catch),
                         const TableOptions& options = {}) {
    return inputErrorOf([&] { readBytes(bytes, wanted, options); });
}

} // namespace pesca::test
