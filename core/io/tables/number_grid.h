#pragma once

#include "core/common/number_table.h"
#include "core/io/tables/data_table.h"

namespace pesca {

struct NumberGrid {
    /// The file as the preview shows it, with any question; it has no wanted columns.
    DataTable table;
    /// Empty while a question is open.
    NumberTable values;
};

/// Reads a full grid of numbers, with or without a header. A first column that is empty, or that
/// counts or names the rows, is dropped. A gap or a row left out is a question, since it would
/// shift the rows after it.
NumberGrid examineGrid(const TableSource& source, const TableOptions& options = {});

/// Reads a file that is such a grid. Throws InputError.
NumberTable readNumberTable(const QString& path);

} // namespace pesca
