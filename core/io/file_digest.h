#pragma once

#include <QString>

namespace pesca {

/// A hash of a file's bytes, to tell whether someone has changed it; empty if it cannot be read.
QByteArray fileDigest(const QString& path);

} // namespace pesca
