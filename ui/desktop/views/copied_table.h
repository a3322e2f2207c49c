#pragma once

#include "core/common/result_table.h"

class QAbstractItemModel;

namespace pesca {

/// Puts a table on the clipboard with its title and notes, as text and as HTML. The cells are those
/// that the model shows.
void copyAsShown(const ResultTable& table, const QAbstractItemModel& shown);

} // namespace pesca
