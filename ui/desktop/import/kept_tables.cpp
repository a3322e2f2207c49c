#include "ui/desktop/import/kept_tables.h"

#include "core/common/errors.h"
#include "core/common/tr.h"
#include "core/io/climate/climate_index.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/widgets/progress_dialog.h"

namespace pesca {

std::optional<KeptTable> importAndKeep(QWidget* parent, Document& document, const QString& title,
                                       const TablePreview::Examine& examine, ChosenTable chosen,
                                       bool isClimateIndex) {
    std::optional<KeptTable> kept;
    if (auto previewed = previewTable(parent, title, examine, std::move(chosen)))
        tryOrTell(parent, [&] {
            About about = document.scenario().about();
            previewed->stored.isClimateIndex = isClimateIndex;
            const QString label = keepTable(about, previewed->stored);
            document.edit(document.scenario().withAbout(about), Tr::tr("Import %1").arg(label));
            kept = {label, std::move(previewed->table)};
        });
    return kept;
}

const StoredTable& keptTable(const Document& document, const QString& label) {
    const std::vector<StoredTable>& tables = document.scenario().about().tables;
    const auto found = std::ranges::find(tables, label, labelOf);
    if (found == tables.end())
        throw InputError(Tr::tr("The scenario no longer has the table “%1”.").arg(label));
    return *found;
}

DataTable examineKept(QWidget* parent, const StoredTable& stored,
                      const TablePreview::Examine& examine) {
    DataTable table;
    runWithProgress(parent, Tr::tr("Reading the table…"), [&](const Job& job) {
        ChosenTable chosen = fromStored(stored);
        chosen.options.job = job;
        table = examine(chosen.source, chosen.options);
    });
    return table;
}

DataTable examineAsClimate(const TableSource& source, const TableOptions& options) {
    return examineClimateTable(source, optionsFor(options, climateColumns()));
}

} // namespace pesca
