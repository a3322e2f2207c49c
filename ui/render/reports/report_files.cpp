#include "ui/render/reports/report_files.h"

#include "core/common/tr.h"
#include "core/fields/field_edits.h"
#include "core/io/files.h"
#include "core/io/workbook_export.h"
#include "ui/render/reports/chart_data.h"
#include "ui/render/reports/pages.h"
#include "ui/results/presentation/parameter_tables.h"

#include <QDir>
#include <QRegularExpression>

namespace pesca {
namespace {

ResultTable summarySheet(const Report& report) {
    ResultTable summary{.id = "summary",
                        .title = Tr::tr("Summary"),
                        .columns = {{Tr::tr("Report")}, {report.title}}};
    for (const ReportFact& fact : report.facts)
        summary.rows.push_back({fact.name, fact.value});
    if (const QString& notes = report.scenario.about().notes; !notes.isEmpty())
        summary.rows.push_back({Tr::tr("Notes"), notes});
    for (const ReportSection& section : report.sections) {
        Presentation shown = section.presentation;
        for (const Note& note : std::exchange(shown.notes, {}))
            shown.notes << Note{note.grade, note.text}; // the reader has no field to go to
        for (const QString& warning : shown.notes.warnings().texts())
            summary.rows.push_back({section.title, Tr::tr("Warning: %1").arg(warning)});
        for (const QString& line : shown.lines())
            summary.rows.push_back({section.title, line.trimmed()});
    }
    return summary;
}

// A summary, a sheet per table, the data behind each chart, and the parameters.
std::vector<ResultTable> sheetsOf(const Report& report) {
    std::vector<ResultTable> sheets{summarySheet(report)};
    for (const ReportSection& section : report.sections) {
        std::ranges::copy(section.presentation.tables, std::back_inserter(sheets));
        std::ranges::transform(section.presentation.charts, std::back_inserter(sheets), chartData);
    }
    std::ranges::move(parameterTables(report.scenario, ParameterForm::Sheet),
                      std::back_inserter(sheets));
    for (ResultTable& sheet : sheets)
        sheet.exportNote = sheet.exportNote.isEmpty() ? report.caution : sheet.exportNote;
    return sheets;
}

} // namespace

void writeReport(const Report& report, const QString& path, const Job& job) {
    const QString extension = QFileInfo(path).suffix().toLower();
    if (extension == "xlsx")
        writeWorkbook(path, sheetsOf(report));
    else
        writeFile(path, extension == "docx" ? docxReport(report, job) : pdfReport(report, job));
}

QStringList chartPaths(const Report& report, const QString& folder, const QString& extension) {
    static const QRegularExpression unsafe(R"([^\w-]+)");
    QStringList names;
    QStringList paths;
    for (const ReportSection& section : report.sections) {
        for (const Chart& chart : section.presentation.charts) {
            QString name = chart.id.startsWith(section.id) ? chart.id : section.id + '-' + chart.id;
            names << uniqueName(name.replace(unsafe, "-"), names);
            paths << QDir(folder).filePath(names.back() + '.' + extension);
        }
    }
    return paths;
}

Notes writeCharts(const Report& report, const QString& folder, const QString& extension,
                  const Job& job, const std::function<ChartSize(const Chart&)>& sizeOf) {
    QDir().mkpath(folder);
    const QStringList paths = chartPaths(report, folder, extension);
    qsizetype done = 0;
    Notes warnings;
    for (const ReportSection& section : report.sections) {
        for (const Chart& chart : section.presentation.charts) {
            const ChartSize size = sizeOf(chart);
            exportChart(chart, paths[done++], size, job);
            warnings << figureWarnings(chart, size);
            job.report(double(done) / double(paths.size()));
        }
    }
    return warnings;
}

} // namespace pesca
