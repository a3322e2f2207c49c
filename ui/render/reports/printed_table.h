#pragma once

#include "core/common/result_table.h"

#include <QFont>
#include <QStringList>

namespace pesca {

/// Space between a cell's text and its sides, in points.
constexpr double printedCellMargin = 3.5;

struct PrintedColumn {
    double width = 0; ///< points
    bool numeric = false;
};

/// A table as text, no wider than the page. The first row holds the headings.
struct PrintedTable {
    std::vector<PrintedColumn> columns;
    std::vector<QStringList> rows;

    double width() const;
};

/// One part if the table fits. Otherwise its columns are shared among several, each of which
/// repeats the columns that name the rows.
std::vector<PrintedTable> fitToPage(const ResultTable& table);

/// Text is laid out in tenths of a point, because a font's size in pixels is a whole number.
constexpr int layoutUnitsPerPoint = 10;
QFont printedFont(double points, bool bold);

} // namespace pesca
