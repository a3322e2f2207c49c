#include "ui/desktop/dialogs/calibration/table_picker.h"

#include "core/common/tr.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/theme.h"
#include "ui/desktop/widgets/wheel_guard.h"

#include "core/common/spelling.h"
#include "ui/desktop/widgets/layouts.h"
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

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

TablePicker::TablePicker(DraftTables& tables, DialogChoices& choices, const QString& name,
                         QString title, const std::vector<WantedColumn>& wanted)
    : tables_(tables), title_(std::move(title)), examine_(examineFor(wanted)),
      choice_(new QComboBox), summary_(plainLabel()) {
    choices.add(name, choice_);
    choice_->setAccessibleName(title_);
    choice_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    ignoreWheelUntilFocused(choice_);
    setTextSize(summary_, TextSize::Quiet);
    auto* buttons = new QHBoxLayout;
    appendButton(buttons, name + ":open", Tr::tr("Open…"), [this] {
        if (auto source = askForTable(this))
            preview({std::move(*source)});
    });
    appendButton(buttons, name + ":paste", Tr::tr("Paste"),
                 [this] { preview({pastedTable(QApplication::clipboard()->text())}); });
    columns_ = appendButton(buttons, name + ":columns", Tr::tr("Columns…"), [this] {
        preview(openKept(this, keptTable(tables_.about(), choice_->currentData().toString())));
    });

    QVBoxLayout* layout = columnIn(this, {choice_}, 4);
    layout->addLayout(buttons);
    layout->addWidget(summary_);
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
    emit changed();
}

} // namespace pesca::calibration
