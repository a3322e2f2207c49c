#pragma once

#include "core/fields/any_scenario.h"
#include "ui/desktop/import/table_preview.h"

namespace pesca {

class Document;

/// Previews a table of lengths, and makes it the survey of the document if the user accepts.
void importLengths(QWidget* parent, Document& document, TableSource source);

/// How that reads a table, for a scenario of the kind length-survey.
TablePreview::Examine examineAsLengths(const AnyScenario& scenario);

} // namespace pesca
