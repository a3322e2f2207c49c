#pragma once

#include "core/common/job.h"
#include "core/common/number_text.h"

#include <QStringList>

#include <map>

namespace pesca {

enum class Separator { Comma, Semicolon, Tab, Bar, Spaces };

/// How to read a time that has several readings: 01/02/1997, or 2007/08 and 2007-2.
enum class DateForm {
    DayFirst,
    MonthFirst,
    YearFirst,
    SplitYears,
    YearMonth,
    YearSeason,
    YearQuarter,
    DecimalYears
};

/// What to do with the rows that share a period.
enum class Combine { Add, Average, Keep };

/// The words for the enumerators, in their order, in options and in scenario files.
inline const QStringList separatorWords{"comma", "semicolon", "tab", "bar", "spaces"};
inline const QStringList decimalMarkWords{"point", "comma"};
inline const QStringList dateFormWords{"day-first",    "month-first",  "year-first",
                                       "split-years",  "year-month",   "year-season",
                                       "year-quarter", "decimal-years"};
inline const QStringList combineWords{"add", "average", "keep"};

/// "#3" for the third column, as a choice names it whatever its header.
inline QString columnNumber(int column) {
    return '#' + QString::number(column + 1);
}

/// The user's choices about a table. What is not chosen is detected, or else asked.
struct TableOptions {
    /// In `columns`, leaves an optional column unread.
    static constexpr auto noColumn = "none";

    QString sheet; ///< its name, or its number from 1
    std::optional<Separator> separator;
    std::optional<DecimalMark> decimalMark;
    /// By the wanted column's key: a header, or a column's number from 1 (#3 is always a number).
    /// Several, with tabs between them, are added.
    std::map<QString, QString> columns;
    /// By the wanted column's key: the key of the unit in which the file has it.
    std::map<QString, QString> units;
    /// Of several tables in a sheet or text: its number from 1, or its title.
    QString block;
    /// Keeps the rows that have one of these texts in that column, named as in `columns`.
    std::map<QString, QStringList> where;
    std::optional<Combine> combine;
    std::optional<DateForm> dates;
    /// Whether years or months across the top become rows. By default they do, unless `columns`
    /// names a column of numbers as the file has it.
    std::optional<bool> unfolds;
    /// Of prices in another currency: so many to the US dollar.
    std::optional<double> exchangeRate;
    /// Cancels a long reading.
    Job job;
};

} // namespace pesca
