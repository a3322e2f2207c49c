#include "ui/desktop/import/table_choices.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "ui/desktop/import/label_dialog.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/wheel_guard.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>

namespace pesca {
namespace {

constexpr int boxesAbreast = 3;
constexpr int mostColumnsOffered = 1000;
constexpr int mostLabelsOffered = 20'000;
constexpr auto inQuestionStyle = "QComboBox, QLineEdit { background: #fde7e3; color: #8a1c0c }";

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
    box->setStyleSheet(inQuestion ? inQuestionStyle : "");
}

void setEntries(QComboBox* box, const QStringList& entries) {
    const QSignalBlocker quietly(box);
    box->clear();
    box->addItems(entries);
    box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0) + 30);
}

QString nameOfForm(DateForm form) {
    return QStringList{Tr::tr("Day first: 31/01/97"),      Tr::tr("Month first: 01/31/97"),
                       Tr::tr("Year first: 97-01-31"),     Tr::tr("Split years: 1997/98"),
                       Tr::tr("Year and month: 1997-12"),  Tr::tr("Year and season: 1997-2"),
                       Tr::tr("Year and quarter: 1997-4"), Tr::tr("Decimal years: 1997.5")}
        .at(int(form));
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
    sheet_ = addBox("sheet", Tr::tr("Sheet"));
    onChoice(sheet_, [this](int) {
        options_ = {.sheet = sheet_->currentText(), .decimalMark = options_.decimalMark};
    });
    separator_ = addBox("separator", Tr::tr("Separator"));
    separator_->addItems({Tr::tr("Detect"), Tr::tr("Commas"), Tr::tr("Semicolons"), Tr::tr("Tabs"),
                          Tr::tr("Bars"), Tr::tr("Spaces")});
    onChoice(separator_, [this](int index) {
        options_ = {.separator = enumChosen<Separator>(index), .decimalMark = options_.decimalMark};
    });
    decimal_ = addBox("decimal", Tr::tr("Decimal mark"));
    decimal_->addItems({Tr::tr("Detect"), Tr::tr("Point: 1,234.5"), Tr::tr("Comma: 1.234,5")});
    onChoice(decimal_,
             [this](int index) { options_.decimalMark = enumChosen<DecimalMark>(index); });
    addShapeBoxes();
    addRowBoxes();
}

// Another block or shape has other columns, so the choices of columns and rows start again.
void TableChoices::addShapeBoxes() {
    block_ = addBox("block", Tr::tr("Block"));
    onChoice(block_, [this](int index) {
        options_ = {options_.sheet, options_.separator, options_.decimalMark};
        options_.block = QString::number(index + 1);
    });
    across_ = addBox("across", Tr::tr("Periods across the top"));
    across_->addItems({Tr::tr("Read as rows"), Tr::tr("Keep as columns")});
    onChoice(across_, [this](int index) {
        options_.columns.clear();
        options_.units.clear();
        options_.unfolds = index == 0;
    });
    dates_ = addBox("dates", Tr::tr("Dates"));
    onChoice(dates_, [this](int) { options_.dates = DateForm(dates_->currentData().toInt()); });
}

void TableChoices::addRowBoxes() {
    combine_ = addBox("combine", Tr::tr("Rows of one period"));
    combine_->addItems({Tr::tr("Detect"), Tr::tr("Add: different areas"),
                        Tr::tr("Average: repeats"), Tr::tr("Keep each row")});
    onChoice(combine_, [this](int index) { options_.combine = enumChosen<Combine>(index); });
    rate_ = new QLineEdit;
    rate_->setObjectName("table:rate");
    rate_->setAccessibleName(Tr::tr("Exchange rate, to one US dollar"));
    addCell(rate_, rate_->accessibleName());
    connect(rate_, &QLineEdit::textEdited, this, [this](const QString& text) {
        const std::optional<double> rate = parseTypedNumber(text).value;
        options_.exchangeRate = rate && exchangeRates.contains(*rate) ? rate : std::nullopt;
        emit chosen();
    });
}

void TableChoices::addCell(QWidget* editor, const QString& label) {
    auto* cell = cells_.emplace_back(new QWidget(this));
    auto* grid = new QGridLayout(cell);
    grid->setContentsMargins({});
    grid->setSpacing(1);
    grid->addWidget(plainLabel(label), 0, 0, 1, 2);
    grid->addWidget(editor, 1, 0);
    grid->setColumnStretch(0, 1);
}

QComboBox* TableChoices::addBox(const QString& name, const QString& label) {
    QComboBox* box = narrowBox(name, label);
    addCell(box, label);
    return box;
}

void TableChoices::onChoice(QComboBox* box, const std::function<void(int index)>& apply) {
    connect(box, &QComboBox::currentIndexChanged, this, apply);
    connect(box, &QComboBox::currentIndexChanged, this, &TableChoices::chosen);
}

void TableChoices::arrangeCells() {
    int slot = 0;
    for (QWidget* cell : cells_) {
        columnGrid_->removeWidget(cell);
        if (cell->isHidden())
            continue;
        columnGrid_->addWidget(cell, slot / boxesAbreast, slot % boxesAbreast, Qt::AlignBottom);
        ++slot;
    }
}

TableChoices::ColumnBoxes TableChoices::addColumnBoxes(const WantedColumn& wanted) {
    const QString key = wanted.key;
    ColumnBoxes boxes{addBox("column:" + key, wanted.label)};
    connect(boxes.column, &QComboBox::currentIndexChanged, this, [this, key](int index) {
        if (index > headers_.size())
            return; // the sum is chosen once the list has closed
        options_.columns[key] = index > 0 ? '#' + QString::number(index) : TableOptions::noColumn;
        options_.units.erase(key);
        // The number counts the columns as they are shown.
        if (!across_->parentWidget()->isHidden())
            options_.unfolds = across_->currentIndex() == 0;
        emit chosen();
    });
    connect(boxes.column, &QComboBox::activated, this, [this, wanted](int index) {
        if (index > headers_.size())
            chooseSum(wanted);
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
    onChoice(boxes.unit, [this, key](int) {
        options_.units[key] = boxes_[key].unit->currentData().toString();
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
    rate_->setText(options_.exchangeRate ? formatEditable(*options_.exchangeRate) : QString());
}

void TableChoices::showTable(const DataTable& table) {
    using Topic = Question::Topic;
    showChoice(sheet_, sheet_->findText(table.sheet), asks(table, Topic::Sheet));
    showChoice(separator_, entryOf(options_.separator), false);
    showChoice(decimal_, entryOf(options_.decimalMark), asks(table, Topic::DecimalMark));
    decimal_->parentWidget()->show();
    QStringList blocks;
    for (const QString& title : table.blocks)
        blocks << QString::number(blocks.size() + 1) + ". " + title;
    setEntries(block_, blocks);
    showChoice(block_, table.block, asks(table, Topic::Block));
    showChoice(across_, table.isUnfolded ? 0 : 1, false);
    std::vector<DateForm> forms = table.dateForms;
    std::ranges::sort(forms);
    setEntries(dates_, textsOf(forms, nameOfForm));
    for (int entry = 0; entry < dates_->count(); ++entry)
        dates_->setItemData(entry, int(forms[entry]));
    showChoice(dates_, forms.empty() ? -1 : dates_->findData(int(table.dateForms.front())),
               asks(table, Topic::Dates));
    showChoice(combine_, entryOf(options_.combine),
               !table.questions.empty() && table.questions[0].option.contains("--combine"));
    rate_->setStyleSheet(asks(table, Topic::ExchangeRate) ? inQuestionStyle : "");
    block_->parentWidget()->setVisible(!blocks.isEmpty());
    across_->parentWidget()->setVisible(table.hasPeriodsAcross);
    dates_->parentWidget()->setVisible(!forms.empty());
    combine_->parentWidget()->setVisible(table.sharesPeriods || options_.combine);
    rate_->parentWidget()->setVisible(table.hasForeignPrices);
    showColumns(table);
    showLabels(table);
    arrangeCells();
}

// The entries are all the labels, each of them, and a choice of several.
void TableChoices::showLabels(const DataTable& table) {
    labelColumns_ = table.labelColumns;
    for (const auto& [name, box] : labelBoxes_)
        box->parentWidget()->setVisible(
            std::ranges::count(labelColumns_, name, &LabelColumn::name) > 0);
    for (LabelColumn& column : labelColumns_) {
        column.labels = column.labels.mid(0, mostLabelsOffered);
        QComboBox*& box = labelBoxes_[column.name];
        if (box == nullptr) {
            box = addBox("where:" + column.name,
                         Tr::tr("Rows, by %1").arg(inQuotes(excerpt(column.name))));
            box->parentWidget()->show();
            connect(box, &QComboBox::activated, this, [this, name = column.name](int entry) {
                chooseLabels(*std::ranges::find(labelColumns_, name, &LabelColumn::name), entry);
            });
        }
        const QStringList kept =
            options_.where.contains(column.name) ? options_.where.at(column.name) : QStringList();
        setEntries(box,
                   QStringList{Tr::tr("(all)"), kept.size() > 1 ? excerpt(kept.join(", ")) + "…"
                                                                : Tr::tr("Several…")} +
                       textsOf(column.labels, [](const QString& label) { return label.left(60); }));
        showChoice(box,
                   kept.size() == 1 ? 2 + int(column.labels.indexOf(kept[0]))
                   : kept.isEmpty() ? 0
                                    : 1,
                   asks(table, Question::Topic::Rows, column.name));
    }
}

void TableChoices::chooseLabels(const LabelColumn& column, int entry) {
    const QString name = column.name;
    QStringList& kept = options_.where[name];
    if (entry == 1)
        kept = askForLabels(this, column.labels, kept, labelBoxes_[name]->accessibleName())
                   .value_or(kept);
    else
        kept = entry > 1 ? QStringList{column.labels[entry - 2]} : QStringList();
    if (kept.isEmpty())
        options_.where.erase(name);
    emit chosen();
}

void TableChoices::chooseSum(const WantedColumn& wanted) {
    QStringList columns;
    for (const QString& header : headers_)
        columns << QString("#%1 %2").arg(columns.size() + 1).arg(header);
    const QStringList ticked =
        askForLabels(this, columns, {}, wanted.label).value_or(QStringList());
    if (!ticked.isEmpty())
        options_.columns[wanted.key] = textsOf(ticked, [](const QString& label) {
                                           return label.section(' ', 0, 0);
                                       }).join('\t');
    emit chosen();
}

void TableChoices::showColumns(const DataTable& table) {
    using Topic = Question::Topic;
    headers_.clear();
    for (const QString& header : table.headers.mid(0, mostColumnsOffered))
        headers_ << (header.isEmpty() ? '#' + QString::number(headers_.size() + 1)
                                      : header.left(60));
    for (const DataColumn& column : table.columns) {
        const QString& key = column.wanted.key;
        if (!boxes_.contains(key))
            boxes_.emplace(key, addColumnBoxes(column.wanted));
        const ColumnBoxes& boxes = boxes_[key];
        boxes.column->parentWidget()->show();
        QStringList entries = QStringList{Tr::tr("(none)")} + headers_;
        if (column.wanted.pooling != Pooling::Mean)
            entries << Tr::tr("The sum of several…");
        setEntries(boxes.column, entries);
        const bool isSum =
            options_.columns.contains(key) && options_.columns.at(key).contains('\t');
        showChoice(boxes.column, isSum ? int(entries.size()) - 1 : column.source.value_or(-1) + 1,
                   asks(table, Topic::Column, key));
        if (boxes.unit != nullptr) {
            boxes.unit->setVisible(column.source.has_value());
            showChoice(boxes.unit, boxes.unit->findData(column.unit),
                       asks(table, Topic::Unit, key));
        }
    }
}

} // namespace pesca
