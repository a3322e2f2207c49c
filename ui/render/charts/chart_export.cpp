#include "ui/render/charts/chart_export.h"

#include "core/common/errors.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/io/files.h"
#include "ui/render/charts/chart_colors.h"
#include "ui/render/charts/chart_plot.h"
#include "ui/results/presentation/chart_figure.h"

#include <QBuffer>
#include <QLibraryInfo>
#include <QPdfWriter>
#include <QPicture>
#include <QRegularExpression>
#include <QSvgGenerator>
#include <QThread>
#include <QVersionNumber>

#include <future>

namespace pesca {
namespace {

constexpr double centimetresPerInch = 2.54;
// Charts are laid out at this density, so that their smallest text, of 10 pixels, prints at 6.8
// points.
constexpr double layoutDpi = 106;

// A large image takes seconds to encode, and the encoder gives up once a write fails.
class CancellableBuffer : public QBuffer {
public:
    explicit CancellableBuffer(const Job& job) : job_(job) {}

private:
    qint64 writeData(const char* bytes, qint64 count) override {
        try {
            job_.throwIfCancelled();
        } catch (const Cancelled&) {
            return -1;
        }
        return QBuffer::writeData(bytes, count);
    }

    const Job& job_;
};

QSize sizeInPixels(QSizeF centimetres, double dpi) {
    return (centimetres * dpi / centimetresPerInch).toSize();
}

std::vector<Viewport> viewportsOf(const Chart& chart) {
    return transformed(chart.panels, [](const Panel& panel) { return fitViewport(panel); });
}

void drawChart(QPaintDevice& device, const Chart& chart, QSizeF centimetres, double scale) {
    // A plot is a widget, so another thread waits while the GUI thread draws it.
    if (QThread::currentThread() != qApp->thread()) {
        std::packaged_task<void()> draw([&] { drawChart(device, chart, centimetres, scale); });
        QMetaObject::invokeMethod(
            qApp, [&] { draw(); }, Qt::BlockingQueuedConnection);
        return draw.get_future().get();
    }
    const Chart drawn = asFigure(chart);
    const QSize size = sizeInPixels(centimetres, layoutDpi);
    ChartPlot plot(Medium::Export);
    plot.setChart(chart.figure.grey ? inGrey(drawn) : drawn, viewportsOf(drawn));
    QCPPainter painter;
    if (!painter.begin(&device))
        throw Failure(Tr::tr("The chart could not be drawn at this size. Choose a smaller one."));
    painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic |
                     QCPPainter::pmNoCaching);
    painter.scale(scale, scale);
    plot.toPainter(&painter, size.width(), size.height());
}

QByteArray svgOf(const Chart& chart, const ChartSize& size) {
    QBuffer output;
    QSvgGenerator svg;
    svg.setOutputDevice(&output);
    svg.setResolution(int(layoutDpi));
    svg.setSize(sizeInPixels(size.centimetres, layoutDpi));
    svg.setViewBox(QRect(QPoint(), svg.size()));
    // Before 6.5, Qt writes these two as they are.
    const auto escaped = [](const QString& text) {
        return QLibraryInfo::version() < QVersionNumber(6, 5) ? text.toHtmlEscaped() : text;
    };
    const Chart drawn = asFigure(chart);
    svg.setTitle(escaped(drawn.title));
    svg.setDescription(escaped(drawn.credit));
    drawChart(svg, chart, size.centimetres, 1);
    // XML cannot hold these characters, and Qt writes them all the same.
    static const QRegularExpression forbidden(R"([\x00-\x08\x0B\x0C\x0E-\x1F\x{FFFE}\x{FFFF}])");
    // Qt names a font that the reader's computer may lack, and no other.
    static const QRegularExpression family(R"(\bfont-family="[^"]*)");
    const QString families = QString("font-family=\"'%1', Arial, sans-serif")
                                 .arg(QFontInfo(chartFont(10)).family().toHtmlEscaped());
    return QString::fromUtf8(output.data())
        .replace(forbidden, " ")
        .replace(family, families)
        .toUtf8();
}

void writePdf(QIODevice& output, const Chart& chart, const ChartSize& size) {
    QPdfWriter pdf(&output);
    pdf.setTitle(asFigure(chart).title);
    pdf.setCreator("PESCA");
    pdf.setPageSize(
        QPageSize(size.centimetres * 10, QPageSize::Millimeter, {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    drawChart(pdf, chart, size.centimetres, pdf.resolution() / layoutDpi);
}

} // namespace

ChartSize defaultChartSize(const Chart& chart) {
    const int rows = (int(chart.panels.size()) + chart.columns - 1) / chart.columns;
    const Figure& figure = chart.figure;
    const double width = figure.widthCm.value_or(17);
    const double usualHeight = width < 12 ? 7 : std::clamp(3.0 + 4.5 * rows, 11.0, 22.0);
    const ChartSize size{{width, figure.heightCm.value_or(usualHeight)},
                         figure.dpi.value_or(ChartSize().dpi)};
    return figure.heightCm ? size : fittedSize(chart, size);
}

ChartSize fittedSize(const Chart& chart, ChartSize size) {
    constexpr double stepCm = 0.5;
    const Chart drawn = asFigure(chart);
    const std::vector<Viewport> viewports = viewportsOf(drawn);
    while (size.centimetres.height() + stepCm <= Figure::heightsCm.max &&
           layOutChart(drawn, viewports, sizeInPixels(size.centimetres, layoutDpi), Medium::Export)
               .isTooShort)
        size.centimetres.rheight() += stepCm;
    return size;
}

Notes figureWarnings(const Chart& chart, const ChartSize& size) {
    Notes notes;
    notes << hiddenDataWarning(chart);
    if (const QSizeF fitted = fittedSize(chart, size).centimetres; fitted != size.centimetres)
        notes << Tr::tr("The figure “%1” is %2 cm tall, so that its labels stay legible. It needs "
                        "less if it is wider, or has fewer layers.")
                     .arg(chart.title, formatNumber(fitted.height()));
    return notes;
}

QImage renderChart(const Chart& chart, const ChartSize& size) {
    const QSizeF centimetres = fittedSize(chart, size).centimetres;
    QImage image(sizeInPixels(centimetres, size.dpi), QImage::Format_RGB32);
    image.fill(Qt::white);
    drawChart(image, chart, centimetres, size.dpi / layoutDpi);
    const int dotsPerMetre = qRound(size.dpi * 100 / centimetresPerInch);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return image;
}

void paintChart(QPainter& painter, const Chart& chart, const QRectF& target, QSizeF centimetres) {
    // QCustomPlot draws only with a painter of its own, so its strokes are recorded and replayed.
    QPicture picture;
    drawChart(picture, chart, centimetres, 1);
    const double replayScale = double(painter.device()->logicalDpiX()) / picture.logicalDpiX();
    const double scale =
        target.width() / sizeInPixels(centimetres, layoutDpi).width() / replayScale;
    painter.save();
    painter.translate(target.topLeft());
    painter.scale(scale, scale);
    painter.drawPicture(0, 0, picture);
    painter.restore();
}

void exportChart(const Chart& chart, const QString& path, const ChartSize& size, const Job& job) {
    CancellableBuffer buffer(job);
    buffer.open(QIODevice::WriteOnly);
    const QString extension = QFileInfo(path).suffix().toLower();
    bool drawn = true;
    if (extension == "svg")
        buffer.write(svgOf(chart, fittedSize(chart, size)));
    else if (extension == "pdf")
        writePdf(buffer, chart, fittedSize(chart, size));
    else
        drawn = extension == "png" && renderChart(chart, size).save(&buffer, "PNG");
    job.throwIfCancelled();
    if (!drawn)
        throw Failure(Tr::tr("%1: a chart is saved as .png, .svg or .pdf.").arg(displayPath(path)));
    writeFile(path, buffer.data());
}

QStringList chartExtensions() {
    return {"png", "svg", "pdf"};
}

} // namespace pesca
