#pragma once

#include "core/io/workbooks/zipped_xml.h"
#include "tests/support/support.h"

#include <QXmlStreamReader>

namespace pesca::test {

/// One XML part of a DOCX or xlsx file. The test fails unless it is there and well formed.
inline QString xmlPartOf(const QString& path, const QString& part) {
    TableBudget budget(path);
    const QByteArray bytes = ZippedXml(readFile(path), path).unpack(part, budget);
    QXmlStreamReader xml(bytes);
    while (!xml.atEnd())
        xml.readNext();
    EXPECT_FALSE(xml.hasError()) << part.toStdString() << ": " << xml.errorString().toStdString();
    return QString::fromUtf8(bytes);
}

inline QStringList partsOf(const QString& path) {
    return ZippedXml(readFile(path), path).parts();
}

} // namespace pesca::test
