#pragma once

#include "core/io/tables/table_source.h"

namespace pesca {

/// Splits text whose columns are set apart by spaces. A row with an empty cell is placed by the
/// positions of the full rows, or else marked as misaligned.
std::vector<RawRow> splitAligned(QStringView text, const QString& name, const Job& job);

/// Where the #, % or // that starts a comment ends; 0 if the line is no comment.
qsizetype commentMarkerEnd(QStringView line);

/// Without spaces or invisible marks around it.
QString cellText(QStringView text);

} // namespace pesca
