#include "ui/desktop/dialogs/calibration/table_picker.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/import/climate/index_reader.h"
#include "core/io/tables/number_grid.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/theme.h"
#include "ui/desktop/widgets/wheel_guard.h"

#include <QApplication>
#include <QClipboard>
#include <QShowEvent>
#include <QTimer>

namespace pesca::calibration {

namespace {

// Every use of a table shares the choice of its columns, so each says which it reads.
QString readingOf(const DataTable& table) {
    QStringList parts{Tr::tr("rows read: %1").arg(table.rowCount())};
    for (const DataColumn& column : table.columns) {
        const std::vector<UnitChoice> units = unitChoices(column.wanted.measure);
        const auto unit = std::ranges::find(units, column.unit, &UnitChoice::key);
        if (column.source)
            parts << column.wanted.label + ": " +
                         inQuotes(excerpt(table.headers.value(*column.source))) +
                         (unit != units.end() ? ", " + unit->label : QString());
    }
    return parts.join('\n');
}

} // namespace

TablePicker::TablePicker(DraftTables& tables, const QString& name, QString title,
                         const std::vector<WantedColumn>& wanted, std::function<void()> changed)
    : tables_(tables), title_(std::move(title)), examine_(examineFor(wanted)),
      changed_(std::move(changed)), choice_(choiceBox(name, title_)), summary_(plainLabel()) {
    setTextSize(summary_, TextSize::Quiet);
    QPushButton* open = pushButton(name + ":open", Tr::tr("Open…"), [this] {
        if (auto source = askForTable(this))
            preview({std::move(*source)});
    });
    QPushButton* paste = pushButton(name + ":paste", Tr::tr("Paste"), [this] {
        preview({pastedTable(QApplication::clipboard()->text())});
    });
    columns_ = pushButton(name + ":columns", Tr::tr("Columns…"), [this] {
        preview(openKept(this, keptTable(tables_.about(), choice_->currentData().toString())));
    });
    columnIn(this, {choice_, abreast({open, paste, columns_}), summary_}, 4);
    connect(choice_, &QComboBox::currentIndexChanged, this, &TablePicker::readChosen);
    connect(&tables, &DraftTables::changed, this, &TablePicker::listTables);
    tables.watch(choice_);
    listTables();
    take();
}

void TablePicker::listTables() {
    const QSignalBlocker quietly(choice_);
    const QVariant chosen = choice_->currentData();
    choice_->clear();
    choice_->addItem(Tr::tr("No table"), "");
    for (const StoredTable& stored : tables_.about().tables)
        choice_->addItem(labelOf(stored), labelOf(stored));
    choice_->setCurrentIndex(std::max(0, choice_->findData(chosen)));
}

void TablePicker::chooseFirstSuitable() {
    tryOrTell(this, [this] {
        for (const StoredTable& stored : tables_.about().tables) {
            if (DataTable table = examineKept(this, stored, examine_); table.questions.empty())
                return take(labelOf(stored), std::move(table));
        }
    });
}

// The preview opens only if this use leaves a question open.
void TablePicker::readChosen() {
    const QString label = choice_->currentData().toString();
    take();
    if (!label.isEmpty())
        tryOrTell(this, [&] {
            const StoredTable stored = keptTable(tables_.about(), label);
            if (DataTable table = examineKept(this, stored, examine_); table.questions.empty())
                take(label, std::move(table));
            else
                preview(openKept(this, stored));
        });
}

void TablePicker::preview(ChosenTable chosen) {
    if (auto imported = importToKeep(this, title_, examine_, std::move(chosen)))
        choose(std::move(*imported));
}

void TablePicker::choose(ImportedTable imported) {
    take(tables_.add(std::move(imported.stored)), std::move(imported.table));
}

void TablePicker::take(const QString& label, DataTable table) {
    const QSignalBlocker quietly(choice_);
    choice_->setCurrentIndex(label.isEmpty() ? 0 : choice_->findData(label));
    table_ = label.isEmpty() ? nullptr : std::make_shared<const DataTable>(std::move(table));
    columns_->setEnabled(table_ != nullptr);
    showTextOrHide(summary_, table_ ? readingOf(*table_) : QString());
    changed_();
}

ClimatePicker::ClimatePicker(QWidget* parent, DraftTables& tables,
                             const tradeoff::Scenario& scenario,
                             const std::optional<ClimateIndex>& usual)
    : QComboBox(parent), tables_(tables), entries_(1) {
    tables.watch(this);
    addItem(Tr::tr("No index: Q is 1"));
    if (usual) {
        add(Tr::tr("%1, as last fitted").arg(usual->name), "usual", {usual});
        setCurrentIndex(1);
    }
    for (const tradeoff::Environment& environment : scenario.environments) {
        if (const auto index = datedIndexOf(environment))
            add(environment.name, environment.name,
                {index, std::get<tradeoff::HistoryEnvironment>(environment.climate).cv});
    }
    for (const StoredTable& stored : scenario.about.tables) {
        if (stored.isClimateIndex)
            tryOrTell(this, [&] {
                add(labelOf(stored), labelOf(stored),
                    {climateIndexOf(examineKept(this, stored, examineAsClimate))});
            });
    }
}

void ClimatePicker::add(const QString& label, const QString& key, ClimateChoice entry) {
    entries_.push_back(std::move(entry));
    addItem(label, key);
}

void ClimatePicker::open(const QString& title) {
    std::optional<TableSource> source = askForTable(this);
    auto imported =
        source ? importToKeep(this, title, examineAsClimate, {std::move(*source)}) : std::nullopt;
    if (!imported)
        return;
    imported->stored.isClimateIndex = true;
    const QString label = tables_.add(imported->stored);
    add(label, label, {climateIndexOf(imported->table)});
    setCurrentIndex(count() - 1);
}

GridPicker::GridPicker(const QString& title, const std::function<void()>& changed)
    : QPushButton(Tr::tr("Open…")) {
    setAutoDefault(false);
    connect(this, &QPushButton::clicked, this, [this, title, changed] {
        const QString path = askPathToOpen(this, {{title, tableFileType().extensions}});
        const auto read = [&](const Job&) { return readNumberTable(path); };
        if (!path.isEmpty() && tryOrTell(this, [&] { value_ = readWithProgress(this, read); }))
            changed();
    });
}

void GridPicker::showEvent(QShowEvent* event) {
    if (!event->spontaneous())
        QTimer::singleShot(0, this, &QPushButton::click);
}

} // namespace pesca::calibration
