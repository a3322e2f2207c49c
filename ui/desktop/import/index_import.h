#pragma once

#include "ui/desktop/import/table_preview.h"

namespace pesca {

class Document;

/// Reads the year and a few indices, from the likely columns unless others are chosen.
DataTable examineAsIndices(const TableSource& source, const TableOptions& options);

/// Previews the table, adds its indices to a surplus scenario, and turns to the method that uses
/// them. Throws InputError.
void importIndices(Document& document, QWidget* parent, ChosenTable chosen);

} // namespace pesca
