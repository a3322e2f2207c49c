#include "ui/desktop/import/index_import.h"

#include "core/common/tr.h"
#include "core/import/surplus/index_import.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/import/import_dialog.h"

namespace pesca {

DataTable examineAsIndices(const TableSource& source, const TableOptions& options) {
    constexpr int atOnce = 6;
    const QStringList likely = surplus::likelyIndexColumns(source, options);
    QStringList columns;
    for (int index = 0; index < atOnce; ++index)
        columns << likely.value(index, TableOptions::noColumn);
    DataTable table = surplus::examineIndices(source, options, columns);
    if (likely.size() > atOnce)
        table.notes << Tr::tr("Up to %1 indices are imported at a time. Import the table again for "
                              "the others.")
                           .arg(atOnce);
    if (std::ranges::count_if(table.columns, &DataColumn::isQuantity) > 1)
        table.notes << Tr::tr("Each index must be a measure of its own. Choose “(none)” for a "
                              "total beside its parts, or for anything that is no index.");
    try {
        if (table.questions.empty())
            surplus::withImportedIndices({}, table);
    } catch (const InputError& error) {
        table.ask(error.message(), error.remedy().option);
    }
    return table;
}

void importIndices(Document& document, QWidget* parent, ChosenTable chosen) {
    const QString title = Tr::tr("Import: %1").arg(Tr::tr("Abundance indices"));
    const auto previewed = previewTable(parent, title, examineAsIndices, std::move(chosen));
    if (!previewed)
        return;
    surplus::Scenario scenario =
        withImportedIndices(document.scenario().as<surplus::Scenario>(), previewed->table);
    scenario.method = surplus::Method::StateSpace;
    document.edit(scenario, title);
}

} // namespace pesca
