#pragma once

#include "core/common/job.h"

class QDir;
class QWidget;

namespace pesca {

/// Runs work off the GUI thread and returns when it ends. Until then no window takes input or
/// closes, and past a moment a dialog shows the progress and offers Cancel. Rethrows what the work
/// throws, and throws Cancelled after Cancel.
void runWithProgress(QWidget* parent, const QString& text,
                     const std::function<void(const Job&)>& work);

/// The same for work that writes files, into the scratch folder that it is given. They reach the
/// real folder only if it ends well and is not cancelled.
void writeWithProgress(QWidget* parent, const QString& text, const QDir& folder,
                       const std::function<void(const QDir& scratch, const Job&)>& write);

} // namespace pesca
