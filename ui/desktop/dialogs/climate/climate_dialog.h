#pragma once

#include "core/io/tables/stored_table.h"
#include "ui/desktop/document/document.h"

namespace pesca {

/// Previews a climate index, and applies it to a tradeoff scenario as an environment. It opens on
/// the table given, or else as it was left.
void openClimate(Document& document, QWidget* parent, std::optional<ChosenTable> table);

} // namespace pesca
