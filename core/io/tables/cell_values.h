#pragma once

#include "core/common/number_text.h"
#include "core/io/tables/table_source.h"

namespace pesca {

/// A cell read as a number under each decimal mark.
struct CellNumber {
    std::optional<double> withPoint;
    std::optional<double> withComma;
    /// It ends in %, and the values are shares of 1.
    bool isPercent = false;
    /// It is written with a currency other than the US dollar, as in "S/ 1,200".
    bool isForeign = false;

    bool isNumber() const { return withPoint || withComma; }
    /// As 1,500 is.
    bool isAmbiguous() const { return withPoint && withComma && *withPoint != *withComma; }
    /// An ambiguous number needs the mark. Any other is read in the one way that it can be.
    std::optional<double> value(std::optional<DecimalMark> mark) const;
};

CellNumber readNumber(const RawCell& cell);

/// Empty, NA, -, s/d, -99.99 and the like. Zero is a value.
bool isMissing(const RawCell& cell);

/// A number, or a moment with its year.
bool isValue(const RawCell& cell);
bool holdsValue(const RawRow& row);
bool hasDigit(const QString& text);

/// A year of the calendar, alone or in a date. With `readsNumbers`, also in 199703 or 1997.5.
bool hasYear(const RawCell& cell, bool readsNumbers = true);

/// "Total", "Norte total", "Todas" and the like.
bool namesTotal(const QString& text);

} // namespace pesca
