#include "core/io/office_package.h"

#include "core/common/errors.h"
#include "core/common/tr.h"

#include <QBuffer>
#include <quazip/quazipfile.h>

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
    QBuffer buffer;
    QuaZip zip(&buffer);
    bool whole = zip.open(QuaZip::mdCreate);
    for (const auto& [path, bytes] : files_) {
        QuaZipFile file(&zip);
        whole = whole && file.open(QIODevice::WriteOnly, QuaZipNewInfo(path)) &&
                file.write(bytes) == bytes.size();
    }
    zip.close();
    if (!whole || zip.getZipError() != ZIP_OK)
        throw Failure(Tr::tr("The output could not be written."));
    return buffer.data();
}

} // namespace pesca
