#pragma once

#include "core/io/workbooks/table_budget.h"

#include <QXmlStreamReader>

#include <memory>

struct zip;

namespace pesca {

/// The archive that an xlsx or ods file is. Throws InputError.
class ZippedXml {
public:
    ZippedXml(QByteArray bytes, QString name);

    const QString& name() const { return name_; }
    const QStringList& parts() const { return parts_; }
    bool has(const QString& part) const { return indexOf(part) < parts_.size(); }
    /// `charge` gets the size of what is about to be unpacked, and throws past its limit.
    QByteArray unpack(const QString& part, const std::function<void(qint64)>& charge);
    QByteArray unpack(const QString& part, TableBudget& budget);

private:
    qsizetype indexOf(const QString& part) const;

    QString name_;
    QByteArray bytes_;
    std::unique_ptr<zip, void (*)(zip*)> zip_;
    QStringList parts_;
};

/// Visits each start of an element. The text may be a piece of a document, without its namespaces.
void forEachElement(const QByteArray& text, const QString& name, const Job& job,
                    const std::function<void(QXmlStreamReader&)>& visit);

/// These two ignore the namespace's prefix.
QStringView tagOf(const QXmlStreamReader& xml);
QString attributeOf(const QXmlStreamReader& xml, QStringView name);

} // namespace pesca
