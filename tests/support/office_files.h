#pragma once

#include "tests/support/support.h"

#include <QXmlStreamReader>
#include <quazip/quazipfile.h>

namespace pesca::test {

/// One XML part of a DOCX or xlsx file. The test fails unless it is there and well formed.
inline QString xmlPartOf(const QString& path, const QString& part) {
    QuaZipFile file(path, part);
    EXPECT_TRUE(file.open(QIODevice::ReadOnly)) << part.toStdString();
    const QByteArray bytes = file.readAll();
    QXmlStreamReader xml(bytes);
    while (!xml.atEnd())
        xml.readNext();
    EXPECT_FALSE(xml.hasError()) << part.toStdString() << ": " << xml.errorString().toStdString();
    return QString::fromUtf8(bytes);
}

inline QStringList partsOf(const QString& path) {
    QuaZip zip(path);
    EXPECT_TRUE(zip.open(QuaZip::mdUnzip));
    return zip.getFileNameList();
}

} // namespace pesca::test
