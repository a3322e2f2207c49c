#pragma once

#include "core/tradeoff/scenario.h"
#include "ui/desktop/document/document.h"

namespace pesca::tradeoff {

/// The text of the selected rule, while that is a formula. Each keystroke edits the document, and a
/// mistake is marked in place.
QWidget* createFormulaEditor(Document& document, QWidget* parent);
/// Its parameters: each with its value, its lock, and a slider between its two bounds.
QWidget* createFormulaParameters(Document& document, QWidget* parent);

const Policy& selectedPolicy(const Document& document);
/// Throws InputError as Document::edit does.
void editSelectedPolicy(Document& document, const Policy& policy, const QString& description,
                        const QString& mergeKey = {});

} // namespace pesca::tradeoff
