#include "ui/render/reports/pages.h"

#include "core/common/tr.h"
#include "core/common/version.h"
#include "ui/results/presentation/parameter_tables.h"

namespace pesca {
namespace {

// More rows of results than this are for a spreadsheet, not for reading.
constexpr unsigned mostResultRows = 120;

void addNumberedTable(Pages& pages, const ResultTable& table, int number) {
    const QString caption = Tr::tr("Table %1. %2").arg(QString::number(number), table.title);
    bool first = true;
    for (const PrintedTable& part : fitToPage(table)) {
        pages.addText(first ? caption : Tr::tr("%1 (continued)").arg(caption), TextRole::Caption);
        pages.addTable(part);
        first = false;
    }
    pages.addText(table.noteWithKey(), TextRole::Note);
}

void addNotes(Pages& pages, const Notes& notes, TextRole role) {
    for (const QString& text : notes.texts())
        pages.addText(text, role);
}

void addCaptioned(Pages& pages, const ResultTable& table) {
    if (table.rows.empty())
        return;
    pages.addText(table.title, TextRole::Caption);
    for (const PrintedTable& part : fitToPage(table))
        pages.addTable(part);
}

ResultTable tableOf(const Answer& answer) {
    ResultTable table{.title = answer.subject};
    table.addColumn({Tr::tr("Quantity")}, answer.figures, &KeyFigure::label);
    table.addColumn({Tr::tr("Value")}, answer.figures, &KeyFigure::amountText);
    table.addColumn({Tr::tr("Remarks")}, answer.figures, &KeyFigure::remarks);
    return table;
}

void addLargeFigures(Pages& pages, const Answer& answer) {
    pages.addText(answer.subject, TextRole::Caption);
    for (const KeyFigure& figure : answer.figures) {
        pages.addText(figure.label + ": " + figure.amountText(), TextRole::Figure);
        if (figure.verdict.judgement == Judgement::Bad && !figure.remarks().isEmpty())
            pages.addText("▲ " + figure.remarks(), TextRole::Warning);
        else
            pages.addText(figure.remarks(), TextRole::Note);
    }
}

// A figure that is too large for the page is laid out again within it.
void addFigure(Pages& pages, const Chart& chart, ChartSize size) {
    constexpr QSizeF pageCm(17, 24);
    size.centimetres = size.centimetres.boundedTo(pageCm);
    pages.addChart(chart, fittedSize(chart, size));
}

// The answer, its main chart and any inputs come before all else.
void addSummary(Pages& pages, const Presentation& shown, const ResultTable& inputs) {
    if (!shown.answers.empty())
        addLargeFigures(pages, shown.answers.front());
    pages.addText(shown.findings.join(' '), TextRole::Body);
    addNotes(pages, shown.notes.warnings(), TextRole::Warning);
    if (!shown.charts.empty()) {
        constexpr double besideInputs = 0.72; // of its height, so that they share the page
        ChartSize size = defaultChartSize(shown.charts.front());
        const Figure& figure = shown.charts.front().figure;
        if (!inputs.rows.empty() && !figure.widthCm && !figure.heightCm)
            size.centimetres.rheight() *= besideInputs;
        addFigure(pages, shown.charts.front(), size);
    }
    addCaptioned(pages, inputs);
    for (std::size_t index = 1; index < shown.answers.size(); ++index)
        addCaptioned(pages, tableOf(shown.answers[index]));
    addNotes(pages, shown.notes.ofGrade(Grade::Information), TextRole::Note);
}

void addResultTable(Pages& pages, const ResultTable& table, int& tables) {
    if (table.rows.size() <= mostResultRows)
        addNumberedTable(pages, table, ++tables);
    else
        pages.addText(Tr::tr("The table “%1” has %2 rows, and is only in the xlsx report.")
                          .arg(table.title, QString::number(table.rows.size())),
                      TextRole::Note);
}

void addBriefSection(Pages& pages, const ReportSection& section) {
    constexpr double chartHeightCm = 5;
    const Presentation& shown = section.presentation;
    pages.addText(section.title, TextRole::Heading);
    for (const Answer& answer : shown.answers)
        pages.addText(answer.subject, TextRole::Figure);
    for (const QString& paragraph : shown.findings)
        pages.addText(paragraph, TextRole::Body);
    pages.addText(shown.notes.warnings().texts().mid(0, 2).join(' '), TextRole::Warning);
    for (const Chart& chart : shown.charts)
        addFigure(pages, chart, {{17, chartHeightCm}});
    for (const ResultTable& table : shown.tables) {
        addCaptioned(pages, table);
        pages.addText(table.note, TextRole::Note);
    }
    addNotes(pages, shown.notes.ofGrade(Grade::Information), TextRole::Note);
}

void addBrief(Pages& pages, const Report& report, const Job& job) {
    for (const ReportSection& section : report.sections) {
        job.throwIfCancelled();
        addBriefSection(pages, section);
        if (&section != &report.sections.front())
            continue;
        pages.addText('\n' + Tr::tr("Name and signature:") + ' ' + QString(45, '_'),
                      TextRole::Body);
        pages.breakPage();
    }
}

} // namespace

TextLook lookOf(TextRole role) {
    const QColor navy(0x00, 0x4B, 0x75);
    // In the order of TextRole.
    static const std::vector<TextLook> looks{
        {"Title", 19, true, navy, {}, 0, 8},
        {"heading 1", 13, true, navy, {}, 16, 5, true},
        {"Key Figure", 12, true, navy, {}, 3, 0},
        {"Normal", 10, false, Qt::black, {}, 4, 5},
        {"Warning", 9.5, false, {0x5C, 0x44, 0x00}, {0xFF, 0xF3, 0xCD}, 3, 6},
        {"caption", 9, true, Qt::black, {}, 11, 3, true},
        {"Note", 8, false, {0x55, 0x55, 0x55}, {}, 2, 3},
        {"Table Text", 7.5},
        {"Table Heading", 7.5, true, Qt::black, {0xE3, 0xEE, 0xF5}, 0, 0, true}};
    return looks[int(role)];
}

void fillPages(Pages& pages, const Report& report, const Job& job) {
    pages.addText(report.title, TextRole::Title);
    QStringList facts;
    for (const ReportFact& fact : report.facts)
        facts << fact.name + ": " + fact.value;
    pages.addText(facts.join(" · "), TextRole::Note);
    pages.addText(report.caution, TextRole::Warning);

    if (report.isBrief)
        return addBrief(pages, report, job);
    int tables = 0;
    // The answer leads, and what differs from the baseline follows it.
    std::vector<ReportSection> sections = report.sections;
    if (sections.size() > 1 && sections.front().id == "comparison")
        std::swap(sections[0], sections[1]);
    for (const ReportSection& section : sections) {
        const Presentation& shown = section.presentation;
        pages.addText(section.title, TextRole::Heading);
        addSummary(pages, shown, section.inputs);
        job.report(double(&section - sections.data()) / double(sections.size()));
        for (std::size_t index = 1; index < shown.charts.size(); ++index) {
            job.throwIfCancelled();
            addFigure(pages, shown.charts[index], defaultChartSize(shown.charts[index]));
        }
        for (const ResultTable& table : shown.tables)
            addResultTable(pages, table, tables);
    }

    job.throwIfCancelled();
    pages.addText(Tr::tr("Parameters"), TextRole::Heading);
    pages.addText(report.scenario.about().notes.trimmed(), TextRole::Body);
    pages.addText(Tr::tr("With these parameters, PESCA %1 gives the results of this report again. "
                         "Their every digit is in the scenario file.")
                      .arg(programVersion()),
                  TextRole::Body);
    for (const ResultTable& table : parameterTables(report.scenario, ParameterForm::Page))
        addNumberedTable(pages, table, ++tables);
}

QString footerText(const Report& report) {
    QStringList parts{"PESCA " + programVersion(), report.caution};
    parts.removeAll({});
    return parts.join(" · ");
}

} // namespace pesca
