#include "ui/render/reports/report_formats.h"

#include "core/io/office_package.h"
#include "ui/render/charts/chart_export.h"
#include "ui/render/reports/docx_package.h"

#include <QBuffer>

namespace pesca {
namespace {

class DocxPages : public Pages {
public:
    QString body;
    std::vector<QByteArray> images;

    void addText(const QString& text, TextRole role) override {
        body +=
            paragraph(text, role, std::exchange(startsPage_, false) ? "<w:pageBreakBefore/>" : "");
    }
    void breakPage() override { startsPage_ = true; }

    void addChart(const Chart& chart, const ChartSize& size) override {
        QBuffer png;
        renderChart(chart, size).save(&png, "PNG");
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
                .arg(QString("cx='%1' cy='%2'").arg(extent.width()).arg(extent.height()),
                     QString::number(images.size() + 1), docx::imageId(images.size()),
                     xmlEscaped(chart.figure.title.isEmpty() ? chart.title : chart.figure.title));
        images.push_back(png.data());
    }

    void addTable(const PrintedTable& table) override {
        body += QString("<w:tbl><w:tblPr><w:tblW w:w='%1' w:type='dxa'/><w:tblBorders>"
                        "<w:bottom %2/><w:insideH %2/></w:tblBorders><w:tblLayout w:type='fixed'/>"
                        "<w:tblCellMar><w:top %3/><w:left %4/><w:bottom %3/><w:right %4/>"
                        "</w:tblCellMar></w:tblPr><w:tblGrid>")
                    .arg(docx::twips(table.width()), "w:val='single' w:sz='4' w:color='C8C8C8'",
                         width(2), width(printedCellMargin));
        for (const PrintedColumn& column : table.columns)
            body += QString("<w:gridCol w:w='%1'/>").arg(docx::twips(column.width));
        body += "</w:tblGrid>";
        for (std::size_t row = 0; row < table.rows.size(); ++row)
            addRow(table, row);
        body += "</w:tbl>";
    }

private:
    static QString width(double points) {
        return QString("w:w='%1' w:type='dxa'").arg(docx::twips(points));
    }

    static QString paragraph(const QString& text, TextRole role, const QString& properties = {}) {
        return QString("<w:p><w:pPr><w:pStyle w:val='%1'/>%2</w:pPr><w:r>%3</w:r></w:p>")
            .arg(docx::styleId(role), properties, docx::runContent(text));
    }

    void addRow(const PrintedTable& table, std::size_t row) {
        const TextRole role = row == 0 ? TextRole::HeaderCell : TextRole::Cell;
        const QString ground = row == 0 ? QString("<w:shd w:val='clear' w:fill='%1'/>")
                                              .arg(lookOf(role).ground.name().mid(1))
                                        : QString();
        const bool keepsWithNext = table.rows.size() <= 14 && row + 1 < table.rows.size();
        body += QString("<w:tr><w:trPr>%1</w:trPr>").arg(row == 0 ? "<w:tblHeader/>" : "");
        for (std::size_t index = 0; index < table.columns.size(); ++index) {
            const PrintedColumn& column = table.columns[index];
            const QString properties = QString(keepsWithNext ? "<w:keepNext/>" : "") +
                                       (column.numeric ? "<w:jc w:val='right'/>" : "");
            body += QString("<w:tc><w:tcPr><w:tcW %1/>%2</w:tcPr>%3</w:tc>")
                        .arg(width(column.width), ground,
                             paragraph(table.rows[row][qsizetype(index)], role, properties));
        }
        body += "</w:tr>";
    }

    bool startsPage_ = false;
};

} // namespace

QByteArray docxReport(const Report& report, const Job& job) {
    DocxPages pages;
    fillPages(pages, report, job);
    return docx::package(report, pages.body, pages.images);
}

} // namespace pesca
