#include "ui/results/presentation/presentation.h"

#include "core/common/tr.h"
#include "core/fields/field_tree.h"
#include "ui/results/presentation/parameter_tables.h"

namespace pesca {

namespace {

// Decimals that suit the anchoveta would round a small stock's figures to one digit.
void keepTwoDigits(ResultTable& table) {
    constexpr int mostAdded = 3;
    for (std::size_t index = 0; index < table.columns.size(); ++index) {
        Column& column = table.columns[index];
        if (const auto needed = table.decimalsFor(index, 2);
            needed && column.decimals && column.unit.scale > 1 && !column.isChange)
            column.decimals = std::clamp(*needed, *column.decimals, *column.decimals + mostAdded);
    }
}

// A note keeps no field that the window cannot show.
Note withFieldLabel(Note note, const AnyScenario& scenario) {
    if (note.field.isEmpty())
        return note;
    const std::vector<PlacedField> fields = placedFields(scenario);
    const auto placed = std::ranges::find(fields, note.field,
                                          [](const PlacedField& one) { return one.field.path; });
    if (placed == fields.end())
        return {note.grade, note.text};
    if (const QString& other = placed->field.spec.setThrough; !other.isEmpty())
        note.field = other;
    note.fieldLabel =
        placed->group + " › " + describeFields(scenario).findField(note.field)->spec.label;
    return note;
}

} // namespace

QStringList Presentation::lines() const {
    QStringList all;
    QString subject;
    for (const Answer& answer : answers) {
        if (std::exchange(subject, answer.subject) != answer.subject)
            all << answer.subject;
        for (const KeyFigure& figure : answer.figures)
            all << "  " + figure.line();
    }
    all << findings << notes.ofGrade(Grade::Information).sentences();
    all.removeAll({});
    return all;
}

Presentation withOneSentence(Presentation shown) {
    shown.findings.removeAll({});
    while (shown.findings.size() > 1)
        shown.notes.inform(shown.findings.takeAt(1));
    return shown;
}

Presentation credited(Presentation presentation, const About& about) {
    presentation.notes << sourceWarnings(about);
    QStringList statements;
    if (about.illustrative)
        statements << Tr::tr("Illustrative parameters: not an official assessment.");
    if (about.compiledData)
        statements << Tr::tr("Fitted to compiled public figures: not an official assessment.");
    presentation.provenance = {about.title.simplified(), statements.join(' ')};
    QStringList credit{presentation.provenance.title, presentation.provenance.statement};
    credit.removeAll({});
    for (Chart& chart : presentation.charts) {
        chart.credit = credit.join(" · ");
        chart.caution = presentation.provenance.statement;
        chart.figure = figureFor(about.figures, chart.figureId());
    }
    for (ResultTable& table : presentation.tables) {
        table.exportNote = presentation.provenance.statement;
        keepTwoDigits(table);
    }
    return presentation;
}

Presentation withFieldLabels(Presentation presentation, const AnyScenario& scenario) {
    for (const Note& note : std::exchange(presentation.notes, {}))
        presentation.notes << withFieldLabel(note, scenario);
    return presentation;
}

QString describe(const Failure& failure, const AnyScenario& scenario) {
    return withFieldLabel({.text = failure.message(), .field = failure.remedy().field}, scenario)
        .sentence();
}

} // namespace pesca
