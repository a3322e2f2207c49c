#pragma once

#include <QString>

namespace pesca {

struct YearSpan {
    int first = 0;
    int last = 0;

    bool contains(int year) const { return year >= first && year <= last; }
    bool operator==(const YearSpan&) const = default;
};

/// Reads "1991-2020", "1997-98" or one year. Throws InputError, which names `what`.
YearSpan parseYearSpan(const QString& text, const QString& what);

/// "2027-II" for 2027.5.
QString seasonName(double time);

} // namespace pesca
