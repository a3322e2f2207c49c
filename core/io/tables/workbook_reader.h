#pragma once

#include "core/io/tables/table_source.h"

namespace pesca {

/// The visible sheets of an xlsx file that hold anything. A formula gives the value saved with it,
/// and a date its text as yyyy-MM-dd. Throws InputError.
std::vector<Sheet> readWorkbook(const QByteArray& bytes, const QString& name);

} // namespace pesca
