#include "ui/results/presentation/presentation.h"

#include "core/common/tr.h"
#include "ui/results/presentation/parameter_tables.h"

namespace pesca {

QStringList Presentation::lines() const {
    QStringList all;
    for (const Answer& answer : answers) {
        all << answer.subject;
        for (const KeyFigure& figure : answer.figures)
            all << "  " + figure.line();
    }
    all << findings << notes.ofGrade(Grade::Information).sentences();
    all.removeAll({});
    return all;
}

QString Presentation::exportMark() const {
    const QString forbidden =
        notes.forbidUse() ? Tr::tr("Do not use: this result is not plausible.") : QString();
    return (forbidden + ' ' + provenance.statement).trimmed();
}

Presentation credited(Presentation presentation, const About& about) {
    presentation.notes << sourceWarnings(about);
    presentation.provenance = {about.title.simplified(),
                               about.illustrative
                                   ? Tr::tr("Illustrative parameters: not an official assessment.")
                                   : QString()};
    QStringList credit{presentation.provenance.title, presentation.exportMark()};
    credit.removeAll({});
    for (Chart& chart : presentation.charts)
        chart.credit = credit.join(" · ");
    for (ResultTable& table : presentation.tables)
        table.exportNote = presentation.exportMark();
    return presentation;
}

Presentation withFieldLabels(Presentation presentation, const AnyScenario& scenario) {
    if (std::ranges::all_of(presentation.notes, &QString::isEmpty, &Note::field))
        return presentation;
    const std::vector<PlacedField> fields = placedFields(scenario);
    for (Note note : std::exchange(presentation.notes, {})) {
        const auto placed = std::ranges::find(
            fields, note.field, [](const PlacedField& one) { return one.field.path; });
        if (placed != fields.end())
            note.fieldLabel = placed->group + " › " + placed->field.spec.label;
        presentation.notes << note;
    }
    return presentation;
}

} // namespace pesca
