#pragma once

#include <QString>

#include <algorithm>
#include <optional>
#include <vector>

namespace pesca {

struct RawCell {
    /// Of a workbook's number, with any unit or currency that its format adds.
    QString text;
    /// Set where a workbook stored a number, so that no decimal mark is in doubt.
    std::optional<double> number;
    /// Its format shows it in thousands or millions, and `number` is what is shown.
    bool isScaled = false;
    /// In a hidden row or column.
    bool isHidden = false;
    /// Empty, under a merged number that stands for its row too.
    bool isCovered = false;
};

struct RawRow {
    int line = 0; ///< of the file or sheet, from 1
    std::vector<RawCell> cells;
    bool isComment = false;
    /// Aligned text whose cells could not be assigned to columns.
    bool isMisaligned = false;

    /// An empty cell past the end.
    const RawCell& at(std::size_t column) const {
        static const RawCell empty;
        return column < cells.size() ? cells[column] : empty;
    }
};

inline bool hasText(const RawCell& cell) {
    return !cell.text.isEmpty();
}

inline std::size_t filledCells(const RawRow& row) {
    return std::ranges::count_if(row.cells, hasText);
}

inline bool sameTexts(const RawRow& one, const RawRow& other) {
    return std::ranges::equal(one.cells, other.cells, {}, &RawCell::text, &RawCell::text);
}

} // namespace pesca
