#pragma once

#include "core/common/number_table.h"

#include <QString>

namespace pesca {

/// Reads a file that is a full grid of numbers. Throws InputError.
NumberTable readNumberTable(const QString& path);

} // namespace pesca
