#pragma once

#include "core/common/job.h"

class QWidget;

namespace pesca {

/// Runs work off the GUI thread and returns when it ends. Past a moment, a modal dialog shows its
/// progress and offers Cancel. Rethrows what the work throws, Cancelled included.
void runWithProgress(QWidget* parent, const QString& text,
                     const std::function<void(const Job&)>& work);

} // namespace pesca
