#pragma once

#include "core/io/tables/table_source.h"

namespace pesca {

bool isWorkbook(const QByteArray& bytes);

/// The visible sheets as they look: a merged label stands in each cell that it covers, and hidden
/// cells are marked. Throws InputError.
std::vector<Sheet> shownSheets(const QByteArray& bytes, const QString& name, const Job& job);

} // namespace pesca
