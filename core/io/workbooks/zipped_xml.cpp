#include "core/io/workbooks/zipped_xml.h"

#include "core/io/workbooks/workbook.h"

#include <quazip/quazipfile.h>

namespace pesca {
namespace {

QStringView withoutPrefix(QStringView name) {
    return name.mid(name.indexOf(u':') + 1);
}

} // namespace

ZippedXml::ZippedXml(const QByteArray& bytes, QString name)
    : name_(std::move(name)), zip_(std::make_unique<QuaZip>(&buffer_)) {
    buffer_.setData(bytes);
    if (!zip_->open(QuaZip::mdUnzip))
        failAsDamaged(name_);
}

ZippedXml::~ZippedXml() = default;

bool ZippedXml::has(const QString& part) {
    return !part.isEmpty() && zip_->setCurrentFile(part, QuaZip::csInsensitive);
}

// The size that the archive states is charged first, and then whatever passes it.
QByteArray ZippedXml::unpack(const QString& part, const std::function<void(qint64)>& charge) {
    QuaZipFile file(zip_.get());
    if (!has(part) || !file.open(QIODevice::ReadOnly))
        failAsDamaged(name_);
    const qint64 stated = file.usize();
    charge(stated);
    QByteArray bytes;
    for (QByteArray chunk = file.read(1 << 16); !chunk.isEmpty(); chunk = file.read(1 << 16)) {
        bytes += chunk;
        charge(bytes.size() > stated ? chunk.size() : 0);
    }
    file.close();
    if (file.getZipError() != UNZ_OK)
        failAsDamaged(name_);
    return bytes;
}

QByteArray ZippedXml::unpack(const QString& part, TableBudget& budget) {
    return unpack(part, [&](qint64 bytes) { budget.addUnpackedBytes(bytes); });
}

void forEachElement(const QByteArray& text, const QString& name, const Job& job,
                    const std::function<void(QXmlStreamReader&)>& visit) {
    QXmlStreamReader xml(text);
    xml.setNamespaceProcessing(false);
    while (!xml.atEnd()) {
        job.throwIfCancelled();
        // No workbook declares entities, and they could grow past the limit.
        if (xml.readNext() == QXmlStreamReader::DTD)
            failAsDamaged(name);
        if (xml.isStartElement())
            visit(xml);
    }
    if (xml.hasError())
        failAsDamaged(name);
}

QStringView tagOf(const QXmlStreamReader& xml) {
    return withoutPrefix(xml.qualifiedName());
}

QString attributeOf(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& each : xml.attributes()) {
        if (withoutPrefix(each.qualifiedName()) == name)
            return each.value().toString();
    }
    return {};
}

} // namespace pesca
