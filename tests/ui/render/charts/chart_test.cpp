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

TEST(PointLabels, KeepOffCurvesEachOtherAndTheEdges) {
    Panel panel{.curves = {{.points = {{0, 0.75}, {1, 0.25}}}}};
    for (const Point at : {Point{0.5, 0.5}, {0.52, 0.49}, {0.05, 0.65}, {0.98, 0.01}})
        panel.notes.push_back({"Tasa constante", at, {9, -10}, Leader::Line});
    const QRect area(0, 0, 800, 400);
    const PlacedLabels placed =
        placeLabels(panel, {{0, 1}, {0, 1}}, area, chartFont(10), chartFont(12));
    ASSERT_EQ(placed.all.size(), 4);
    EXPECT_EQ(placed.all[0].text.box.bottomLeft(), QPointF(409, 189)); // where it was asked for
    for (const PlacedLabel& label : placed.all) {
        const QRectF& box = label.text.box;
        EXPECT_TRUE(QRectF(area).contains(box));
        EXPECT_LT(label.line.length(), 20);
        EXPECT_TRUE(
            clipLine({{0, 99}, {800, 299}}, {{box.left(), box.right()}, {box.top(), box.bottom()}})
                .empty());
        for (const PlacedLabel& other : placed.all)
            EXPECT_EQ(box.intersects(other.text.box), &other == &label);
    }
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
    const QByteArray bytes = readFile(scratch.path("a.svg"));
    EXPECT_GT(bytes.count("font-family="), 0);
    EXPECT_EQ(bytes.count("font-family="), bytes.count(", sans-serif\""));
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
    ChartPlot plot(Medium::Screen);
    plot.setChart(chart, {{{0, 1}, {0, 1}}});
    EXPECT_LT(plot.toPixmap(300, 200).toImage().pixelColor(1, 1).lightness(), 100);
    EXPECT_EQ(plot.chart().panels[0].curves[0].style.color, Qt::black);
    EXPECT_EQ(renderChart(chart, {{17, 11}}), before);
    QApplication::setPalette(light);
}

} // namespace
} // namespace pesca::test
