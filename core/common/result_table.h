#pragma once

#include "core/common/units.h"

#include <QString>

#include <functional>
#include <optional>
#include <set>
#include <variant>
#include <vector>

namespace pesca {

/// Which end of a column is good.
enum class Better { Neither, Higher, Lower };

struct Column {
    QString label;
    Unit unit;
    /// Shown decimals; without it, four significant digits. Exports keep every digit.
    std::optional<int> decimals;
    QString help;
    Better better = Better::Neither;
    /// In absolute terms, where there is such a thing: the worst value that is still good.
    std::optional<double> acceptable;
    /// Its numbers are changes, which show their sign.
    bool isChange = false;

    bool rejects(double value) const {
        return acceptable && (better == Better::Lower ? value > *acceptable : value < *acceptable);
    }
};

/// Empty, a number in stored units, or text.
using Cell = std::variant<std::monostate, double, QString>;

inline Cell toCell(std::optional<double> value) {
    return value ? Cell(*value) : Cell();
}
inline Cell toCell(const QString& text) {
    return text;
}

/// A table as data, for the window, the terminal, files and reports alike.
struct ResultTable {
    QString id; ///< untranslated, fit for a file name
    QString title;
    std::vector<Column> columns;
    std::vector<std::vector<Cell>> rows;
    QString note;
    /// Goes with the table when it leaves the window: the mark of illustrative parameters.
    QString exportNote;
    /// The row that answers the question, or of the selected rule.
    std::optional<int> markedRow;
    /// While comparing: each row as it was, where there was one.
    std::vector<std::vector<Cell>> rowsBefore;

    /// The cells of text, by row and column, that tell of a failure.
    std::set<std::pair<int, int>> failures;

    /// Adds a column with a text or a number for each item. There are as many rows as the longest
    /// column needs, and the cells that the others lack are empty.
    template <class Items, class Function = std::identity>
    void addColumn(const Column& column, const Items& items, Function valueOf = {}) {
        columns.push_back(column);
        rows.resize(std::max(rows.size(), std::size_t(items.size())));
        for (std::vector<Cell>& row : rows)
            row.resize(columns.size());
        for (auto row = rows.begin(); const auto& item : items)
            (row++)->back() = toCell(std::invoke(valueOf, item));
    }
    void removeColumn(std::ptrdiff_t index);
    /// The decimals that give a column's largest number so many digits. None if all are zero.
    std::optional<int> decimalsFor(std::size_t column, int digits) const;

    /// The note, with the key to any marks in its cells.
    QString noteWithKey() const;
};

/// The cell as people read it: scaled, rounded, and marked if it is not acceptable.
QString displayText(const Column& column, const Cell& cell);

} // namespace pesca
