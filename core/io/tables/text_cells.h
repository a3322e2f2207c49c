#pragma once

#include "core/io/tables/table_options.h"
#include "core/io/tables/table_source.h"

namespace pesca {

struct TextCells {
    /// Without the empty lines.
    std::vector<RawRow> rows;
    Separator separator = Separator::Comma;
    /// Every line reads as 1,5 does: one number or two.
    bool commaInDoubt = false;
};

/// Splits text into cells, at the separator chosen or else the one that it shows.
TextCells splitText(const TableSource& source, const TableOptions& options);

/// Splits text whose columns are set apart by spaces. A row with an empty cell is placed by the
/// positions of the full rows, or else marked as misaligned.
std::vector<RawRow> splitAligned(QStringView text, const QString& name, const Job& job);

/// Where the #, % or // that starts a comment ends; 0 if the line is no comment.
qsizetype commentMarkerEnd(QStringView line);

/// Without spaces or invisible marks around it.
QString cellText(QStringView text);

} // namespace pesca
