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

// A box is named for the flag that answers the same question: "--unit catch=t" is "unit:catch".
QString boxOf(const Question& question) {
    const QString option = question.option.section(' ', 0, 0).mid(2);
    return question.key.isEmpty() ? option : option + ':' + question.key;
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
std::optional<Enum> enumChosen(int entry) {
    return entry > 0 ? std::optional(Enum(entry - 1)) : std::nullopt;
}

template <class Enum>
int entryOf(std::optional<Enum> choice) {
    return choice ? int(*choice) + 1 : 0;
}

// Their numbers, as TableOptions::columns has those that add. Empty if none is ticked.
QString askForColumns(QWidget* parent, const QStringList& headers, const QString& title) {
    QStringList columns;
    for (const QString& header : headers)
        columns << columnNumber(int(columns.size())) + ' ' + header;
    const QStringList ticked = askForLabels(parent, columns, {}, title);
    return textsOf(ticked, [](const QString& label) { return label.section(' ', 0, 0); })
        .join('\t');
}

} // namespace

TableChoices::TableChoices() : grid_(new QGridLayout(this)), rate_(new QLineEdit) {
    grid_->setContentsMargins({});
    grid_->setVerticalSpacing(4);
    for (int column = 0; column < boxesAbreast; ++column)
        grid_->setColumnStretch(column, 1);
    offerLayout({}); // so that these boxes come first
    rate_->setObjectName("table:rate");
    rate_->setAccessibleName(Tr::tr("Exchange rate, to one US dollar"));
    addCell(rate_);
    connect(rate_, &QLineEdit::textEdited, this, [this](const QString& text) {
        const std::optional<double> rate = parseTypedNumber(text).value;
        options_.exchangeRate = rate && exchangeRates.contains(*rate) ? rate : std::nullopt;
        emit chosen();
    });
}

void TableChoices::reset(const TableSource& source, TableOptions options) {
    options_ = std::move(options);
    sheets_ = textsOf(source.sheets, &Sheet::name);
    rate_->setText(options_.exchangeRate ? formatEditable(*options_.exchangeRate) : QString());
}

void TableChoices::showTable(const DataTable& table) {
    inQuestion_ = textsOf(table.questions, boxOf);
    if (!table.questions.empty() && table.questions[0].option.contains("--combine"))
        inQuestion_ << "combine";
    offerLayout(table);
    rate_->setStyleSheet(inQuestion_.contains("exchange-rate") ? inQuestionStyle : "");
    rate_->parentWidget()->setVisible(table.hasForeignPrices);
    for (const DataColumn& column : table.columns)
        offerColumn(table, column);
    for (const auto& [name, box] : boxes_) {
        if (name.startsWith("where:") &&
            std::ranges::count(table.labelColumns, name.section(':', 1), &LabelColumn::name) == 0)
            box.widget->parentWidget()->hide();
    }
    for (const LabelColumn& column : table.labelColumns)
        offerLabels(column);
    int slot = 0;
    for (QWidget* cell : cells_) {
        grid_->removeWidget(cell);
        if (cell->isHidden())
            continue;
        grid_->addWidget(cell, slot / boxesAbreast, slot % boxesAbreast, Qt::AlignBottom);
        ++slot;
    }
}

// Another sheet, block or shape has other columns, so the choices of columns and rows start again.
void TableChoices::offerLayout(const DataTable& table) {
    const bool isWorkbook = !sheets_.isEmpty();
    offer({"sheet", Tr::tr("Sheet"), sheets_, int(sheets_.indexOf(table.sheet)), isWorkbook},
          [this](int entry) {
              options_ = {.sheet = sheets_[entry], .decimalMark = options_.decimalMark};
          });

    const QStringList separators{Tr::tr("Detect"), Tr::tr("Commas"), Tr::tr("Semicolons"),
                                 Tr::tr("Tabs"),   Tr::tr("Bars"),   Tr::tr("Spaces")};
    offer({"separator", Tr::tr("Separator"), separators, entryOf(options_.separator), !isWorkbook},
          [this](int entry) {
              options_ = {{}, enumChosen<Separator>(entry), options_.decimalMark};
          });

    const QStringList marks{Tr::tr("Detect"), Tr::tr("Point: 1,234.5"), Tr::tr("Comma: 1.234,5")};
    offer({"decimal", Tr::tr("Decimal mark"), marks, entryOf(options_.decimalMark)},
          [this](int entry) { options_.decimalMark = enumChosen<DecimalMark>(entry); });

    QStringList blocks;
    for (const QString& title : table.blocks)
        blocks << QString::number(blocks.size() + 1) + ". " + title;
    offer({"block", Tr::tr("Block"), blocks, table.block, !blocks.isEmpty()}, [this](int entry) {
        options_ = {options_.sheet, options_.separator, options_.decimalMark};
        options_.block = QString::number(entry + 1);
    });

    const QStringList shapes{Tr::tr("Read as rows"), Tr::tr("Keep as columns")};
    const int shape = table.isUnfolded ? 0 : 1;
    offer({"across", Tr::tr("Periods across the top"), shapes, shape, table.hasPeriodsAcross},
          [this](int entry) {
              options_.columns.clear();
              options_.units.clear();
              options_.unfolds = entry == 0;
          });

    QList<DateForm> forms(table.dateForms.begin(), table.dateForms.end());
    std::ranges::sort(forms);
    const int form = forms.empty() ? -1 : int(forms.indexOf(table.dateForms.front()));
    offer({"dates", Tr::tr("Dates"), textsOf(forms, nameOfForm), form, !forms.empty()},
          [this, forms](int entry) { options_.dates = forms[entry]; });

    const QStringList ways{Tr::tr("Detect"), Tr::tr("Add: different areas"),
                           Tr::tr("Average: repeats"), Tr::tr("Keep each row")};
    const bool combines = table.sharesPeriods || options_.combine;
    offer({"combine", Tr::tr("Rows of one period"), ways, entryOf(options_.combine), combines},
          [this](int entry) { options_.combine = enumChosen<Combine>(entry); });
}

// The entries are no column, each of them, and a sum if the quantity adds.
void TableChoices::offerColumn(const DataTable& table, const DataColumn& column) {
    const QString key = column.wanted.key;
    const QString label = column.wanted.label;
    QStringList headers;
    for (const QString& header : table.headers.mid(0, mostColumnsOffered))
        headers << (header.isEmpty() ? columnNumber(int(headers.size())) : header.left(60));
    QStringList entries = QStringList{Tr::tr("(none)")} + headers;
    const int sum = int(entries.size());
    if (column.wanted.pooling != Pooling::Mean)
        entries << Tr::tr("The sum of several…");
    const bool isSum = options_.columns.contains(key) && options_.columns.at(key).contains('\t');
    const int current = isSum ? int(entries.size()) - 1 : column.source.value_or(-1) + 1;
    // A number counts the columns as they are shown.
    const auto unfolds = table.hasPeriodsAcross ? table.isUnfolded : options_.unfolds;
    const Choice choice{.name = "column:" + key,
                        .label = label,
                        .entries = entries,
                        .current = current,
                        .entryOfSeveral = sum};
    offer(choice, [=, this](int entry) {
        if (entry != sum) {
            options_.columns[key] = entry > 0 ? columnNumber(entry - 1) : TableOptions::noColumn;
            options_.units.erase(key);
            options_.unfolds = unfolds;
        } else if (const QString parts = askForColumns(this, headers, label); !parts.isEmpty()) {
            options_.columns[key] = parts;
        }
    });

    const std::vector<UnitChoice> units = unitChoices(column.wanted.measure);
    const QStringList keys = textsOf(units, &UnitChoice::key);
    offer({.name = "unit:" + key,
           .label = Tr::tr("Unit of “%1” in the file").arg(label),
           .entries = textsOf(units, &UnitChoice::label),
           .current = int(keys.indexOf(column.unit)),
           .applies = column.source && !units.empty(),
           .beside = "column:" + key},
          [=, this](int entry) { options_.units[key] = keys[entry]; });
}

// The entries are all the labels, a choice of several, and each of them.
void TableChoices::offerLabels(const LabelColumn& column) {
    const QString name = column.name;
    const QString title = Tr::tr("Rows, by %1").arg(inQuotes(excerpt(name)));
    const QStringList labels = column.labels.mid(0, mostLabelsOffered);
    const QStringList kept = options_.where.contains(name) ? options_.where[name] : QStringList();
    QStringList entries{Tr::tr("(all)"),
                        kept.size() > 1 ? excerpt(kept.join(", ")) + "…" : Tr::tr("Several…")};
    entries << textsOf(labels, [](const QString& label) { return label.left(60); });
    const int current = kept.size() == 1 ? 2 + int(labels.indexOf(kept[0]))
                        : kept.isEmpty() ? 0
                                         : 1;
    const Choice choice{.name = "where:" + name,
                        .label = title,
                        .entries = entries,
                        .current = current,
                        .entryOfSeveral = 1};
    offer(choice, [=, this](int entry) {
        if (entry == 1)
            options_.where[name] = askForLabels(this, labels, kept, title);
        else if (entry > 1)
            options_.where[name] = {labels[entry - 2]};
        if (entry == 0 || options_.where[name].isEmpty())
            options_.where.erase(name);
    });
}

void TableChoices::offer(const Choice& choice, std::function<void(int entry)> take) {
    QComboBox* box = boxes_.contains(choice.name) ? boxes_[choice.name].widget : addBox(choice);
    boxes_[choice.name] = {box, choice.entryOfSeveral, std::move(take)};
    const bool isInQuestion = inQuestion_.contains(choice.name);
    const QSignalBlocker quietly(box);
    box->clear();
    box->addItems(choice.entries);
    box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0) + 30);
    box->setCurrentIndex(isInQuestion ? -1 : choice.current);
    box->setStyleSheet(isInQuestion ? inQuestionStyle : "");
    (choice.beside.isEmpty() ? box->parentWidget() : box)->setVisible(choice.applies);
}

QComboBox* TableChoices::addBox(const Choice& choice) {
    auto* box = new QComboBox;
    box->setObjectName("table:" + choice.name);
    box->setAccessibleName(choice.label);
    box->setMinimumContentsLength(5);
    box->setPlaceholderText(Tr::tr("Choose…"));
    ignoreWheelUntilFocused(box);
    if (choice.beside.isEmpty()) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        addCell(box);
    } else {
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        box->setToolTip(plainToolTip(choice.label));
        QLayout* cell = boxes_[choice.beside].widget->parentWidget()->layout();
        static_cast<QGridLayout*>(cell)->addWidget(box, 1, 1);
    }
    // A dialog waits until the list has closed, and opens again from the same entry.
    const auto takeIf = [this, name = choice.name](bool opensDialog, int entry) {
        if (opensDialog != (entry == boxes_[name].entryOfSeveral))
            return;
        boxes_[name].take(entry);
        emit chosen();
    };
    connect(box, &QComboBox::currentIndexChanged, this, [=](int entry) { takeIf(false, entry); });
    connect(box, &QComboBox::activated, this, [=](int entry) { takeIf(true, entry); });
    return box;
}

void TableChoices::addCell(QWidget* editor) {
    auto* grid = new QGridLayout(cells_.emplace_back(new QWidget(this)));
    grid->setContentsMargins({});
    grid->setSpacing(1);
    grid->addWidget(plainLabel(editor->accessibleName()), 0, 0, 1, 2);
    grid->addWidget(editor, 1, 0);
    grid->setColumnStretch(0, 1);
}

} // namespace pesca
