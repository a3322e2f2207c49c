#pragma once

#include <QStringList>

#include <vector>

namespace pesca {

/// The start of every namespace of Office Open XML (ECMA-376).
constexpr auto officeSchemas = "http://schemas.openxmlformats.org/";

/// The path and the content of each.
using ZipParts = std::vector<std::pair<QString, QByteArray>>;
/// A ZIP archive, made in memory. Throws Failure.
QByteArray zipped(const ZipParts& parts);

/// Plain text, safe within an XML element or a quoted attribute.
QString xmlEscaped(const QString& text);

/// The ZIP archive of a DOCX or xlsx file: one main part, and the parts that it links to.
class OfficePackage {
public:
    /// The folder is "word" or "xl", and the family "wordprocessingml" or "spreadsheetml".
    OfficePackage(QString folder, QString family);

    /// The role is the part's name in the standard, such as "styles". The id names it in the main
    /// part.
    void addXml(const QString& id, const QString& role, const QString& name, const QString& xml);
    void addPng(const QString& id, const QByteArray& bytes);
    /// The role is "document.main" or "sheet.main". Throws Failure.
    QByteArray finish(const QString& role, const QString& name, const QString& xml);

private:
    void addPart(const QString& role, const QString& name, const QString& xml);

    QString folder_;
    QString family_;
    QString types_;
    QString links_;
    ZipParts files_;
};

} // namespace pesca
