#include "ui/desktop/dialogs/calibration/input_form.h"

#include "ui/desktop/dialogs/calibration/table_picker.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/import/import_dialog.h"
#include "ui/desktop/widgets/dialogs.h"

#include <QComboBox>
#include <QPushButton>

// The controls of InputForm that bring in users' tables.
namespace pesca::calibration {

Reading<SharedTable> InputForm::addTable(const QString& name, const QString& title,
                                         const std::vector<WantedColumn>& wanted) {
    auto* picker = new TablePicker(DraftTables::of(*document_, *this), name, title, wanted);
    addWide(picker);
    connect(picker, &TablePicker::changed, this, &InputForm::changed);
    if (name == "data") {
        std::optional<ImportedTable> offered = takeOffered(*document_);
        offered ? picker->choose(std::move(*offered)) : picker->chooseFirstSuitable();
    }
    return [picker] { return picker->table(); };
}

Reading<std::optional<ClimateIndex>>
InputForm::addClimate(const tradeoff::Scenario& scenario,
                      const std::function<void(bool chosen, std::optional<double> cv)>& follow,
                      const std::optional<ClimateIndex>& usual) {
    const auto entries = std::make_shared<std::vector<ClimateChoice>>(1);
    QComboBox* choice =
        &addChoice("climate", Tr::tr("Climate index"), {Tr::tr("No index: Q is 1")});
    DraftTables* tables = &DraftTables::of(*document_, *this);
    tables->watch(choice);
    if (usual) {
        entries->push_back({usual});
        choice->addItem(Tr::tr("%1, as last fitted").arg(usual->name), "usual");
        choice->setCurrentIndex(1);
    }
    for (const tradeoff::Environment& environment : scenario.environments) {
        if (auto index = datedIndexOf(environment)) {
            entries->push_back(
                {std::move(index), std::get<tradeoff::HistoryEnvironment>(environment.climate).cv});
            choice->addItem(environment.name, environment.name);
        }
    }
    const auto addIndex = [=](const QString& label, const DataTable& table) {
        entries->push_back({climateIndexOf(table)});
        choice->addItem(label, label);
    };
    for (const StoredTable& stored : scenario.about.tables) {
        if (stored.isClimateIndex)
            tryOrTell(this, [&] {
                addIndex(labelOf(stored), examineKept(this, stored, examineAsClimate));
            });
    }
    connect(choice, &QComboBox::currentIndexChanged, this,
            [=](int index) { follow(index > 0, entries->at(index).cv); });
    auto* open = new QPushButton(Tr::tr("Open an index…"));
    open->setObjectName("climate:open");
    open->setAutoDefault(false);
    connect(open, &QPushButton::clicked, this, [=, this] {
        std::optional<TableSource> source = askForTable(this);
        auto imported = source ? importToKeep(this, Tr::tr("Climate index"), examineAsClimate,
                                              {std::move(*source)})
                               : std::nullopt;
        if (!imported)
            return;
        imported->stored.isClimateIndex = true;
        if (tryOrTell(this, [&] { addIndex(tables->add(imported->stored), imported->table); }))
            choice->setCurrentIndex(choice->count() - 1);
    });
    addWide(open);
    return [entries, choice] { return entries->at(choice->currentIndex()).index; };
}

} // namespace pesca::calibration
