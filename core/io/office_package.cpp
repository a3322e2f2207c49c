#include "core/io/office_package.h"

#include "core/common/errors.h"
#include "core/common/tr.h"

#include <zip.h>

#include <memory>

namespace pesca {
namespace {

QByteArray xmlFile(const QString& xml) {
    return R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?>)" + xml.toUtf8();
}

QString relationship(const QString& id, const QString& role, const QString& target) {
    return QString("<Relationship Id='%1' Type='%2officeDocument/2006/relationships/%3' "
                   "Target='%4'/>")
        .arg(id, officeSchemas, role, target);
}

QByteArray relationshipsFile(const QString& links) {
    return xmlFile(QString("<Relationships xmlns='%1package/2006/relationships'>%2</Relationships>")
                       .arg(officeSchemas, links));
}

QByteArray typesFile(const QString& overrides) {
    return xmlFile(
        QString("<Types xmlns='%1package/2006/content-types'><Default Extension='rels' "
                "ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                "<Default Extension='xml' ContentType='application/xml'/>"
                "<Default Extension='png' ContentType='image/png'/>%2</Types>")
            .arg(officeSchemas, overrides));
}

} // namespace

QByteArray zipped(const ZipParts& parts) {
    constexpr int usualLevel = 6; // libzip's own, 9, is several times slower on a sheet
    const auto require = [](bool holds) {
        if (!holds)
            throw Failure(Tr::tr("The output could not be written."));
    };
    using Source = std::unique_ptr<zip_source_t, decltype(&zip_source_free)>;
    const Source memory(zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    std::unique_ptr<zip_t, decltype(&zip_discard)> zip(
        zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr), zip_discard);
    require(zip != nullptr);
    // Whatever takes a source frees it, so each owner needs a reference of its own.
    zip_source_keep(memory.get());
    for (const auto& [path, bytes] : parts) {
        const Source part(zip_source_buffer(zip.get(), bytes.constData(), bytes.size(), 0),
                          zip_source_free);
        const zip_int64_t index = zip_file_add(zip.get(), qUtf8Printable(path), part.get(), 0);
        require(index >= 0);
        zip_source_keep(part.get());
        require(zip_set_file_compression(zip.get(), index, ZIP_CM_DEFLATE, usualLevel) == 0);
    }
    require(zip_close(zip.get()) == 0);
    std::ignore = zip.release(); // closing freed it
    zip_stat_t packed{};
    require(zip_source_stat(memory.get(), &packed) == 0 && zip_source_open(memory.get()) == 0);
    QByteArray archive(qsizetype(packed.size), Qt::Uninitialized);
    require(zip_source_read(memory.get(), archive.data(), packed.size) == archive.size());
    return archive;
}

QString xmlEscaped(const QString& text) {
    QString kept = text.toHtmlEscaped().replace('\'', "&apos;");
    kept.removeIf([](QChar letter) {
        return (letter < ' ' && letter != '\n' && letter != '\t') || letter.unicode() >= 0xFFFE;
    });
    return kept;
}

OfficePackage::OfficePackage(QString folder, QString family)
    : folder_(std::move(folder)), family_(std::move(family)) {}

void OfficePackage::addPart(const QString& role, const QString& name, const QString& xml) {
    files_.emplace_back(folder_ + '/' + name, xmlFile(xml));
    types_ += QString("<Override PartName='/%1/%2' "
                      "ContentType='application/vnd.openxmlformats-officedocument.%3.%4+xml'/>")
                  .arg(folder_, name, family_, role);
}

void OfficePackage::addXml(const QString& id, const QString& role, const QString& name,
                           const QString& xml) {
    addPart(role, name, xml);
    links_ += relationship(id, role, name);
}

void OfficePackage::addPng(const QString& id, const QByteArray& bytes) {
    const QString name = "media/" + id + ".png";
    files_.emplace_back(folder_ + '/' + name, bytes);
    links_ += relationship(id, "image", name);
}

QByteArray OfficePackage::finish(const QString& role, const QString& name, const QString& xml) {
    addPart(role, name, xml);
    files_.insert(files_.begin(),
                  {{"[Content_Types].xml", typesFile(types_)},
                   {"_rels/.rels", relationshipsFile(relationship("main", "officeDocument",
                                                                  folder_ + '/' + name))},
                   {folder_ + "/_rels/" + name + ".rels", relationshipsFile(links_)}});
    return zipped(files_);
}

} // namespace pesca
