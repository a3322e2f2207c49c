#pragma once

#include "core/io/tables/table_layout.h"

namespace pesca {

/// One of several tables that stand one under another.
struct TableBlock {
    /// With a copy of the header above, if it has none of its own.
    std::vector<RawRow> rows;
    /// Its own rows are those from this line on.
    int firstLine = 0;
    /// Its title, or else its header.
    QString title;
};

/// A block starts at another header, or where the same periods start again after a title or a
/// repeated header. There is at least one. Throws InputError past the limit.
std::vector<TableBlock> splitIntoBlocks(std::vector<RawRow> rows, const QString& name,
                                        const Job& job);

/// Fills a layout from the rows of one block: its header, its data, and what is neither.
void sortRows(std::vector<RawRow> rows, TableLayout& layout, const Job& job);

/// Why a total is left out.
QString reasonOfTotals();

} // namespace pesca
