#pragma once

#include "core/io/tables/wanted_columns.h"

namespace pesca {

/// The names of one wanted column, ready to be held against headers.
class ColumnNames {
public:
    static constexpr int exact = 1000;

    explicit ColumnNames(const WantedColumn& wanted);

    /// `exact` for one of the names, less for a header that contains one, and 0 for any other.
    int match(const HeaderWords& header) const;

private:
    QString key_;
    std::vector<QStringList> names_;
};

/// Whether it is the header of a year, a season, a month or a date.
bool namesTime(const QString& header);

/// What a column of texts says about its rows.
enum class LabelKind {
    Part,   ///< a zone, port or fleet, whose catches add
    Stock,  ///< a species or stock
    Repeat, ///< a cruise, or a time
    Unit,
    Remark, ///< a source or a note, which tells no rows apart
    Other,
};
LabelKind labelKindOf(const QString& header);

bool namesCruise(const QString& header);

/// Puts the US dollar in the place of another currency, and returns whether there was one.
bool replaceCurrency(QStringList& unit);

/// The best match of the header with any of the known quantities.
int bestKnownMatch(const HeaderWords& header);

} // namespace pesca
