#include "ui/workspaces/calibration/input_form.h"

#include "core/calibration/climate_record.h"
#include "core/calibration/sources.h"
#include "core/common/errors.h"
#include "core/common/spelling.h"
#include "ui/import/import_dialog.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/plain_text.h"
#include "ui/widgets/wheel_guard.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace pesca::calibration {
namespace {

constexpr int numberWidth = 92;

QPushButton* smallButton(const QString& name, const QString& text) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    return button;
}

std::optional<double> typedValue(const QString& text, const Field& allowed) {
    if (text.trimmed().isEmpty())
        return {};
    const TypedNumber typed = parseTypedNumber(text);
    std::optional<QString> problem = Tr::tr("«%1» is not a number.").arg(excerpt(text));
    Field given = allowed;
    if (typed.value && typed.asThousands) {
        problem = Tr::tr("Do you mean %1 or %2? Type one of those.")
                      .arg(formatEditable(*typed.value), formatEditable(*typed.asThousands));
    } else if (typed.value) {
        given.value = *typed.value * allowed.spec.unit.scale;
        problem = checkValue(given, allowed.spec.unit);
    }
    if (problem)
        throw InputError(allowed.spec.label + ": " + *problem);
    return std::get<double>(given.value);
}

std::optional<ClimateIndex> askClimateFile(QWidget* parent) {
    std::optional<TableSource> source = askForTable(parent);
    const std::optional<DataTable> table =
        source
            ? importTable(parent, Tr::tr("Climate index"), examineClimateTable, std::move(*source))
            : std::nullopt;
    std::optional<ClimateIndex> index;
    if (table)
        tryOrTell(parent, [&] { index = climateIndexOf(*table); });
    return index;
}

} // namespace

InputForm::InputForm(QWidget* parent) : QWidget(parent), grid_(new QGridLayout(this)) {
    grid_->setContentsMargins({});
    grid_->setVerticalSpacing(4);
    grid_->setColumnStretch(0, 1);
}

void InputForm::addRow(QWidget* label, QWidget* control) {
    const int row = grid_->rowCount();
    grid_->addWidget(label, row, 0);
    grid_->addWidget(control, row, 1, Qt::AlignRight);
}

void InputForm::addWide(QWidget* control) {
    grid_->addWidget(control, grid_->rowCount(), 0, 1, 2);
}

void InputForm::addHeading(const QString& text) {
    QLabel* heading = plainLabel(text);
    QFont bold = heading->font();
    bold.setBold(true);
    heading->setFont(bold);
    heading->setContentsMargins(0, grid_->count() == 0 ? 0 : 8, 0, 0);
    addWide(heading);
}

InputForm& InputForm::addPart() {
    auto* part = new InputForm;
    connect(part, &InputForm::changed, this, &InputForm::changed);
    addWide(part);
    return *part;
}

Reading<std::optional<double>>
InputForm::addField(const Field& field, std::optional<double> initial, const QString& placeholder) {
    const FieldSpec& spec = field.spec;
    auto* edit = new QLineEdit(initial ? formatEditable(*initial / spec.unit.scale) : QString());
    QLabel* label = plainLabel(spec.unit.heading(spec.label));
    edit->setObjectName(spec.key);
    edit->setAccessibleName(label->text());
    edit->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    edit->setPlaceholderText(placeholder);
    edit->setFixedWidth(numberWidth);
    for (QWidget* part : std::initializer_list<QWidget*>{label, edit})
        part->setToolTip(spec.help.isEmpty() ? QString() : plainToolTip(spec.help));
    connect(edit, &QLineEdit::textChanged, this, &InputForm::changed);
    addRow(label, edit);
    return [edit, field] { return typedValue(edit->text(), field); };
}

Reading<std::optional<double>> InputForm::addNumber(const FieldSpec& spec,
                                                    std::optional<double> initial,
                                                    const QString& placeholder) {
    return addField({.spec = spec}, initial, placeholder);
}

Reading<std::optional<double>> InputForm::addWhole(const FieldSpec& spec,
                                                   const QString& placeholder) {
    return addField({.spec = spec, .type = FieldType::Integer}, {}, placeholder);
}

void InputForm::setNumber(const QString& name, std::optional<double> shown) {
    findChild<QLineEdit*>(name)->setText(shown ? formatEditable(*shown) : QString());
}

Reading<std::optional<YearSpan>> InputForm::addYears(const QString& name) {
    const auto first =
        addWhole({.key = name + ":first", .label = Tr::tr("From the year"), .range = {1, 9999}},
                 Tr::tr("the first"));
    const auto last =
        addWhole({.key = name + ":last", .label = Tr::tr("To the year"), .range = {1, 9999}},
                 Tr::tr("the last"));
    return [first, last]() -> std::optional<YearSpan> {
        if (!first() && !last())
            return {};
        return YearSpan{int(first().value_or(1)), int(last().value_or(9999))};
    };
}

QCheckBox& InputForm::addSwitch(const QString& name, const QString& label, const QString& help) {
    auto* box = new QCheckBox(label);
    box->setObjectName(name);
    box->setToolTip(plainToolTip(help));
    connect(box, &QCheckBox::toggled, this, &InputForm::changed);
    addWide(box);
    return *box;
}

QComboBox& InputForm::addChoice(const QString& name, const QString& label,
                                const QStringList& options) {
    auto* choice = new QComboBox;
    choice->setObjectName(name);
    choice->setAccessibleName(label);
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice->addItems(options);
    ignoreWheelUntilFocused(choice);
    connect(choice, &QComboBox::currentIndexChanged, this, &InputForm::changed);
    if (!label.isEmpty())
        addHeading(label);
    addWide(choice);
    return *choice;
}

Reading<SharedTable> InputForm::addTable(const QString& name, const QString& title,
                                         const std::vector<WantedColumn>& wanted,
                                         const std::function<void(bool)>& follow) {
    const auto chosen = std::make_shared<SharedTable>();
    QPushButton* open = smallButton(name + ":open", Tr::tr("Open…"));
    QPushButton* paste = smallButton(name + ":paste", Tr::tr("Paste"));
    QPushButton* remove = smallButton(name + ":remove", Tr::tr("Remove"));
    QLabel* summary = plainLabel();
    summary->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    const auto show = [=, this](std::optional<DataTable> table) {
        showTextOrHide(summary, table ? Tr::tr("%1, rows: %2")
                                            .arg(withoutFolders(table->name),
                                                 QString::number(table->rowCount()))
                                      : QString());
        remove->setEnabled(table.has_value());
        *chosen = table ? std::make_shared<const DataTable>(std::move(*table)) : nullptr;
        if (follow)
            follow(*chosen != nullptr);
        emit changed();
    };
    connect(open, &QPushButton::clicked, this, [=, this] {
        if (auto table = importTable(this, title, wanted))
            show(std::move(table));
    });
    connect(paste, &QPushButton::clicked, this, [=, this] {
        tryOrTell(this, [&] {
            if (auto table = importTable(this, title, wanted,
                                         pastedTable(QApplication::clipboard()->text())))
                show(std::move(table));
        });
    });
    connect(remove, &QPushButton::clicked, this, [show] { show({}); });
    auto* buttons = new QHBoxLayout;
    for (QPushButton* button : {open, paste, remove})
        buttons->addWidget(button);
    grid_->addLayout(buttons, grid_->rowCount(), 0, 1, 2);
    addWide(summary);
    summary->hide();
    remove->setEnabled(false);
    return [chosen] { return *chosen; };
}

Reading<std::optional<ClimateIndex>>
InputForm::addClimate(const tradeoff::Scenario& scenario,
                      const std::function<void(bool chosen, std::optional<double> cv)>& follow) {
    struct Entry {
        std::optional<ClimateIndex> index;
        std::optional<double> cv;
    };
    const auto entries = std::make_shared<std::vector<Entry>>(1);
    QStringList names{Tr::tr("No index: Q is 1")};
    for (const tradeoff::Environment& environment : scenario.environments) {
        if (auto index = datedIndexOf(environment)) {
            entries->push_back(
                {std::move(index), std::get<tradeoff::HistoryEnvironment>(environment.climate).cv});
            names << environment.name;
        }
    }
    QComboBox* choice = &addChoice("climate", Tr::tr("Climate index"), names);
    connect(choice, &QComboBox::currentIndexChanged, this,
            [=](int index) { follow(index > 0, entries->at(index).cv); });
    QPushButton* open = smallButton("climate:open", Tr::tr("Open an index…"));
    connect(open, &QPushButton::clicked, this, [=, this] {
        if (const auto index = askClimateFile(this)) {
            entries->push_back({index});
            choice->addItem(index->name);
            choice->setCurrentIndex(choice->count() - 1);
        }
    });
    addWide(open);
    return [entries, choice] { return entries->at(choice->currentIndex()).index; };
}

Reading<std::optional<ObservedMeans>> InputForm::addMeans() {
    InputForm* typed = &addPart();
    const auto biomass = typed->addNumber({.key = "meanBiomass",
                                           .label = Tr::tr("Mean biomass"),
                                           .unit = units::millionTonnes(),
                                           .range = positiveUpTo(tradeoff::mostTonnes),
                                           .help = Tr::tr("Adults and juveniles together.")});
    const auto landed = typed->addNumber({.key = "meanCatch",
                                          .label = Tr::tr("Mean catch"),
                                          .unit = units::millionTonnesPerSeason(),
                                          .range = {0, tradeoff::mostTonnes},
                                          .help = Tr::tr("Half of the mean yearly catch.")});
    typed->addWide(plainLabel(Tr::tr("Or from a table of biomass and catch:")));
    InputForm& file = addPart();
    InputForm* span = &addPart();
    const auto years = span->addYears("meansYears");
    span->hide();
    const auto table = file.addTable("means", Tr::tr("Biomass and catch"), biomassAndCatchColumns(),
                                     [=](bool chosen) {
                                         typed->setVisible(!chosen);
                                         span->setVisible(chosen);
                                     });
    return [=]() -> std::optional<ObservedMeans> {
        if (table())
            return observedMeans(*table(), years());
        const std::optional<double> biomassT = biomass();
        const std::optional<double> catchT = landed();
        if (biomassT.has_value() != catchT.has_value())
            throw InputError(Tr::tr("Give both the mean biomass and the mean catch."));
        return biomassT && catchT ? std::optional(ObservedMeans{*biomassT, *catchT}) : std::nullopt;
    };
}

} // namespace pesca::calibration
