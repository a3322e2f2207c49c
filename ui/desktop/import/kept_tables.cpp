#include "ui/desktop/import/kept_tables.h"

#include "core/common/errors.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/import/climate/index_reader.h"
#include "core/import/used_data.h"
#include "ui/desktop/document/document.h"

#include <QComboBox>
#include <QDialog>

namespace pesca {

std::optional<ImportedTable> importToKeep(QWidget* parent, const QString& title,
                                          const TablePreview::Examine& examine,
                                          ChosenTable chosen) {
    std::optional<ImportedTable> imported;
    if (auto previewed = previewTable(parent, title, examine, std::move(chosen)))
        tryOrTell(parent, [&] {
            imported = {storedFrom(parent, *previewed), std::move(previewed->table)};
        });
    return imported;
}

StoredTable storedFrom(QWidget* parent, const PreviewedTable& previewed) {
    return readWithProgress(parent, [&](const Job& job) {
        TableOptions options = previewed.options;
        options.job = job;
        return usedData(*previewed.source, options, previewed.table);
    });
}

ChosenTable openKept(QWidget* parent, const StoredTable& stored) {
    return readWithProgress(parent, [&](const Job&) { return fromStored(stored); });
}

DataTable examineKept(QWidget* parent, const StoredTable& stored,
                      const TablePreview::Examine& examine) {
    return readWithProgress(parent, [&](const Job& job) {
        ChosenTable chosen = fromStored(stored);
        chosen.options.job = job;
        return examine(chosen.source, chosen.options);
    });
}

const StoredTable& keptTable(const About& about, const QString& label) {
    const auto found = std::ranges::find(about.tables, label, labelOf);
    if (found == about.tables.end())
        throw InputError(Tr::tr("The scenario no longer has the table “%1”.").arg(label));
    return *found;
}

DraftTables::DraftTables(Document& document, QDialog* dialog)
    : QObject(dialog), document_(document), before_(document.scenario()), about_(before_.about()) {
    connect(dialog, &QDialog::accepted, this, &DraftTables::keepChosen);
}

QString DraftTables::add(StoredTable table) {
    QString label = keepTable(about_, std::move(table));
    emit changed();
    return label;
}

void DraftTables::keepChosen() {
    About about = document_.scenario().about();
    const QStringList earlier = textsOf(about.tables, labelOf);
    std::vector<StoredTable> kept = about_.tables;
    std::erase_if(kept, [&](const StoredTable& table) {
        return !earlier.contains(labelOf(table)) &&
               std::ranges::none_of(choices_, [&](const QComboBox* choice) {
                   return choice->isVisibleTo(choice->window()) &&
                          choice->currentData() == labelOf(table);
               });
    });
    if (kept == about.tables)
        return;
    about.tables = std::move(kept);
    const AnyScenario applied = document_.scenario().withAbout(about);
    // What the dialog applied and its tables make one step of undo.
    if (document_.scenario() != before_)
        document_.undoStack().undo();
    document_.edit(applied, qobject_cast<QDialog*>(parent())->windowTitle());
}

DataTable examineAsClimate(const TableSource& source, const TableOptions& options) {
    return examineClimateTable(source, optionsFor(options, climateColumns()));
}

} // namespace pesca
