#pragma once

#include "core/fields/field_visitor.h"

namespace pesca {

/// Text in the file and a list in the window, under KEY_choice. As a stored choice it would forbid
/// renaming or removing what it names. An empty name shows as the first option. Returns whether
/// another was chosen in the window.
bool declareName(FieldVisitor& visitor, QString& name, std::vector<Option> options, FieldSpec spec);

/// The name of an entry of a list.
FieldSpec entryNameSpec(Results affects = everyResult);

/// Options that are their own labels.
std::vector<Option> optionsNamed(const QStringList& names);

} // namespace pesca
