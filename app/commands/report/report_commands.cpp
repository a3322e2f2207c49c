#include "app/cli/command.h"

#include "app/cli/output_files.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/fields/field_tree.h"
#include "core/io/files.h"
#include "ui/render/reports/report_files.h"
#include "ui/results/analyses.h"
#include "ui/results/report/brief.h"

#include <QFileInfo>

namespace pesca::cli {
namespace {

QStringList commaList(const Invocation& call, const QString& option) {
    return call.values(option).join(',').remove(' ').split(',', Qt::SkipEmptyParts);
}

void checkReportTargets(const Invocation& call) {
    if (!call.has("output") && !call.has("charts"))
        throw InputError(
            Tr::tr("Name the report with --output, as in --output report.pdf, or a folder for its "
                   "charts with --charts."));
    if (call.has("chart-format") && call.has("charts"))
        requireAmong("chart-format", {call.text("chart-format")}, chartExtensions());
}

ReportOrder orderOf(const Invocation& call) {
    ReportOrder order{call.anyScenario()};
    call.refuseUnitSlips(order.scenario);
    if (!call.has("set"))
        order.fileName = QFileInfo(call.file()).fileName();
    if (const QStringList names = environmentNames(order.scenario); !names.isEmpty())
        order.environment = call.environment(names).value_or(0);
    return order;
}

void addComparisonAndStudies(const Invocation& call, ReportOrder& order) {
    if (call.has("compare")) {
        order.baseline = loadBaseline(call.text("compare"), order.scenario);
        order.baseline->showsAllRules = true;
        call.onFile(call.text("compare")).refuseOverwritingTablesOf(order.baseline->scenario);
    }
    const QStringList wanted = commaList(call, "sections");
    QStringList ids{"all"};
    for (const Study& study : analysisOf(order.scenario).studies) {
        ids << study.id;
        if (wanted.isEmpty() ? !study.onRequest
                             : wanted.contains("all") || wanted.contains(study.id))
            order.studies.push_back({study});
    }
    requireAmong("sections", wanted, ids);
}

// The ids of charts and tables are known only once there are results.
void applyOmissions(const Invocation& call, ReportOrder& order) {
    const QStringList omitted = commaList(call, "omit");
    if (omitted.isEmpty())
        return;
    QStringList ids;
    for (ReportedStudy& reported : order.studies) {
        const Presentation shown = reported.result ? reported.result->present() : Presentation();
        ids << textsOf(shown.charts, &Chart::id) << textsOf(shown.tables, &ResultTable::id);
        reported.omittedCharts = reported.omittedTables = {omitted.begin(), omitted.end()};
    }
    ids.removeDuplicates();
    requireAmong("omit", omitted, ids);
}

QJsonObject sectionJson(const ReportSection& section) {
    return {{"id", section.id},
            {"charts", toJsonArray(section.presentation.charts, &Chart::id)},
            {"tables", toJsonArray(section.presentation.tables, &ResultTable::id)}};
}

Report fullReport(const Invocation& call) {
    ReportOrder order = orderOf(call);
    addComparisonAndStudies(call, order);
    computeMissingResults(order, call.job);
    if (std::ranges::none_of(order.studies, [](const auto& study) { return bool(study.result); }) &&
        !order.studies.empty())
        std::rethrow_exception(order.studies.front().failure);
    applyOmissions(call, order);
    return composeReport(order);
}

Report brief(const Invocation& call) {
    call.scenario<tradeoff::Scenario>(); // refuses any other kind
    call.refuseBoth("brief", "compare");
    if (call.text("output").endsWith(".xlsx", Qt::CaseInsensitive))
        throw InputError(Tr::tr("The brief is a PDF or a DOCX."), {.option = "--output"});
    return composeBrief(orderOf(call), std::make_shared<tradeoff::Session>(), call.job);
}

Output runReport(const Invocation& call) {
    checkReportTargets(call);
    Report report = call.has("brief") ? brief(call) : fullReport(call);
    for (ReportSection& section : report.sections)
        section.presentation.notes << *call.forced;

    Output output{.about = report.scenario.about()};
    QStringList files;
    if (call.has("output")) {
        writeReport(report, call.text("output"));
        files << call.text("output");
    }
    if (call.has("charts")) {
        const QString extension = call.has("chart-format") ? call.text("chart-format") : "png";
        output.presentation.notes << writeCharts(
            report, call.text("charts"), extension, {}, [&](const Chart& chart) {
                return chosenSize(call, defaultChartSize(chart), extension);
            });
        files << chartPaths(report, call.text("charts"), extension);
    }
    for (const ReportSection& section : report.sections)
        output.presentation.notes << section.presentation.notes.warnings();
    for (const QString& file : files)
        output.presentation.findings << Tr::tr("Saved %1.").arg(displayPath(file));
    output.json = {{"files", QJsonArray::fromStringList(files)},
                   {"sections", toJsonArray(report.sections, sectionJson)}};
    return output;
}

} // namespace

Command reportCommand() {
    return {
        .name = "report",
        .operands = {"FILE"},
        .summary = Tr::tr("Write a report of any kind of scenario, or all its charts."),
        .options =
            {{"output", "OUT.pdf|.docx|.xlsx", Tr::tr("The report to write.")},
             {"brief",
              {},
              Tr::tr(
                  "Write the two-page brief on which rule to adopt, in place of the full report.")},
             {"sections", "ID,ID|all",
              Tr::tr("The studies to include; by default, all but the slow ones.")},
             {"omit", "ID,ID", Tr::tr("Charts and tables to leave out. --json lists their ids.")},
             {"compare", "OTHER.pesca", Tr::tr("Show a second scenario on the same charts.")},
             {"charts", "FOLDER", Tr::tr("Write every chart into this folder.")},
             {"chart-format", "png|svg|pdf", Tr::tr("The format for --charts; png by default.")}},
        .run = runReport,
        .draws = true};
}

} // namespace pesca::cli
