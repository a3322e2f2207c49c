#include "tests/support/support.h"

#include "core/common/transformed.h"
#include "tests/support/office_files.h"
#include "ui/render/charts/chart_colors.h"
#include "ui/render/charts/chart_export.h"
#include "ui/render/reports/chart_data.h"
#include "ui/results/presentation/chart_figure.h"
#include "ui/results/presentation/chart_parts.h"

#include <QJsonDocument>

namespace pesca::test {
namespace {

Chart chartOfRules(const QStringList& names) {
    Chart chart{.id = "rules", .title = "Own", .panels = {{}}};
    for (int rule = 0; rule < names.size(); ++rule)
        chart.panels[0].curves.push_back(
            {names[rule], {{0, 0}, {1, 1.0 + rule}}, seriesStyle(rule)});
    return chart;
}

QStringList linesDrawn(const Chart& chart) {
    return textsOf(asFigure(chart).panels[0].curves, &Curve::name);
}

QString smallWith(const Scratch& scratch, const QByteArray& figure) {
    return scratch.write("a.pesca", readFile(dataFile("tradeoff/small.pesca")) +
                                        "[[figure]]\nchart = 'frontier'\n" + figure);
}

TEST(Figure, ALayerStaysOutInAnotherLanguageAndARuleInAnotherPlace) {
    const auto layers = layersOf(chartOfRules({"Cuota: 2 t", "Norte", "Sur"}), {"Norte", "Sur"});
    Chart later = chartOfRules({"Quota: 3 t", "Sur", "Norte"});
    later.figure.hidden = {layers[0].id, layers[1].id};
    EXPECT_EQ(linesDrawn(later), QStringList{"Sur"});
}

TEST(Figure, KeepsTheCautionWithoutTheCredit) {
    Chart chart = chartOfRules({"a"});
    chart.credit = "Norte · Ilustrativo";
    chart.caution = "Ilustrativo";
    chart.figure.hidden = {layer_id::credit, layer_id::title};
    EXPECT_EQ(asFigure(chart).credit, "Ilustrativo");
    EXPECT_EQ(asFigure(chart).title, "");
}

TEST(Figure, LimitsWarnOnlyWhileTheyCutWhatIsDrawn) {
    Chart chart = chartOfRules({"low", "high"});
    chart.figure.limits = {{.panel = "1", .y = {0, 1.5}}};
    EXPECT_EQ(asFigure(chart).panels[0].y.max, 1.5);
    EXPECT_CONTAINS(hiddenDataWarning(chart), "“Own” leave out");
    chart.figure.hidden = {"high"};
    EXPECT_EQ(hiddenDataWarning(chart), "");
    chart.panels[0].id = "another-quantity";
    EXPECT_EQ(asFigure(chart).panels[0].y.max, std::nullopt);
}

TEST(Figure, InGreyTwelveLinesAllDiffer) {
    Chart chart = chartOfRules(QString("a b c d e f g h i j k l").split(' '));
    chart.panels[0].heatmap = Heatmap{.columns = 2, .values = {0, 0.3, 0.6, 1}, .last = {1, 1}};
    const std::vector<Curve> lines = inGrey(chart).panels[0].curves;
    for (const Curve& line : lines)
        EXPECT_EQ(std::ranges::count_if(lines,
                                        [&](const Curve& other) {
                                            return other.style.line == line.style.line &&
                                                   other.style.dashes == line.style.dashes;
                                        }),
                  1);
    chart.figure.grey = true;
    EXPECT_TRUE(renderChart(chart, {{17, 11}, 100}).allGray());
}

TEST(Figure, IsSavedWithItsScenarioAndObeyedByCommandsAndReports) {
    const Scratch scratch;
    const QString file = smallWith(scratch, "title = '<b>Figura 2</b>'\ngrey = true\n"
                                            "width_cm = 8.5\ndpi = 254\n"
                                            "[[figure.hidden]]\nlayer = 'Cuota constante'\n");
    const AnyScenario scenario = loadScenario(file);
    EXPECT_TRUE(parseScenario(scenarioText(scenario), file) == scenario);

    EXPECT_EQ(runCli({"frontier", file, "--chart", scratch.path("a.png")}).status, 0);
    EXPECT_EQ(QImage(scratch.path("a.png")).size(), QSize(850, 700));
    EXPECT_TRUE(QImage(scratch.path("a.png")).allGray());

    runCli({"report", file, "--sections", "frontier", "--output", scratch.path("a.docx"),
            "--charts", scratch.path("all"), "--chart-format", "svg", "--lang", "es"});
    const QString svg = readTextFile(scratch.path("all/frontier.svg"));
    EXPECT_CONTAINS(svg, "&lt;b&gt;Figura 2&lt;/b&gt;</text>");
    EXPECT_CONTAINS(svg, "Escape constante");
    EXPECT_FALSE(svg.contains("Cuota constante"));
    EXPECT_CONTAINS(xmlPartOf(scratch.path("a.docx"), "word/document.xml"),
                    "cx='3060000' cy='2520000'"); // 8.5 × 7 cm
}

TEST(Figure, CommandsAndReportsSayThatItsLimitsCutData) {
    const Scratch scratch;
    const QString limits = "[[figure.limits]]\npanel = 'mean_adult_biomass_t'\ny_max = 1e8\n";
    const QString file = smallWith(scratch, limits.toUtf8());
    EXPECT_CONTAINS(runCli({"frontier", file, "--chart", scratch.path("a.svg")}).err, "leave out");
    EXPECT_FALSE(runCli({"frontier", file}).err.contains("leave out"));
    runCli({"report", file, "--sections", "frontier", "--output", scratch.path("a.docx")});
    EXPECT_CONTAINS(xmlPartOf(scratch.path("a.docx"), "word/document.xml"), "leave out");

    const QString backwards = smallWith(scratch, limits.toUtf8() + "y_min = 2e8\n");
    EXPECT_CONTAINS(inputErrorOf([&] { loadScenario(backwards); }), "figure.1.limits.1.y_max");
}

TEST(ChartData, ABackdropEndsAtTheAxes) {
    Chart chart{.panels = {{.x = {.min = 0, .max = 9}, .y = {.min = 0, .max = 5}}}};
    chart.panels[0].areas = {rectangle("Episode", {1, -1e12}, {2, 1e12}, palette::grey)};
    chart.panels[0].areas[0].setsRange = false;
    const std::vector<Cell> corner{QString("Episode (outline)"), 2.0, 5.0};
    EXPECT_TRUE(chartData(chart).rows.at(2) == corner);
}

TEST(Terminal, GetsNoControlCharacterOfAName) {
    const Scratch scratch;
    const QString name = "a\x1b[2J\u009b1m\x7f";
    const QString file = scratch.write(
        "a.pesca", readFile(dataFile("tradeoff/small.pesca"))
                           .replace("Cuota constante", R"(a\u001b[2J\u009b1m\u007f)") +
                       R"([[source]]
parameters = "p"
description = "d"
warning = "w\u001b[2J")");
    const auto expectPrintable = [](const CliRun& run) {
        for (const QChar letter : run.out + run.err)
            EXPECT_TRUE(letter == '\n' || letter.category() != QChar::Other_Control);
    };
    for (const char* command : {"frontier", "simulate", "optimize", "check"}) {
        expectPrintable(runCli({command, file}));
        expectPrintable(runCli({command, file, "--policy", "none"}));
    }
    const CliRun json = runCli({"simulate", file, "--json"});
    expectPrintable(json);
    EXPECT_CONTAINS(QJsonDocument(json.json()).toJson(), name.section('[', 1));
}

} // namespace
} // namespace pesca::test
