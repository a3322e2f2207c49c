#include "tests/support/support.h"

#include "app/cli/command.h"
#include "core/common/transformed.h"
#include "core/fields/field_edits.h"
#include "core/fields/field_tree.h"
#include "tests/support/calibration_samples.h"
#include "ui/render/charts/chart_export.h"
#include "ui/render/charts/chart_layout.h"
#include "ui/results/analyses.h"
#include "ui/results/examples.h"
#include "ui/results/presentation/chart_figure.h"
#include "ui/results/report/report.h"

#include <QDir>
#include <QFontMetricsF>
#include <QRegularExpression>
#include <QTransform>
#include <QXmlStreamReader>

namespace pesca::test {
namespace {

/// The lines of text that an SVG file draws, each with the box of its ink.
struct DrawnWords {
    QRectF page;
    QStringList lines;
    std::vector<QRectF> boxes;
    double smallestPoints = HUGE_VAL;

    explicit DrawnWords(const QString& path) {
        const auto numbersIn = [](QStringView text) {
            static const QRegularExpression between("[^-+.e0-9]+");
            return transformed(text.toString().split(between, Qt::SkipEmptyParts),
                               [](const QString& number) { return number.toDouble(); });
        };
        QTransform transform;
        double pointsPerUnit = 0;
        for (QXmlStreamReader svg(readFile(path)); !svg.atEnd();) {
            if (svg.readNext() != QXmlStreamReader::StartElement)
                continue;
            const QXmlStreamAttributes has = svg.attributes();
            if (has.hasAttribute("viewBox")) {
                const auto box = numbersIn(has.value("viewBox"));
                page = {0, 0, box[2], box[3]};
                pointsPerUnit = numbersIn(has.value("width"))[0] * 72 / 25.4 / page.width();
            } else if (has.hasAttribute("transform")) {
                const auto m = numbersIn(has.value("transform"));
                transform = {m[0], m[1], m[2], m[3], m[4], m[5]};
            } else if (svg.name() == u"text") {
                const int size = has.value("font-size").toInt();
                const QFontMetricsF metrics(
                    chartFont(size, has.value("font-weight").toInt() > 500));
                lines << svg.readElementText();
                // Qt rounds the ink outwards, past the start of the same line's next run.
                QRectF ink = metrics.tightBoundingRect(lines.back());
                ink.setRight(std::min(ink.right(), metrics.horizontalAdvance(lines.back())));
                ink.translate(has.value("x").toDouble(), has.value("y").toDouble());
                boxes.push_back(transform.mapRect(ink));
                smallestPoints = std::min(smallestPoints, size * pointsPerUnit);
            }
        }
    }

    void expectClear() const {
        EXPECT_GE(smallestPoints, 6.75);
        for (std::size_t one = 0; one < boxes.size(); ++one) {
            const std::string text = lines[qsizetype(one)].toStdString();
            EXPECT_TRUE(page.contains(boxes[one])) << "cut: " << text;
            for (std::size_t other = 0; other < one; ++other)
                EXPECT_FALSE(boxes[one].adjusted(0.5, 0.5, -0.5, -0.5).intersects(boxes[other]))
                    << text << " overlaps " << lines[qsizetype(other)].toStdString();
        }
    }

    void expectWhole(const QString& text) const {
        static const QRegularExpression spaces(R"([\s\x{A0}])");
        static const QRegularExpression word(R"(\p{L}+)");
        EXPECT_TRUE(lines.join("").remove(spaces).contains(QString(text).remove(spaces)))
            << "missing: " << text.toStdString();
        for (const QRegularExpressionMatch& match : word.globalMatch(text))
            EXPECT_FALSE(lines.filter(match.captured()).isEmpty())
                << "split: " << match.captured().toStdString();
    }
};

QStringList wordsOf(const Chart& chart) {
    QStringList words{chart.title, chart.caption, chart.credit};
    for (const Panel& panel : chart.panels) {
        words << panel.title << panel.x.label << panel.y.label << panel.x.categories
              << panel.y.categories << textsOf(panel.curves, &Curve::name)
              << textsOf(panel.areas, &Area::name) << textsOf(panel.guides, &Guide::name);
        for (const PlotLabel& label : panel.notes) {
            if (!isNumberLabel(label) && fitViewport(panel).contains(label.at))
                words << label.text;
        }
    }
    words.removeDuplicates();
    return words;
}

// Set PESCA_FIGURES to a folder, to look at them.
void expectLegible(const Chart& chart, const QString& name) {
    const Scratch scratch;
    for (const ChartSize& size : {ChartSize{{8.5, 7}}, defaultChartSize(chart)}) {
        const QString sized = QString("%1-%2-%3").arg(name, chart.id).arg(size.centimetres.width());
        SCOPED_TRACE(sized.toStdString());
        exportChart(chart, scratch.path("a.svg"), size);
        const DrawnWords drawn(scratch.path("a.svg"));
        drawn.expectClear();
        for (const QString& text : wordsOf(chart))
            drawn.expectWhole(text);
        const bool isTaller = drawn.page.height() / drawn.page.width() >
                              size.centimetres.height() / size.centimetres.width() + 0.01;
        EXPECT_EQ(figureWarnings(chart, size).isEmpty(), !isTaller);
        EXPECT_LT(drawn.page.height(), 2.6 * drawn.page.width()); // a column of a page
        EXPECT_FALSE(isTaller && chart.id == "frontier");
        if (const QString folder = qEnvironmentVariable("PESCA_FIGURES"); !folder.isEmpty())
            exportChart(chart, QDir(folder).filePath(sized + ".png"), {size.centimetres, 106});
    }
}

struct SmallCase {
    const char* name;
    const char* example;
    std::vector<Override> smaller;
    /// What was different when the result was pinned.
    Override pinned;
    /// Empty for all.
    QStringList studies;
};

void PrintTo(const SmallCase& small, std::ostream* stream) {
    *stream << small.name;
}

AnyScenario scenarioOf(const SmallCase& small, bool asPinned) {
    std::vector<Override> overrides = small.smaller;
    if (asPinned)
        overrides.push_back(small.pinned);
    AnyScenario scenario = loadScenario(examplePath(small.example), overrides);
    for (auto rules = entryNames(scenario, "policy").size(); rules > 0 && rules < 6; ++rules)
        scenario = withListEdit(scenario, "policy", ListEdit::Duplicate, rules % 2 == 0 ? 0 : 2);
    return scenario;
}

class EveryChart : public testing::TestWithParam<SmallCase> {};

TEST_P(EveryChart, IsLegibleInAColumnAndOnAPageInBothLanguagesPinnedOrNot) {
    const SmallCase& small = GetParam();
    ReportOrder order{scenarioOf(small, false)};
    const Baseline pinned{scenarioOf(small, true)};
    order.baseline = pinned;
    for (const Study& study : analysisOf(order.scenario).studies) {
        if (small.studies.isEmpty() || small.studies.contains(study.id))
            order.studies.push_back({study});
    }
    computeMissingResults(order, {});
    for (const Language language : {Language::Spanish, Language::English}) {
        setLanguage(language);
        for (const bool isPinned : {false, true}) {
            order.baseline = isPinned ? std::optional(pinned) : std::nullopt;
            QStringList ids;
            for (const ReportSection& section : composeReport(order).sections) {
                for (const Chart& chart : section.presentation.charts) {
                    ids << chart.figureId();
                    expectLegible(chart,
                                  QStringList{languageCode(language), isPinned ? "pinned" : "plain",
                                              small.name, section.id}
                                      .join('-'));
                }
            }
            EXPECT_GE(ids.size(), 2);
            EXPECT_EQ(ids.removeDuplicates(), 0) << "two charts would share a remembered figure";
        }
    }
}

INSTANTIATE_TEST_SUITE_P(
    Examples, EveryChart,
    testing::Values(
        SmallCase{"tradeoff",
                  "anchoveta.pesca",
                  {{"simulation.replicates", "4"}},
                  {"mortality.fraction", "0.31"}},
        SmallCase{"fitted",
                  "anchoveta-ajustada.pesca",
                  {{"simulation.replicates", "8"}},
                  {"economy.effort_cost_usd*", "1.3"},
                  {"frontier", "shock", "decision", "condition"}},
        SmallCase{"surplus", "anchoveta-1960-1971.pesca", {}, {"predator_share", "0.1"}},
        SmallCase{"stateSpace",
                  "stock-con-cruceros.pesca",
                  {},
                  {"predator_share", "0.1"},
                  {"fit", "status"}},
        SmallCase{"viability", "anchoveta-merluza.pesca", {}, {"prey.min_biomass_t*", "0.8"}},
        SmallCase{"lengths", "anchoveta-tallas.pesca", {}, {"survey.number_millions*", "0.8"}},
        SmallCase{"ages",
                  "caballa-historia.pesca",
                  {{"simulation.replicates", "2"}},
                  {"stock.natural_mortality", "0.2"}}),
    [](const auto& test) { return std::string(test.param.name); });

TEST(EveryChartOfAFit, IsLegibleInAColumnAndOnAPageInBothLanguages) {
    const Scratch scratch;
    const QString anchoveta = examplePath("anchoveta.pesca");
    const std::vector<std::pair<cli::Command, cli::Invocation>> calls{
        {cli::fitCommand(), {{"recruitment", scratch.write("r.csv", samples::recruitment)}}},
        {cli::fitCommand(), {{"price", scratch.write("p.csv", samples::fallingPrices)}}},
        {cli::fitCommand(),
         {{"growth", scratch.write("g.csv", "age,weight_g\n0.5,8\n1,18\n1.5,26\n2,33\n2.5,38\n")}}},
        {cli::fitCommand(),
         {{"cost", anchoveta},
          {{"margin", {"0.5"}}, {"mean-biomass", {"1e7"}}, {"mean-catch", {"2e6"}}}}},
        {cli::hindcastCommand(),
         {{anchoveta}, {{"catches", {scratch.write("h.csv", samples::history)}}}}},
        {cli::climateCommand(), {{dataFile("cases/index.csv")}}}};
    for (const Language language : {Language::Spanish, Language::English}) {
        setLanguage(language);
        for (const auto& [command, call] : calls) {
            const std::vector<Chart> charts = command.run(call).presentation.charts;
            EXPECT_FALSE(charts.empty());
            for (const Chart& chart : charts)
                expectLegible(chart, languageCode(language) + "-plain-" + command.name);
        }
    }
}

TEST(AxisLabel, StaysClearOfAWrappedTitleAtEveryHeight) {
    const Panel panel{.y = {"Biomasa adulta", {"millones de t"}}};
    // Two panels share one label.
    for (const std::size_t count : {1, 2}) {
        const Chart chart{.title = "Biomasa de la próxima temporada — El Niño fuerte (supuesto)",
                          .panels = std::vector(count, panel),
                          .columns = 2};
        for (int height = 150; height <= 300; ++height) {
            const std::vector<TextBlock> texts =
                layOutChart(chart, std::vector(count, Viewport{{0, 4}, {0, 12}}), {400, height},
                            Medium::Screen)
                    .texts;
            const auto title = std::ranges::find(texts, chartFont(13, true), &TextBlock::font);
            const auto label = std::ranges::find(texts, true, &TextBlock::isTurned);
            ASSERT_GT(title->lines.size(), 1);
            ASSERT_GE(label->box.top() - title->box.bottom(), 7) << count << ' ' << height;
            ASSERT_EQ(label->lines.join(' '), "Biomasa adulta (millones de t)");
        }
    }
}

TEST(Legend, OfLongNamesTakesAboutAThirdOfTheFigureAtMost) {
    Chart chart{.id = "names", .panels = {{}}};
    for (int rule = 0; rule < 8; ++rule)
        chart.panels[0].curves.push_back(
            {QString("Regla %1 del taller, con tope y con veda de juveniles en el norte").arg(rule),
             {{0, 0}, {1, double(rule)}}});
    expectLegible(chart, "long");
    const QSizeF fitted = fittedSize(chart, {{8.5, 7}}).centimetres;
    const QSize pixels = (fitted * 106 / 2.54).toSize();
    EXPECT_GT(fitted.height(), 7);
    EXPECT_LE(layOutChart(chart, {{{0, 1}, {0, 8}}}, pixels, Medium::Export).legend.height,
              0.35 * pixels.height());
}

} // namespace
} // namespace pesca::test
