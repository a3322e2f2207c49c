#include "ui/desktop/import/table_choices.h"

#include "core/common/tr.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/wheel_guard.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>

namespace pesca {
namespace {

constexpr int boxesAbreast = 3;
constexpr int mostColumnsOffered = 200;

QComboBox* narrowBox(const QString& name, const QString& label) {
    auto* box = new QComboBox;
    box->setObjectName("table:" + name);
    box->setAccessibleName(label);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(5);
    box->setPlaceholderText(Tr::tr("Choose…"));
    ignoreWheelUntilFocused(box);
    return box;
}

bool asks(const DataTable& table, Question::Topic topic, const QString& key = {}) {
    return std::ranges::any_of(table.questions, [&](const Question& question) {
        return question.topic == topic && question.key == key;
    });
}

void showChoice(QComboBox* box, int index, bool inQuestion) {
    const QSignalBlocker quietly(box);
    box->setCurrentIndex(inQuestion ? -1 : index);
    box->setStyleSheet(inQuestion ? "QComboBox { background: #fde7e3; color: #8a1c0c }" : "");
}

// Entry 0 leaves the choice to the reader; the others are in the order of the enumerators.
template <class Enum>
std::optional<Enum> enumChosen(int index) {
    return index > 0 ? std::optional(Enum(index - 1)) : std::nullopt;
}

template <class Enum>
int entryOf(std::optional<Enum> choice) {
    return choice ? int(*choice) + 1 : 0;
}

} // namespace

TableChoices::TableChoices(QWidget* parent) : QWidget(parent), columnGrid_(new QGridLayout(this)) {
    columnGrid_->setContentsMargins({});
    columnGrid_->setVerticalSpacing(4);
    for (int column = 0; column < boxesAbreast; ++column)
        columnGrid_->setColumnStretch(column, 1);
    sheet_ = addBox("sheet", Tr::tr("Sheet"), 0);
    separator_ = addBox("separator", Tr::tr("Separator"), 0);
    separator_->addItems({Tr::tr("Detect"), Tr::tr("Commas"), Tr::tr("Semicolons"), Tr::tr("Tabs"),
                          Tr::tr("Bars"), Tr::tr("Spaces")});
    decimal_ = addBox("decimal", Tr::tr("Decimal mark"), 1);
    decimal_->addItems({Tr::tr("Detect"), Tr::tr("Point: 1,234.5"), Tr::tr("Comma: 1.234,5")});
    connect(sheet_, &QComboBox::currentIndexChanged, this, [this] {
        options_ = {.sheet = sheet_->currentText(), .decimalMark = options_.decimalMark};
        emit chosen();
    });
    connect(separator_, &QComboBox::currentIndexChanged, this, [this](int index) {
        options_ = {.separator = enumChosen<Separator>(index), .decimalMark = options_.decimalMark};
        emit chosen();
    });
    connect(decimal_, &QComboBox::currentIndexChanged, this, [this](int index) {
        options_.decimalMark = enumChosen<DecimalMark>(index);
        emit chosen();
    });
}

QComboBox* TableChoices::addBox(const QString& name, const QString& label, int slot) {
    auto* cell = new QWidget(this);
    auto* grid = new QGridLayout(cell);
    grid->setContentsMargins({});
    grid->setSpacing(1);
    QComboBox* box = narrowBox(name, label);
    grid->addWidget(plainLabel(label), 0, 0, 1, 2);
    grid->addWidget(box, 1, 0);
    grid->setColumnStretch(0, 1);
    columnGrid_->addWidget(cell, slot / boxesAbreast, slot % boxesAbreast, Qt::AlignBottom);
    return box;
}

TableChoices::ColumnBoxes TableChoices::addColumnBoxes(const WantedColumn& wanted) {
    const QString key = wanted.key;
    ColumnBoxes boxes{addBox("column:" + key, wanted.label, 2 + int(boxes_.size()))};
    connect(boxes.column, &QComboBox::currentIndexChanged, this, [this, key](int index) {
        options_.columns[key] = index > 0 ? '#' + QString::number(index) : TableOptions::noColumn;
        options_.units.erase(key);
        emit chosen();
    });
    const std::vector<UnitChoice> units = unitChoices(wanted.measure);
    if (units.empty())
        return boxes;
    boxes.unit = narrowBox("unit:" + key, Tr::tr("Unit of “%1” in the file").arg(wanted.label));
    boxes.unit->setToolTip(plainToolTip(boxes.unit->accessibleName()));
    boxes.unit->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    for (const UnitChoice& unit : units)
        boxes.unit->addItem(unit.label, unit.key);
    auto* grid = static_cast<QGridLayout*>(boxes.column->parentWidget()->layout());
    grid->addWidget(boxes.unit, 1, 1);
    connect(boxes.unit, &QComboBox::currentIndexChanged, this, [this, key] {
        options_.units[key] = boxes_[key].unit->currentData().toString();
        emit chosen();
    });
    return boxes;
}

void TableChoices::reset(const TableSource& source, TableOptions options) {
    options_ = std::move(options);
    const QSignalBlocker quietly(sheet_);
    sheet_->clear();
    for (const Sheet& sheet : source.sheets)
        sheet_->addItem(sheet.name);
    sheet_->parentWidget()->setVisible(!source.sheets.empty());
    separator_->parentWidget()->setVisible(source.sheets.empty());
}

void TableChoices::showTable(const DataTable& table) {
    using Topic = Question::Topic;
    showChoice(sheet_, sheet_->findText(table.sheet), asks(table, Topic::Sheet));
    showChoice(separator_, entryOf(options_.separator), asks(table, Topic::Separator));
    showChoice(decimal_, entryOf(options_.decimalMark), asks(table, Topic::DecimalMark));
    QStringList headers{Tr::tr("(none)")};
    for (const QString& header : table.headers.mid(0, mostColumnsOffered))
        headers << (header.isEmpty() ? '#' + QString::number(headers.size()) : header.left(60));
    for (const DataColumn& column : table.columns) {
        const QString& key = column.wanted.key;
        if (!boxes_.contains(key)) {
            const ColumnBoxes added = addColumnBoxes(column.wanted);
            boxes_[key] = added;
        }
        const ColumnBoxes& boxes = boxes_[key];
        const QSignalBlocker quietly(boxes.column);
        boxes.column->clear();
        boxes.column->addItems(headers);
        boxes.column->view()->setMinimumWidth(boxes.column->view()->sizeHintForColumn(0) + 30);
        showChoice(boxes.column, column.source.value_or(-1) + 1, asks(table, Topic::Column, key));
        if (boxes.unit != nullptr) {
            boxes.unit->setVisible(column.source.has_value());
            showChoice(boxes.unit, boxes.unit->findData(column.unit),
                       asks(table, Topic::Unit, key));
        }
    }
}

} // namespace pesca
