#pragma once

#include <QString>

namespace pesca {

bool isCompoundFile(const QByteArray& bytes);

/// The workbook's stream in an OLE compound file ([MS-CFB]), as an xls file is. Throws InputError.
QByteArray workbookStream(const QByteArray& bytes, const QString& name);

/// A little-endian number. Throws InputError past the end.
quint32 unsignedAt(QByteArrayView bytes, qsizetype at, int size, const QString& name);

} // namespace pesca
