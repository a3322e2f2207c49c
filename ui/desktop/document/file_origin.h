#pragma once

#include "core/io/files.h"

namespace pesca {

/// The file that a document came from, as it was when last read or written.
struct FileOrigin {
    /// Empty for a scenario that has no file yet.
    QString path;
    QByteArray digest;
};

/// Whether the file now holds something else. One that is gone holds nothing to lose.
bool changedOnDisk(const FileOrigin& origin);

} // namespace pesca
