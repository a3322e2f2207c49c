#include "ui/render/reports/pages.h"

#include "core/common/version.h"
#include "ui/render/charts/text_block.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace pesca {
namespace {

constexpr double pageBottom = paper::height - paper::margin;
constexpr double rowPadding = 2;

double lineHeight(const TextLook& look) {
    return 1.3 * look.size;
}

QStringList printedLines(const QString& text, const TextLook& look, double width) {
    return wrapLines(text, printedFont(look.size, look.bold), width * layoutUnitsPerPoint);
}

/// Lays out in points. Not QTextDocument, which would turn the charts into pixels.
class PdfPages : public Pages {
public:
    PdfPages(QIODevice& output, const Report& report) : pdf_(&output), footer_(footerText(report)) {
        pdf_.setTitle(report.title);
        pdf_.setCreator("PESCA " + programVersion());
        pdf_.setPageSize(QPageSize(QPageSize::A4));
        pdf_.setPageMargins({});
        pdf_.setResolution(72 * layoutUnitsPerPoint);
        painter_.begin(&pdf_);
        drawFooter();
    }

    void addParagraph(const QString& text, TextRole role) override {
        if (lookOf(role).keepsWithNext) {
            waiting_.emplace_back(text, role);
            return;
        }
        makeRoom(3 * lineHeight(lookOf(role)));
        drawParagraph(text, lookOf(role));
    }

    void addChart(const Chart& chart, const ChartSize& size) override {
        const QSizeF points = size.centimetres * paper::pointsPerCentimetre;
        makeRoom(points.height() + 6);
        paintChart(painter_, chart, onDevice({{paper::margin, y_ + 6}, points}), size.centimetres);
        y_ += points.height() + 10;
    }

    void addTable(const PrintedTable& table) override {
        std::vector<WrappedRow> rows;
        double opening = 0;
        for (qsizetype index = 0; index < table.rows(); ++index) {
            rows.push_back(wrapRow(table, index));
            // A short table stays on one page, and a long one starts with a few rows.
            opening += table.rows() <= 14 || index < 4 ? rows.back().height : 0;
        }
        makeRoom(std::min(opening, paper::height / 3));
        for (const WrappedRow& row : rows)
            drawRow(table, row, rows.front());
        y_ += 3;
    }

    void breakPage() override {
        pdf_.newPage();
        ++page_;
        y_ = paper::margin;
        drawFooter();
    }

private:
    struct WrappedRow {
        TextLook look;
        std::vector<QStringList> cells;
        qsizetype lines = 1;
        double height = 0;
    };

    static QRectF onDevice(const QRectF& points) {
        return {points.topLeft() * layoutUnitsPerPoint, points.size() * layoutUnitsPerPoint};
    }

    static WrappedRow wrapRow(const PrintedTable& table, qsizetype index) {
        WrappedRow row{lookOf(index == 0 ? TextRole::HeaderCell : TextRole::Cell)};
        for (const PrintedColumn& column : table.columns) {
            row.cells.push_back(
                printedLines(column.cells[index], row.look, column.width - 2 * printedCellMargin));
            if (index == 0) // the heading is on each page, so it must leave room for a row
                row.cells.back() = row.cells.back().mid(0, 20);
            row.lines = std::max(row.lines, row.cells.back().size());
        }
        row.height = double(row.lines) * lineHeight(row.look) + 2 * rowPadding;
        return row;
    }

    void drawRow(const PrintedTable& table, const WrappedRow& row, const WrappedRow& header) {
        const auto turnPageFor = [&](double height) {
            if (&row == &header || y_ + height <= pageBottom)
                return;
            breakPage();
            drawRow(table, header, header);
        };
        turnPageFor(std::min(row.height, paper::height / 3));
        fillBand(table.width(), row.height, row.look.ground);
        y_ += rowPadding;
        for (qsizetype line = 0; line < row.lines; ++line) {
            turnPageFor(lineHeight(row.look));
            double x = paper::margin;
            for (std::size_t index = 0; index < row.cells.size(); ++index) {
                const PrintedColumn& column = table.columns[index];
                drawLine(row.cells[index].value(line), row.look,
                         {x + printedCellMargin, y_, column.width - 2 * printedCellMargin, 0},
                         column.numeric ? Qt::AlignRight : Qt::AlignLeft);
                x += column.width;
            }
            y_ += lineHeight(row.look);
        }
        y_ += rowPadding - 0.4;
        fillBand(table.width(), 0.4, QColor(0xC8, 0xC8, 0xC8));
        y_ += 0.4;
    }

    void drawParagraph(const QString& text, const TextLook& look) {
        const double inset = look.ground.isValid() ? 4 : 0;
        y_ += y_ > paper::margin ? look.spaceBefore : 0;
        for (const QString& line : printedLines(text, look, paper::textWidth - 2 * inset)) {
            if (y_ + lineHeight(look) > pageBottom)
                breakPage();
            fillBand(paper::textWidth, lineHeight(look) + 0.5, look.ground);
            drawLine(line, look, {paper::margin + inset, y_, paper::textWidth, 0}, Qt::AlignLeft);
            y_ += lineHeight(look);
        }
        y_ += look.spaceAfter;
    }

    void drawLine(const QString& text, const TextLook& look, QRectF box, Qt::Alignment side) {
        box.setHeight(lineHeight(look));
        painter_.setFont(printedFont(look.size, look.bold));
        painter_.setPen(look.color);
        painter_.drawText(onDevice(box), int(side | Qt::AlignVCenter) | Qt::TextDontClip, text);
    }

    void fillBand(double width, double height, const QColor& color) {
        if (color.isValid())
            painter_.fillRect(onDevice({paper::margin, y_, width, height}), color);
    }

    /// Turns the page unless the waiting headings fit with what they head, and draws them.
    void makeRoom(double height) {
        for (const auto& [text, role] : waiting_) {
            const TextLook look = lookOf(role);
            height += look.spaceBefore + look.spaceAfter +
                      lineHeight(look) * double(printedLines(text, look, paper::textWidth).size());
        }
        if (y_ + height > pageBottom && y_ > paper::margin)
            breakPage();
        for (const auto& [text, role] : std::exchange(waiting_, {}))
            drawParagraph(text, lookOf(role));
    }

    void drawFooter() {
        const QRectF box(paper::margin, pageBottom + 16, paper::textWidth, 0);
        drawLine(footer_, lookOf(TextRole::Note), box, Qt::AlignLeft);
        drawLine(QString::number(page_), lookOf(TextRole::Note), box, Qt::AlignRight);
    }

    QPdfWriter pdf_;
    QPainter painter_;
    QString footer_;
    std::vector<std::pair<QString, TextRole>> waiting_;
    double y_ = paper::margin;
    int page_ = 1;
};

} // namespace

QByteArray pdfReport(const Report& report, const Job& job) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        PdfPages pages(buffer, report); // its end completes the file
        fillPages(pages, report, job);
    }
    return buffer.data();
}

} // namespace pesca
