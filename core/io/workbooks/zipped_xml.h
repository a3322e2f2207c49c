#pragma once

#include "core/io/workbooks/table_budget.h"

#include <QBuffer>
#include <QXmlStreamReader>

#include <memory>

class QuaZip;

namespace pesca {

/// The archive that an xlsx or ods file is. Throws InputError.
class ZippedXml {
public:
    ZippedXml(const QByteArray& bytes, QString name);
    ~ZippedXml();

    const QString& name() const { return name_; }
    bool has(const QString& part);
    /// `charge` gets the sizes of what is about to be unpacked, and throws past its limit.
    QByteArray unpack(const QString& part, const std::function<void(qint64)>& charge);
    QByteArray unpack(const QString& part, TableBudget& budget);

private:
    QString name_;
    QBuffer buffer_;
    std::unique_ptr<QuaZip> zip_;
};

/// Visits each start of an element. The text may be a piece of a document, without its namespaces.
void forEachElement(const QByteArray& text, const QString& name, const Job& job,
                    const std::function<void(QXmlStreamReader&)>& visit);

/// These two ignore the namespace's prefix.
QStringView tagOf(const QXmlStreamReader& xml);
QString attributeOf(const QXmlStreamReader& xml, QStringView name);

} // namespace pesca
