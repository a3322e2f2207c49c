#include "ui/render/reports/workbook_report.h"

#include "core/common/tr.h"
#include "ui/render/reports/chart_data.h"
#include "ui/results/presentation/parameter_tables.h"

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

} // namespace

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

} // namespace pesca
