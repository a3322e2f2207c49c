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
    /// A footnote mark was dropped, as in "12.5*" or "2019 P/".
    bool isMarked = false;

    bool isNumber() const { return withPoint || withComma; }
    /// As 1,500 is.
    bool isAmbiguous() const { return withPoint && withComma && *withPoint != *withComma; }
    /// The mark under which alone it is a number.
    std::optional<DecimalMark> provenMark() const;
    /// An ambiguous number needs the mark. Any other is read in the one way that it can be.
    std::optional<double> value(std::optional<DecimalMark> mark) const;
};

CellNumber readNumber(const RawCell& cell);

/// Empty, NA, -, s/d, -99.99 and the like. Zero is a value.
bool isMissing(const RawCell& cell);

/// What a date, a month's name or a season's label says.
struct Moment {
    std::optional<int> year;
    std::optional<int> month;
    std::optional<int> season;
    /// For 01/02/1997, `month` is the second number and this the first.
    std::optional<int> monthIfFirst;

    bool isEmpty() const { return !year && !month && !season; }
};

/// Reads 1997-I, II, 1997/98, 1997-03-01, 01/03/1997, marzo, mar-1997 and DJF, but no plain number.
Moment readMoment(const QString& text);

/// A number, or a moment with its year.
bool isValue(const RawCell& cell);

/// In lower case and without accents.
QString folded(const QString& text);

} // namespace pesca
