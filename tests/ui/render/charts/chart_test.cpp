#include "tests/support/support.h"

#include "ui/render/charts/chart_export.h"
#include "ui/results/presentation/chart_geometry.h"
#include "ui/results/presentation/chart_parts.h"

#include "ui/render/charts/chart_plot.h"
#include <QXmlStreamReader>

namespace pesca::test {
namespace {

Chart zoomedLine() {
    return {
        .id = "line",
        .title = "<b>Año</b> & más",
        .panels = {{.x = {"Biomasa", units::millionTonnes(), 4e6, 6e6},
                    .y = {.min = 0, .max = 1},
                    .curves = {{"=1+1", {{-1e8, 0.5}, {5e6, 0.5}, {5e6, 90}}, seriesStyle(0)}}}},
        .credit = "Ilustrativo"};
}

TEST(ChartGeometry, LinesAreCutAtTheAxes) {
    const std::vector<Point> clipped =
        clipLine({{-1, 0.5}, {0.5, 0.5}, {0.5, 3}, {0.75, 3}, {0.75, 0}}, {{0, 1}, {0, 1}});
    ASSERT_EQ(clipped.size(), 6);
    EXPECT_NEAR(clipped[0].x, 0, 1e-15);
    EXPECT_DOUBLE_EQ(clipped[2].y, 1);
    EXPECT_TRUE(std::isnan(clipped[3].x));
    EXPECT_DOUBLE_EQ(clipped[4].y, 1);
}

TEST(ChartGeometry, AxesHoldStillUntilTheDataLeaveThem) {
    const auto reaching = [](double top) {
        return Panel{.y = {.includesZero = true}, .curves = {{.points = {{0, 0}, {1, top}}}}};
    };
    const Viewport first = fitViewport(reaching(100));
    EXPECT_EQ(fitViewport(reaching(103), first).y.high, first.y.high);
    EXPECT_EQ(fitViewport(reaching(95), first).y.high, first.y.high);
    EXPECT_GT(fitViewport(reaching(120), first).y.high, 120);
    EXPECT_LT(fitViewport(reaching(50), first).y.high, 60);
}

TEST(ChartGeometry, LabelsKeepOffCurvesEachOtherAndTheEdges) {
    Panel panel{.x = {.min = 0, .max = 1},
                .y = {.min = 0, .max = 1},
                .curves = {{.points = {{0, 0.75}, {1, 0.25}}}}};
    const auto sideAt = [&](Point at) {
        addClearLabel(panel, "Tasa constante", at);
        const Point offset = panel.notes.back().offset;
        return std::string(offset.y < 0 ? "upper " : "lower ") + (offset.x < 0 ? "left" : "right");
    };
    EXPECT_EQ(sideAt({0.5, 0.5}), "upper right");
    EXPECT_EQ(sideAt({0.52, 0.49}), "lower left");
    EXPECT_EQ(sideAt({0.05, 0.65}), "lower right");
    EXPECT_EQ(sideAt({0.98, 0.01}), "upper left");
}

TEST(ChartExport, AnSvgKeepsTextAsTextAndLinesWithinThePage) {
    const Scratch scratch;
    exportChart(zoomedLine(), scratch.path("a.svg"), {{12, 8}});
    QXmlStreamReader svg(readFile(scratch.path("a.svg")));
    QString words;
    int lines = 0;
    while (!svg.atEnd()) {
        svg.readNext();
        words += svg.text();
        if (!svg.isStartElement() || svg.name() != u"polyline")
            continue;
        ++lines;
        for (const QString& number :
             svg.attributes().value("points").toString().replace(',', ' ').split(
                 ' ', Qt::SkipEmptyParts))
            EXPECT_TRUE(number.toDouble() >= 0 && number.toDouble() < 502) << number.toStdString();
    }
    EXPECT_FALSE(svg.hasError()) << svg.errorString().toStdString();
    EXPECT_GT(lines, 0);
    for (const char* text : {"<b>Año</b> & más", "=1+1", "Biomasa (million t)", "Ilustrativo"})
        EXPECT_CONTAINS(words, text);
}

TEST(ChartExport, APngHasTheSizeAndResolutionAskedFor) {
    const Scratch scratch;
    exportChart(zoomedLine(), scratch.path("a.PNG"), {{10.16, 7.62}, 200});
    const QImage image(scratch.path("a.PNG"));
    EXPECT_EQ(image.size(), QSize(800, 600));
    EXPECT_EQ(image.dotsPerMeterX(), 7874);
    EXPECT_FALSE(image.allGray());
    exportChart(zoomedLine(), scratch.path("a.pdf"), {{12, 8}});
    EXPECT_TRUE(readFile(scratch.path("a.pdf")).startsWith("%PDF"));
}

TEST(ChartExport, AnSvgIsWellFormedWhateverItsTextsHold) {
    const test::Scratch scratch;
    exportChart({.title = "a\x01"
                          "b",
                 .panels = {{.curves = {{"c\x1b", {{0, 0}, {1, 1}}}}}},
                 .credit = "\x07"},
                scratch.path("a.svg"), {{17, 11}});
    QXmlStreamReader xml(readFile(scratch.path("a.svg")));
    while (!xml.atEnd())
        xml.readNext();
    EXPECT_FALSE(xml.hasError());
}

TEST(ChartExport, StaysLightUnderADarkPaletteWhileTheScreenFollowsIt) {
    const QPalette light = QApplication::palette();
    const Chart chart{.panels = {{.curves = {{"a", {{0, 0}, {1, 1}}}}}}};
    const QImage before = renderChart(chart, {{17, 11}});
    QApplication::setPalette(QPalette(QColor(50, 50, 50)));
    ChartPlot plot(ChartPlot::Medium::Screen);
    plot.setChart(chart, {{{0, 1}, {0, 1}}});
    EXPECT_LT(plot.toPixmap(300, 200).toImage().pixelColor(1, 1).lightness(), 100);
    EXPECT_EQ(plot.chart().panels[0].curves[0].style.color, Qt::black);
    EXPECT_EQ(renderChart(chart, {{17, 11}}), before);
    QApplication::setPalette(light);
}

} // namespace
} // namespace pesca::test
