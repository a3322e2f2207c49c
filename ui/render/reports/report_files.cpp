#include "ui/render/reports/report_files.h"

#include "core/common/tr.h"
#include "core/fields/field_edits.h"
#include "core/io/files.h"
#include "core/io/workbook_export.h"
#include "ui/render/reports/chart_data.h"
#include "ui/render/reports/pages.h"
#include "ui/render/reports/workbook_report.h"

#include <QDir>
#include <QRegularExpression>

namespace pesca {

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
