#pragma once

#include "ui/results/tradeoff/session.h"

#include <QString>

class QWidget;

namespace pesca {
class Document;
} // namespace pesca

namespace pesca::tradeoff {

/// Asks for the user's paragraph and for a file, and writes the brief. Returns the file's path, or
/// nothing if none was written.
QString writeBriefInteractively(Document& document, const SessionPointer& session, QWidget* parent);

} // namespace pesca::tradeoff
