#include "core/io/workbooks/zipped_xml.h"

#include "core/io/workbooks/workbook.h"

#include <zip.h>

namespace pesca {
namespace {

QStringView withoutPrefix(QStringView name) {
    return name.mid(name.indexOf(u':') + 1);
}

} // namespace

ZippedXml::ZippedXml(QByteArray bytes, QString name)
    : name_(std::move(name)), bytes_(std::move(bytes)), zip_(nullptr, zip_discard) {
    zip_source_t* memory = zip_source_buffer_create(bytes_.constData(), bytes_.size(), 0, nullptr);
    zip_.reset(zip_open_from_source(memory, ZIP_RDONLY, nullptr));
    if (!zip_) {
        zip_source_free(memory);
        failAsDamaged(name_);
    }
    // Some programs on Windows write backslashes.
    while (const char* part = zip_get_name(zip_.get(), parts_.size(), 0))
        parts_ << QString::fromUtf8(part).replace('\\', '/');
}

qsizetype ZippedXml::indexOf(const QString& part) const {
    const auto isIt = [&](const QString& each) {
        return part.compare(each, Qt::CaseInsensitive) == 0;
    };
    return std::ranges::find_if(parts_, isIt) - parts_.begin();
}

// A part that unpacks to more than the archive states is damaged.
QByteArray ZippedXml::unpack(const QString& part, const std::function<void(qint64)>& charge) {
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
        zip_fopen_index(zip_.get(), indexOf(part), 0), zip_fclose);
    zip_stat_t stated{};
    if (!file || zip_stat_index(zip_.get(), indexOf(part), 0, &stated) != 0)
        failAsDamaged(name_);
    charge(qint64(stated.size));
    QByteArray bytes(qsizetype(stated.size), Qt::Uninitialized);
    if (char more = 0; zip_fread(file.get(), bytes.data(), stated.size) != bytes.size() ||
                       zip_fread(file.get(), &more, 1) != 0)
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
        // Excel's extensions reuse the names of the standard's elements.
        if (xml.isStartElement())
            tagOf(xml) == u"extLst" ? xml.skipCurrentElement() : visit(xml);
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
