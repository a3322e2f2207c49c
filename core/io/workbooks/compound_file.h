#pragma once

#include <QStringList>

#include <optional>

namespace pesca {

bool isCompoundFile(const QByteArray& bytes);

/// The stream with one of these names at the top of an OLE compound file ([MS-CFB]), which is
/// what an xls file is. Throws InputError, naming the file.
std::optional<QByteArray> compoundStream(const QByteArray& bytes, const QStringList& streams,
                                         const QString& name);

/// A little-endian number. Throws InputError past the end.
quint32 unsignedAt(QByteArrayView bytes, qsizetype at, int size, const QString& name);

} // namespace pesca
