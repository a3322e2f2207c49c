#pragma once

#include "ui/desktop/forms/group_form.h"

namespace pesca {

/// A group of fields laid across the top of a study's page, after any others.
class FieldStrip : public GroupForm {
public:
    FieldStrip(Document& document, const QString& groupPath, const QStringList& otherFields,
               int columns = 3);
};

} // namespace pesca
