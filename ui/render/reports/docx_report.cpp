#include "ui/render/reports/pages.h"

#include "core/io/office_package.h"
#include "ui/results/presentation/language.h"

#include <QBuffer>

// A Word file, to ECMA-376.
namespace pesca {
namespace {

// Twentieths of a point, Word's unit of length.
QString twips(double points) {
    return QString::number(qRound(20 * points));
}

QString styleId(TextRole role) {
    QString id = QString(lookOf(role).styleName).remove(' ');
    return id.replace(0, 1, id.front().toUpper());
}

// Plain text as the content of a run, with its line breaks.
QString runContent(const QString& text) {
    const QString opening = "<w:t xml:space='preserve'>";
    return opening + xmlEscaped(text).replace('\n', "</w:t><w:br/>" + opening) + "</w:t>";
}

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

class DocxPages : public Pages {
public:
    QString body;

    /// Each chart's image goes into the package.
    explicit DocxPages(OfficePackage& parts) : parts_(parts) {}

    void addParagraph(const QString& text, TextRole role) override {
        body +=
            paragraph(text, role, std::exchange(startsPage_, false) ? "<w:pageBreakBefore/>" : "");
    }
    void breakPage() override { startsPage_ = true; }

    void addChart(const Chart& chart, const ChartSize& size) override {
        QBuffer png;
        renderChart(chart, size).save(&png, "PNG");
        const QString number = QString::number(++images_);
        parts_.addPng("image" + number, png.data());
        constexpr double unitsPerCentimetre = 360'000;
        const QSize extent = (size.centimetres * unitsPerCentimetre).toSize();
        body +=
            QString("<w:p><w:r><w:drawing><wp:inline><wp:extent %1/>"
                    "<wp:docPr id='%2' name='%3' descr='%4'/><a:graphic><a:graphicData "
                    "uri='http://schemas.openxmlformats.org/drawingml/2006/picture'><pic:pic>"
                    "<pic:nvPicPr><pic:cNvPr id='%2' name='%3'/><pic:cNvPicPr/></pic:nvPicPr>"
                    "<pic:blipFill><a:blip r:embed='%3'/><a:stretch><a:fillRect/></a:stretch>"
                    "</pic:blipFill><pic:spPr><a:xfrm><a:off x='0' y='0'/><a:ext %1/></a:xfrm>"
                    "<a:prstGeom prst='rect'><a:avLst/></a:prstGeom></pic:spPr></pic:pic>"
                    "</a:graphicData></a:graphic></wp:inline></w:drawing></w:r></w:p>")
                .arg(QString("cx='%1' cy='%2'").arg(extent.width()).arg(extent.height()), number,
                     "image" + number,
                     xmlEscaped(chart.figure.title.isEmpty() ? chart.title : chart.figure.title));
    }

    void addTable(const PrintedTable& table) override {
        body += QString("<w:tbl><w:tblPr><w:tblW w:w='%1' w:type='dxa'/><w:tblBorders>"
                        "<w:bottom %2/><w:insideH %2/></w:tblBorders><w:tblLayout w:type='fixed'/>"
                        "<w:tblCellMar><w:top %3/><w:left %4/><w:bottom %3/><w:right %4/>"
                        "</w:tblCellMar></w:tblPr><w:tblGrid>")
                    .arg(twips(table.width()), "w:val='single' w:sz='4' w:color='C8C8C8'", width(2),
                         width(printedCellMargin));
        for (const PrintedColumn& column : table.columns)
            body += QString("<w:gridCol w:w='%1'/>").arg(twips(column.width));
        body += "</w:tblGrid>";
        for (qsizetype row = 0; row < table.rows(); ++row)
            addRow(table, row);
        body += "</w:tbl>";
    }

private:
    static QString width(double points) {
        return QString("w:w='%1' w:type='dxa'").arg(twips(points));
    }

    static QString paragraph(const QString& text, TextRole role, const QString& properties = {}) {
        return QString("<w:p><w:pPr><w:pStyle w:val='%1'/>%2</w:pPr><w:r>%3</w:r></w:p>")
            .arg(styleId(role), properties, runContent(text));
    }

    void addRow(const PrintedTable& table, qsizetype row) {
        const TextRole role = row == 0 ? TextRole::HeaderCell : TextRole::Cell;
        const QString ground = row == 0 ? QString("<w:shd w:val='clear' w:fill='%1'/>")
                                              .arg(lookOf(role).ground.name().mid(1))
                                        : QString();
        const bool keepsWithNext = table.rows() <= 14 && row + 1 < table.rows();
        body += QString("<w:tr><w:trPr>%1</w:trPr>").arg(row == 0 ? "<w:tblHeader/>" : "");
        for (const PrintedColumn& column : table.columns) {
            const QString properties = QString(keepsWithNext ? "<w:keepNext/>" : "") +
                                       (column.numeric ? "<w:jc w:val='right'/>" : "");
            body += QString("<w:tc><w:tcPr><w:tcW %1/>%2</w:tcPr>%3</w:tc>")
                        .arg(width(column.width), ground,
                             paragraph(column.cells[row], role, properties));
        }
        body += "</w:tr>";
    }

    OfficePackage& parts_;
    int images_ = 0;
    bool startsPage_ = false;
};

} // namespace

QByteArray docxReport(const Report& report, const Job& job) {
    OfficePackage parts("word", "wordprocessingml");
    parts.addXml("styles", "styles", "styles.xml", stylesPart());
    parts.addXml("footer", "footer", "footer.xml", footerPart(report));
    // Without this Word opens the file in its compatibility mode.
    parts.addXml("settings", "settings", "settings.xml",
                 wordPart("settings",
                          "<w:compat><w:compatSetting w:name='compatibilityMode' w:val='15' "
                          "w:uri='http://schemas.microsoft.com/office/word'/></w:compat>"));
    DocxPages pages(parts);
    fillPages(pages, report, job);
    return parts.finish("document.main", "document.xml", documentPart(pages.body));
}

} // namespace pesca
