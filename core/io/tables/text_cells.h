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

} // namespace pesca
