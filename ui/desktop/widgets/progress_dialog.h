#pragma once

#include "core/common/job.h"

#include <optional>

class QDir;
class QProgressBar;
class QWidget;

namespace pesca {

/// A bar that keeps asking for the share that is done. It only shows that it is busy until then.
QProgressBar* progressBar(const std::function<double()>& share);

/// Runs work off the GUI thread and returns when it ends. Until then no window takes input or
/// closes, and past a moment a dialog shows the progress and offers Cancel. Rethrows what the work
/// throws, and throws Cancelled after Cancel.
void runWithProgress(QWidget* parent, const QString& text,
                     const std::function<void(const Job&)>& work);

/// The same for work that returns something.
template <class Work>
auto computeWithProgress(QWidget* parent, const QString& text, Work work) {
    std::optional<decltype(work(Job()))> result;
    runWithProgress(parent, text, [&](const Job& job) { result.emplace(work(job)); });
    return std::move(result).value();
}

/// The same for work that writes files, into the scratch folder that it is given. They reach the
/// real folder only if it ends well and is not cancelled.
void writeWithProgress(QWidget* parent, const QString& text, const QDir& folder,
                       const std::function<void(const QDir& scratch, const Job&)>& write);
/// The same for one file. False for an empty path, after Cancel, or after telling why it failed.
bool saveWithProgress(QWidget* parent, const QString& text, const QString& path,
                      const std::function<void(const QString& scratchPath, const Job&)>& write);

} // namespace pesca
