#pragma once

#include "core/common/notes.h"

#include <QLabel>

namespace pesca {

/// A link to each field that some notes name. It hides where there is none, and in a dialog.
class FieldLinks : public QLabel {
public:
    FieldLinks();

    /// Returns their sentences, which need not name a field that has a link.
    QString link(const Notes& notes);
};

} // namespace pesca
