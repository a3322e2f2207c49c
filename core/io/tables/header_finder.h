#pragma once

#include "core/io/tables/table_source.h"

#include <QStringList>

#include <span>

namespace pesca {

/// Where a table starts among its titles, and what its columns are called.
struct TableShape {
    /// Whether each column holds mostly values.
    std::vector<bool> numeric;
    /// The usual number of cells in a row of data.
    std::size_t commonWidth = 0;
    std::optional<std::size_t> header;
    /// The header, with any row of groups above it or of units below it.
    std::vector<std::size_t> headerRows;
    QStringList headers;
    /// No row before this one is data.
    std::size_t firstRow = 0;
    /// The header is a series of years or dates.
    bool hasYearsAcross = false;

    /// It has a value, and no text where the others have values.
    bool isData(const RawRow& row) const;
    /// It has text in at least half of the places where the others have values.
    bool isHeaderLike(const RawRow& row) const;
};

TableShape findHeader(std::span<const RawRow> rows);

/// Whether a cell of the row is the header of a known quantity.
bool namesAQuantity(const RawRow& row);

} // namespace pesca
