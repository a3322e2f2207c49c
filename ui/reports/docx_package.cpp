#include "ui/reports/docx_package.h"

#include "core/common/tr.h"
#include "ui/window/language.h"

#include <QBuffer>
#include <QRegularExpression>
#include <quazip/quazipfile.h>

namespace pesca::docx {
namespace {

constexpr auto schemas = "http://schemas.openxmlformats.org/";

QByteArray xmlPart(const QString& xml) {
    return R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?>)" + xml.toUtf8();
}

QByteArray wordPart(const QString& root, const QString& content) {
    return xmlPart(QString("<w:%1 xmlns:w='%2wordprocessingml/2006/main' "
                           "xmlns:r='%2officeDocument/2006/relationships' "
                           "xmlns:wp='%2drawingml/2006/wordprocessingDrawing' "
                           "xmlns:a='%2drawingml/2006/main' "
                           "xmlns:pic='%2drawingml/2006/picture'>%3</w:%1>")
                       .arg(root, schemas, content));
}

QString relationship(const QString& id, const QString& type, const QString& target) {
    return QString("<Relationship Id='%1' Type='%2officeDocument/2006/relationships/%3' "
                   "Target='%4'/>")
        .arg(id, schemas, type, target);
}

QByteArray relationshipsPart(const QString& content) {
    return xmlPart(QString("<Relationships xmlns='%1package/2006/relationships'>%2</Relationships>")
                       .arg(schemas, content));
}

QByteArray contentTypesPart() {
    const QString office = "application/vnd.openxmlformats-";
    const QString word = office + "officedocument.wordprocessingml.";
    return xmlPart(QString("<Types xmlns='%1package/2006/content-types'>"
                           "<Default Extension='rels' ContentType='%2package.relationships+xml'/>"
                           "<Default Extension='xml' ContentType='application/xml'/>"
                           "<Default Extension='png' ContentType='image/png'/>"
                           "<Override PartName='/word/document.xml' "
                           "ContentType='%3document.main+xml'/>"
                           "<Override PartName='/word/styles.xml' ContentType='%3styles+xml'/>"
                           "<Override PartName='/word/footer.xml' ContentType='%3footer+xml'/>"
                           "<Override PartName='/word/settings.xml' ContentType='%3settings+xml'/>"
                           "</Types>")
                       .arg(schemas, office, word));
}

QString styleOf(TextRole role) {
    const TextLook look = lookOf(role);
    QString paragraph = look.keepsWithNext ? "<w:keepNext/>" : "";
    if (look.ground.isValid())
        paragraph += QString("<w:shd w:val='clear' w:fill='%1'/>").arg(look.ground.name().mid(1));
    paragraph += QString("<w:spacing w:before='%1' w:after='%2'/>")
                     .arg(twips(look.spaceBefore), twips(look.spaceAfter));
    if (role == TextRole::Heading)
        paragraph += "<w:outlineLvl w:val='0'/>";
    return QString("<w:style w:type='paragraph' w:default='%1' w:styleId='%2'><w:name w:val='%3'/>"
                   "<w:qFormat/><w:pPr>%4</w:pPr>"
                   "<w:rPr>%5<w:color w:val='%6'/><w:sz w:val='%7'/></w:rPr></w:style>")
        .arg(role == TextRole::Body ? "1" : "0", styleId(role), look.styleName, paragraph,
             look.bold ? "<w:b/>" : "", look.color.name().mid(1),
             QString::number(qRound(2 * look.size)));
}

QByteArray stylesPart() {
    QString styles = QString("<w:docDefaults><w:rPrDefault><w:rPr>"
                             "<w:rFonts w:ascii='Arial' w:hAnsi='Arial' w:cs='Arial'/>"
                             "<w:lang w:val='%1'/></w:rPr></w:rPrDefault></w:docDefaults>")
                         .arg(currentLanguage() == Language::Spanish ? "es-PE" : "en-GB");
    for (int role = 0; role <= int(TextRole::HeaderCell); ++role)
        styles += styleOf(TextRole(role));
    return wordPart("styles", styles);
}

QByteArray footerPart(const Report& report) {
    return wordPart("ftr", QString("<w:p><w:pPr><w:pStyle w:val='%1'/><w:tabs>"
                                   "<w:tab w:val='right' w:pos='%2'/></w:tabs></w:pPr>"
                                   "<w:r>%3<w:tab/></w:r><w:fldSimple w:instr='PAGE'>"
                                   "<w:r><w:t>1</w:t></w:r></w:fldSimple></w:p>")
                               .arg(styleId(TextRole::Note), twips(paper::textWidth),
                                    runContent(footerText(report))));
}

QByteArray documentPart(const QString& body) {
    return wordPart(
        "document",
        QString("<w:body>%1<w:p/><w:sectPr>"
                "<w:footerReference w:type='default' r:id='footer'/>"
                "<w:pgSz w:w='%2' w:h='%3'/><w:pgMar w:top='%4' w:right='%4' "
                "w:bottom='%4' w:left='%4' w:header='560' w:footer='560' w:gutter='0'/>"
                "</w:sectPr></w:body>")
            .arg(body, twips(paper::width), twips(paper::height), twips(paper::margin)));
}

} // namespace

QString twips(double points) {
    return QString::number(qRound(20 * points));
}

QString styleId(TextRole role) {
    QString id = QString(lookOf(role).styleName).remove(' ');
    return id.replace(0, 1, id.front().toUpper());
}

QString escaped(const QString& text) {
    static const QRegularExpression notInXml(R"([\x00-\x08\x0B-\x1F\x{FFFE}\x{FFFF}])");
    return text.toHtmlEscaped().replace('\'', "&apos;").remove(notInXml);
}

QString runContent(const QString& text) {
    const QString opening = "<w:t xml:space='preserve'>";
    return opening + escaped(text).replace('\n', "</w:t><w:br/>" + opening) + "</w:t>";
}

QString imageId(std::size_t index) {
    return "image" + QString::number(index + 1);
}

QByteArray package(const Report& report, const QString& body,
                   const std::vector<QByteArray>& images) {
    QBuffer buffer;
    QuaZip zip(&buffer);
    bool whole = zip.open(QuaZip::mdCreate);
    const auto add = [&](const QString& name, const QByteArray& bytes) {
        QuaZipFile file(&zip);
        whole = whole && file.open(QIODevice::WriteOnly, QuaZipNewInfo(name)) &&
                file.write(bytes) == bytes.size();
    };
    add("[Content_Types].xml", contentTypesPart());
    add("_rels/.rels",
        relationshipsPart(relationship("document", "officeDocument", "word/document.xml")));
    add("word/document.xml", documentPart(body));
    add("word/styles.xml", stylesPart());
    add("word/footer.xml", footerPart(report));
    // Without this Word opens the file in its compatibility mode.
    add("word/settings.xml",
        wordPart("settings", "<w:compat><w:compatSetting w:name='compatibilityMode' w:val='15' "
                             "w:uri='http://schemas.microsoft.com/office/word'/></w:compat>"));
    QString links;
    for (const QString part : {"styles", "footer", "settings"})
        links += relationship(part, part, part + ".xml");
    for (std::size_t index = 0; index < images.size(); ++index) {
        const QString name = "media/" + imageId(index) + ".png";
        add("word/" + name, images[index]);
        links += relationship(imageId(index), "image", name);
    }
    add("word/_rels/document.xml.rels", relationshipsPart(links));
    zip.close();
    if (!whole || zip.getZipError() != ZIP_OK)
        throw Failure(Tr::tr("The output could not be written."));
    return buffer.data();
}

} // namespace pesca::docx
