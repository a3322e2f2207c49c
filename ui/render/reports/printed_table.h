#pragma once

#include "core/common/result_table.h"

#include <QFont>
#include <QStringList>

namespace pesca {

/// Space between a cell's text and its sides, in points.
constexpr double printedCellMargin = 3.5;

/// Widths are in points.
struct PrintedColumn {
    QStringList cells; ///< the heading first
    bool numeric = true;
    double least = 0;  ///< the width that breaks no word or number
    double wanted = 0; ///< the one that breaks no cell
    double width = 0;
};

/// A table as text, no wider than the page.
struct PrintedTable {
    std::vector<PrintedColumn> columns;

    /// With that of the headings.
    qsizetype rows() const { return columns.front().cells.size(); }
    double width() const;
};

/// One part if the table fits. Otherwise its columns are shared among several, each of which
/// repeats the columns that name the rows.
std::vector<PrintedTable> fitToPage(const ResultTable& table);

/// Text is laid out in tenths of a point, because a font's size in pixels is a whole number.
constexpr int layoutUnitsPerPoint = 10;
QFont printedFont(double points, bool bold);

} // namespace pesca
