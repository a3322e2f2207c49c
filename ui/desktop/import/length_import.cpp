#include "ui/desktop/import/length_import.h"

#include "core/common/tr.h"
#include "core/import/length_survey/length_table.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/import/import_dialog.h"

#include <QCheckBox>
#include <QFileInfo>

#include <atomic>

namespace pesca {
namespace {

// A survey of an unlikely size is taken only once the user has chosen its unit.
void tellOfSize(DataTable& table, const length_survey::Scenario& read,
                const TableOptions& options) {
    table.notes.prepend(Tr::tr("The survey weighs %1.").arg(formatTonnes(read.surveyBiomassT())));
    const QString key = table.has("number") ? "number" : "biomass";
    for (const Problem& slip : findUnitSlips(read)) {
        if (slip.path == "survey.number_millions" && !options.units.contains(key))
            table.ask(slip.message, "--unit", key);
    }
}

} // namespace

void importLengths(QWidget* parent, Document& document, TableSource source) {
    const auto before = document.scenario().as<length_survey::Scenario>();
    const QString fileTitle =
        source.isPasted ? QString() : QFileInfo(source.name).completeBaseName();
    std::optional<length_survey::Scenario> read;
    std::atomic<bool> asReplicates = false;
    auto* replicates =
        new QCheckBox(Tr::tr("Take every column of numbers as a bootstrap replicate"));
    replicates->setObjectName("table:replicates");
    QObject::connect(replicates, &QCheckBox::toggled, [&](bool ticked) { asReplicates = ticked; });
    const auto examine = [&](const TableSource& table, const TableOptions& options) {
        length_survey::LengthTable lengths = examineLengths(before, table, options, asReplicates);
        read = std::move(lengths.scenario);
        if (read)
            tellOfSize(lengths.table, *read, options);
        return std::move(lengths.table);
    };
    const QString title = Tr::tr("Import: %1").arg(Tr::tr("Survey at length"));
    if (!previewTable(parent, title, examine, {std::move(source)}, replicates) || !read)
        return;
    if (read->about.title.isEmpty())
        read->about.title = fileTitle;
    document.edit(*read, title);
}

TablePreview::Examine examineAsLengths(const AnyScenario& scenario) {
    return [scenario](const TableSource& table, const TableOptions& options) {
        return examineLengths(scenario.as<length_survey::Scenario>(), table, options).table;
    };
}

} // namespace pesca
