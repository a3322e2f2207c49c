#include "core/fields/field_edits.h"
#include "core/fields/field_tree.h"
#include "tests/support/office_files.h"
#include "ui/render/reports/chart_data.h"
#include "ui/render/reports/pages.h"
#include "ui/render/reports/report_files.h"
#include "ui/results/analyses.h"
#include "ui/results/examples.h"
#include "ui/results/presentation/parameter_tables.h"

namespace pesca::test {
namespace {

AnyScenario anchoveta() {
    return loadScenario(examplePath("anchoveta.pesca"));
}

Presentation samplePresentation() {
    const Panel panel{.x = {"Biomass", units::millionTonnes()},
                      .y = {"Profit", units::millionUsd()},
                      .guides = {{"Limit", Qt::Vertical, 4e6}},
                      .curves = {{"=1+1", {{1e6, 2e6}, {NAN, NAN}, {3e6, 4e6}}}}};
    return {.findings = {"<b>Bold</b> & %1 stay text."},
            .charts = {{"lines", "Lines", {panel}}, {"more", "More", {panel}}},
            .tables = {{"figures", "Figures", {{"Name"}, {"Value"}}, {{QString("<i>"), 1.5}}}}};
}

ReportOrder sampleOrder() {
    const Study works{"works", "Works",
                      [](const StudyRequest&) { return presentedBy(samplePresentation); }};
    const Study fails{"fails", "Fails", [](const StudyRequest&) -> StudyResultPointer {
                          throw Failure("The fit did not converge.");
                      }};
    return {.scenario = withField(anchoveta(), "title", QString("=1+1 <b>'\x02")),
            .studies = {{fails}, {works}}};
}

Report reportOf(ReportOrder order) {
    computeMissingResults(order, {});
    return composeReport(order);
}

TEST(Report, SaysWhichStudyFailedAndGoesOn) {
    const Report report = reportOf(sampleOrder());
    ASSERT_EQ(report.sections.size(), 2U);
    EXPECT_CONTAINS(report.sections[0].presentation.notes.texts().join(' '), "did not converge");
    EXPECT_EQ(report.sections[1].presentation.charts.size(), 2U);
}

TEST(Report, ReusesAKnownResultAndLeavesOutWhatIsOmitted) {
    ReportOrder order = sampleOrder();
    order.studies[0].result = presentedBy(samplePresentation);
    order.studies[0].omittedCharts = {"lines"};
    order.studies[0].omittedTables = {"figures"};
    const Presentation shown = reportOf(order).sections[0].presentation;
    EXPECT_TRUE(shown.notes.isEmpty());
    EXPECT_TRUE(shown.tables.empty());
    ASSERT_EQ(shown.charts.size(), 1U);
    EXPECT_EQ(shown.charts[0].id, "more");
}

TEST(Report, StopsWhenCancelled) {
    ReportOrder order = sampleOrder();
    std::stop_source stop;
    stop.request_stop();
    EXPECT_THROW(computeMissingResults(order, Job(1, stop.get_token())), Cancelled);
}

TEST(Report, DocxHoldsFindingsChartsParametersVersionAndSeedAsText) {
    const Scratch scratch;
    const QString path = scratch.path("informe.docx");
    writeReport(reportOf(sampleOrder()), path);
    for (const QString& part : partsOf(path).filter(QRegularExpression("xml$|rels$")))
        xmlPartOf(path, part);
    EXPECT_EQ(partsOf(path).filter(".png").size(), 2);
    const QString body = xmlPartOf(path, "word/document.xml");
    for (const char* text : {"&lt;b&gt;Bold&lt;/b&gt; &amp; %1 stay", ">&lt;i&gt;<", "PESCA 3.",
                             "Random seed: 1", "Ford slope, ρ", ">0.817<", "not an official"})
        EXPECT_CONTAINS(body, text);
}

TEST(Report, WorkbookHasASheetPerTableAndChart) {
    const Scratch scratch;
    writeReport(reportOf(sampleOrder()), scratch.path("a.xlsx"));
    const QString book = xmlPartOf(scratch.path("a.xlsx"), "xl/workbook.xml");
    for (const char* sheet : {"Summary", "Figures", "Chart Lines", "Chart More", "Parameters"})
        EXPECT_CONTAINS(book, QString("name='%1'").arg(sheet));
}

TEST(Report, PdfGrowsByPagesForLongNotesAndCells) {
    const Scratch scratch;
    const auto pagesOf = [&](const ReportOrder& order) {
        writeReport(reportOf(order), scratch.path("a.pdf"));
        return readFile(scratch.path("a.pdf")).count("/Type /Page\n");
    };
    ReportOrder order = sampleOrder();
    const qsizetype usual = pagesOf(order);
    EXPECT_GE(usual, 3);
    const QString lines = QString("a line\n").repeated(150);
    order.scenario = withFields(order.scenario, {{"notes", lines}, {"policy.1.name", lines}});
    EXPECT_GE(pagesOf(order), usual + 4);
}

TEST(Report, ListsEveryStoredParameterOfEveryExample) {
    for (const Analysis& analysis : allAnalyses()) {
        for (const Example& example : analysis.examples) {
            const AnyScenario scenario = loadScenario(examplePath(example.fileName));
            const ResultTable table = parameterTables(scenario, ParameterForm::Sheet).front();
            QStringList listed{"title", "notes"};
            for (const std::vector<Cell>& row : table.rows)
                listed << std::get<QString>(row.back());
            for (const FieldGroup& group : describeFields(scenario).groups) {
                const auto isInRecord = [&](const Field& field) {
                    return group.spec.isRecord ||
                           std::ranges::any_of(group.groups, [&](const FieldGroup& inner) {
                               return inner.spec.isRecord && inner.findField(field.path) != nullptr;
                           });
                };
                for (const Field& field : group.allFields())
                    EXPECT_EQ(listed.contains(field.path),
                              field.spec.scope != Scope::WindowOnly && !isInRecord(field))
                        << field.path.toStdString();
            }
        }
    }
}

TEST(Report, ChartDataHasEachPointUnderItsAxis) {
    const ResultTable data = chartData(samplePresentation().charts.front());
    ASSERT_EQ(data.columns.size(), 3U);
    EXPECT_EQ(data.columns[2].unit.heading(data.columns[2].label), "Profit (million US$)");
    const std::vector<std::vector<Cell>> expected{
        {QString("=1+1"), 1e6, 2e6}, {QString("=1+1"), 3e6, 4e6}, {QString("Limit"), 4e6, {}}};
    EXPECT_TRUE(data.rows == expected);
}

TEST(Report, AWideTableIsSplitWithoutLosingAColumn) {
    ResultTable table{.columns = {{"Policy"}}, .rows = {{QString("Adaptive")}}};
    QStringList headings;
    for (int column = 0; column < 30; ++column) {
        headings << "Indicator" + QString::number(column);
        table.columns.push_back({headings.back()});
        table.rows[0].emplace_back(1234.0);
    }
    QStringList printed;
    for (const PrintedTable& part : fitToPage(table)) {
        EXPECT_EQ(part.columns[0].cells[1], "Adaptive");
        for (std::size_t index = 1; index < part.columns.size(); ++index)
            printed << part.columns[index].cells[0];
        for (const PrintedColumn& column : part.columns)
            EXPECT_GT(column.width, 25);
        EXPECT_LE(part.width(), paper::textWidth + 1e-6);
    }
    EXPECT_EQ(printed, headings);
}

} // namespace
} // namespace pesca::test
