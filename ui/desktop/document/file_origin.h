#pragma once

#include <QStringList>

namespace pesca {

/// The file that a document came from, as it was when last read or written.
struct FileOrigin {
    /// Empty for a scenario that has no file yet.
    QString path;
    QByteArray digest;
};

/// A hash of a file's bytes; empty if it cannot be read.
QByteArray fileDigest(const QString& path);

/// Whether the file now holds something else. One that is gone holds nothing to lose.
bool changedOnDisk(const FileOrigin& origin);

} // namespace pesca
