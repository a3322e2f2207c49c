#pragma once

#include "core/io/tables/table_options.h"

namespace pesca {

/// What a date, a month's name or a season's label says.
struct Moment {
    std::optional<int> year;
    std::optional<int> month;
    std::optional<int> season;
    std::optional<int> day;
    /// As 1997/98, which is dated by its first year.
    bool isSplitYear = false;

    bool isEmpty() const { return !year && !month && !season; }
    bool operator==(const Moment&) const = default;
};

/// A text taken apart, to be read under one form or another.
class TimeText {
public:
    /// With `readsNumbers`, also 199703, 19970301, 1997.03 and 1997.5.
    explicit TimeText(const QString& text, bool readsNumbers = false);

    bool isDate() const { return words_.size() == 3; }
    /// Whether the form decides what it says.
    bool hasForms() const;
    /// Empty if it is no time, or none of that form. A form that is not among its own is ignored.
    Moment read(DateForm form) const;
    /// Under the first form that reads it.
    Moment read() const;

    /// What follows the year is a number written with a leading zero.
    bool isPadded() const;
    /// 1997.1 is October where others are written as 1997.01.
    void padDecimals();

private:
    Moment readPair(DateForm form) const;
    Moment readDate(DateForm form) const;

    /// Of a year and its part, the year is first.
    QStringList words_;
    bool isDecimal_ = false;
    bool isYearLast_ = false;
};

/// Reads 1997-I, II, 1997/98, 1997-03-01, 01/03/97, marzo, mar-97, 1997M03 and DJF, but no plain
/// number. One cell cannot settle its form: see readTimes.
Moment readMoment(const QString& text);

} // namespace pesca
