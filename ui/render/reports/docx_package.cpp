#include "ui/render/reports/docx_package.h"

#include "core/io/office_package.h"
#include "ui/results/presentation/language.h"

namespace pesca::docx {
namespace {

QString wordPart(const QString& root, const QString& content) {
    return QString("<w:%1 xmlns:w='%2wordprocessingml/2006/main' "
                   "xmlns:r='%2officeDocument/2006/relationships' "
                   "xmlns:wp='%2drawingml/2006/wordprocessingDrawing' "
                   "xmlns:a='%2drawingml/2006/main' "
                   "xmlns:pic='%2drawingml/2006/picture'>%3</w:%1>")
        .arg(root, officeSchemas, content);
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
                   "<w:rPr><w:rFonts w:ascii='Arial' w:hAnsi='Arial' w:cs='Arial'/>"
                   "%5<w:color w:val='%6'/><w:sz w:val='%7'/></w:rPr></w:style>")
        .arg(role == TextRole::Body ? "1" : "0", styleId(role), look.styleName, paragraph,
             look.bold ? "<w:b/>" : "", look.color.name().mid(1),
             QString::number(qRound(2 * look.size)));
}

QString stylesPart() {
    QString styles = QString("<w:docDefaults><w:rPrDefault><w:rPr>"
                             "<w:lang w:val='%1'/></w:rPr></w:rPrDefault></w:docDefaults>")
                         .arg(currentLanguage() == Language::Spanish ? "es-PE" : "en-GB");
    for (int role = 0; role <= int(TextRole::HeaderCell); ++role)
        styles += styleOf(TextRole(role));
    return wordPart("styles", styles);
}

QString footerPart(const Report& report) {
    return wordPart("ftr", QString("<w:p><w:pPr><w:pStyle w:val='%1'/><w:tabs>"
                                   "<w:tab w:val='right' w:pos='%2'/></w:tabs></w:pPr>"
                                   "<w:r>%3<w:tab/></w:r><w:fldSimple w:instr='PAGE'>"
                                   "<w:r><w:t>1</w:t></w:r></w:fldSimple></w:p>")
                               .arg(styleId(TextRole::Note), twips(paper::textWidth),
                                    runContent(footerText(report))));
}

QString documentPart(const QString& body) {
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

QString runContent(const QString& text) {
    const QString opening = "<w:t xml:space='preserve'>";
    return opening + xmlEscaped(text).replace('\n', "</w:t><w:br/>" + opening) + "</w:t>";
}

QString imageId(std::size_t index) {
    return "image" + QString::number(index + 1);
}

QByteArray package(const Report& report, const QString& body,
                   const std::vector<QByteArray>& images) {
    OfficePackage parts("word", "wordprocessingml");
    parts.addXml("styles", "styles", "styles.xml", stylesPart());
    parts.addXml("footer", "footer", "footer.xml", footerPart(report));
    // Without this Word opens the file in its compatibility mode.
    parts.addXml("settings", "settings", "settings.xml",
                 wordPart("settings",
                          "<w:compat><w:compatSetting w:name='compatibilityMode' w:val='15' "
                          "w:uri='http://schemas.microsoft.com/office/word'/></w:compat>"));
    for (std::size_t index = 0; index < images.size(); ++index)
        parts.addPng(imageId(index), images[index]);
    return parts.finish("document.main", "document.xml", documentPart(body));
}

} // namespace pesca::docx
