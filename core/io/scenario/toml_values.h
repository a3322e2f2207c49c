#pragma once

#include "core/fields/field.h"

#include <toml++/toml.h>

namespace pesca {

/// The node as a value of the field's type, or nothing if it has another shape.
std::optional<FieldValue> toFieldValue(const toml::node& node, const Field& field);

/// The same for the text of a --set, where words need no quotes.
std::optional<FieldValue> toFieldValue(const QString& text, const Field& field);

/// Why a line that toml++ refused is likely wrong, and how to mend it.
QString explainSyntaxError(const toml::parse_error& error, const QString& line);

} // namespace pesca
