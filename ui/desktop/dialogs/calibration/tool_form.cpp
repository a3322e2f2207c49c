#include "ui/desktop/dialogs/calibration/tool_form.h"

#include "core/common/number_text.h"
#include "core/common/transformed.h"
#include "ui/desktop/dialogs/calibration/table_picker.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/wheel_guard.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QMetaProperty>

namespace pesca::calibration {

ToolForm::ToolForm(std::function<void()> changed, Shape shape)
    : changed_(std::move(changed)), shape_(shape), grid_(new QGridLayout(this)) {
    grid_->setContentsMargins({});
    grid_->setVerticalSpacing(4);
    grid_->setColumnStretch(shape == Shape::Column ? 0 : 1, 1);
}

void ToolForm::useTablesOf(Document& document, QDialog* dialog,
                           std::optional<ImportedTable> offered) {
    scenario = document.scenario().as<tradeoff::Scenario>();
    environment_ = document.environment();
    tables_ = new DraftTables(document, dialog);
    offered_ = std::move(offered);
}

void ToolForm::startReading() {
    warnings.clear();
    missing.clear();
}

// An entry with data goes by that, since its place may change. The others go by their place, since
// their language may.
QVariantMap ToolForm::choices() const {
    QVariantMap choices;
    for (const auto& [key, control] : remembered_) {
        if (const auto* box = qobject_cast<const QComboBox*>(control))
            choices[key] = box->currentData().isValid() ? box->currentData() : box->currentIndex();
        else
            choices[key] = control->metaObject()->userProperty().read(control);
    }
    return choices;
}

void ToolForm::restore(const QVariantMap& choices) {
    for (const auto& [key, control] : remembered_) {
        const QVariant value = choices.value(key);
        auto* box = qobject_cast<QComboBox*>(control);
        if (!value.isValid())
            continue;
        if (box == nullptr)
            control->metaObject()->userProperty().write(control, value);
        else if (const int index =
                     value.typeId() == QMetaType::QString ? box->findData(value) : value.toInt();
                 index >= 0 && index < box->count())
            box->setCurrentIndex(index);
    }
}

template <class Add>
auto ToolForm::controlOf(const FieldSpec& spec, Add add) {
    Input& input = inputs_[spec.key];
    if (input.control == nullptr) {
        const int first = grid_->count();
        input.control = add();
        for (int index = first; index < grid_->count(); ++index)
            input.parts << grid_->itemAt(index)->widget();
    }
    for (QWidget* part : input.parts)
        part->setVisible(!ruledOutBy_);
    input.control->setDisabled(spec.isUnused);
    return static_cast<decltype(add())>(input.control);
}

bool ToolForm::visit(Field& field) {
    if (field.spec.scope == Scope::FileOnly)
        return false;
    const FieldValue given = readControl(field);
    if (ruledOutBy_ || field.spec.isUnused)
        return false;
    if (given != FieldValue())
        field.value = given;
    else if (!field.spec.optional)
        missing << field.spec.key;
    return given != FieldValue();
}

FieldValue ToolForm::readControl(const Field& field) {
    const FieldSpec& spec = field.spec;
    const auto addSwitch = [&] {
        auto* box = new QCheckBox(spec.label);
        remember(spec, box);
        connect(box, &QCheckBox::toggled, this, changed_);
        addWide(box);
        return box;
    };
    const auto addChoice = [&] {
        auto* box = new QComboBox;
        box->addItems(textsOf(field.options, &Option::label));
        addBox(spec, box);
        return box;
    };
    const auto addGrid = [&] {
        auto* button = new GridPicker(spec.label, changed_);
        addWide(button);
        return button;
    };
    switch (field.type) {
    case FieldType::Flag:
        return controlOf(spec, addSwitch)->isChecked();
    case FieldType::Choice:
        return field.options.at(controlOf(spec, addChoice)->currentIndex()).key;
    case FieldType::Table:
        return controlOf(spec, addGrid)->value();
    default:
        return readLine(field);
    }
}

FieldValue ToolForm::readLine(const Field& field) {
    const FieldSpec& spec = field.spec;
    QLineEdit* edit = controlOf(spec, [&] { return addLine(spec); });
    // A default may follow another input.
    if (const auto* usual = std::get_if<double>(&field.value); usual != nullptr && spec.optional)
        edit->setPlaceholderText(formatEditable(*usual / spec.unit.scale));
    else if (field.type == FieldType::Text && spec.whenEmpty.isEmpty())
        edit->setPlaceholderText(std::get<QString>(field.value));
    const QString text = edit->text().trimmed();
    if (text.isEmpty() || ruledOutBy_ || spec.isUnused)
        return {};
    if (field.type == FieldType::Text)
        return text;
    const TypedNumber typed = parseTypedNumber(text);
    if (!typed.value || typed.asThousands)
        throw InputError(spec.label + ": " + whyNoClearNumber(text));
    Field given = field;
    given.value = roundedTo(*typed.value * spec.unit.scale, 15); // 8.2 million is a whole number
    if (const auto problem = checkValue(given, spec.unit))
        throw InputError(spec.label + ": " + *problem);
    return given.value;
}

SharedTable ToolForm::data(const FieldSpec& spec, const std::vector<WantedColumn>& wanted) {
    const TablePicker* picker = controlOf(spec, [&] {
        addHeading(spec.label);
        if (!spec.help.isEmpty())
            addWide(plainLabel(spec.help));
        auto* added = new TablePicker(*tables_, spec.key, spec.label, wanted, changed_);
        remembered_.emplace_back(spec.key, added->box());
        addWide(added);
        if (spec.key == "data")
            offered_ ? added->choose(std::move(*offered_)) : added->chooseFirstSuitable();
        return added;
    });
    if (ruledOutBy_ || !picker->table())
        return {};
    warnings << picker->table()->warnings();
    return picker->table();
}

ClimateChoice ToolForm::climate(const FieldSpec& spec, const std::optional<ClimateIndex>& usual) {
    const ClimatePicker* picker = controlOf(spec, [&] {
        auto* added = new ClimatePicker(this, *tables_, scenario.value(), usual);
        addBox({spec.key, spec.label}, added);
        addWide(pushButton("climate:open", Tr::tr("Open an index…"),
                           [added, title = spec.label] { added->open(title); }));
        return added;
    });
    if (picker->chosen().index)
        warnings << picker->chosen().index->warnings;
    return picker->chosen();
}

// A row has room for the whole span.
std::optional<YearSpan> ToolForm::years(const FieldSpec& spec) {
    if (shape_ == Shape::Rows) {
        FieldSpec line = spec;
        line.whenEmpty = Tr::tr("all, or as in 1991-2020");
        QString typed;
        return text(typed, line) ? std::optional(parseYearSpan(typed, spec.label)) : std::nullopt;
    }
    const auto year = [&](const char* end, const QString& label, const QString& whenEmpty) {
        std::optional<int> typed;
        integer(
            typed,
            {.key = spec.key + end, .label = label, .range = {1, 9999}, .whenEmpty = whenEmpty});
        return typed;
    };
    const auto first = year(":first", Tr::tr("From the year"), Tr::tr("the first"));
    const auto last = year(":last", Tr::tr("To the year"), Tr::tr("the last"));
    if (!first && !last)
        return {};
    return YearSpan{first.value_or(1), last.value_or(9999)};
}

Range ToolForm::ages(const QString& key) {
    std::optional<double> first;
    std::optional<double> last;
    number(first, {key + ":first", Tr::tr("From the age"), {}, units::years(), {0, 200}});
    number(last, {key + ":last", Tr::tr("To the age"), {}, units::years(), {0, 200}});
    return {first.value_or(0), last.value_or(HUGE_VAL)};
}

QLineEdit* ToolForm::addLine(const FieldSpec& spec) {
    constexpr int numberWidth = 92;
    auto* edit = new QLineEdit;
    remember(spec, edit);
    edit->setPlaceholderText(spec.whenEmpty);
    if (shape_ == Shape::Column) {
        edit->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        edit->setFixedWidth(numberWidth);
    }
    connect(edit, &QLineEdit::textChanged, this, changed_);
    addLabelled(spec, edit);
    return edit;
}

void ToolForm::addBox(const FieldSpec& spec, QComboBox* box) {
    remember(spec, box);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    ignoreWheelUntilFocused(box);
    connect(box, &QComboBox::currentIndexChanged, this, changed_);
    if (shape_ == Shape::Rows)
        return addLabelled(spec, box);
    if (!spec.label.isEmpty())
        addHeading(spec.label);
    addWide(box);
}

void ToolForm::addLabelled(const FieldSpec& spec, QWidget* control) {
    QLabel* label = plainLabel(spec.unit.heading(spec.label));
    label->setWordWrap(shape_ == Shape::Column);
    label->setToolTip(control->toolTip());
    const int row = grid_->rowCount();
    grid_->addWidget(label, row, 0);
    grid_->addWidget(control, row, 1, shape_ == Shape::Column ? Qt::AlignRight : Qt::Alignment());
}

void ToolForm::addHeading(const QString& text) {
    QLabel* heading = headingLabel(text);
    heading->setContentsMargins(0, 8, 0, 0);
    addWide(heading);
}

void ToolForm::addWide(QWidget* part) {
    grid_->addWidget(part, grid_->rowCount(), 0, 1, 2);
}

void ToolForm::remember(const FieldSpec& spec, QWidget* control) {
    remembered_.emplace_back(spec.key, control);
    control->setObjectName(spec.key);
    control->setAccessibleName(spec.unit.heading(spec.label));
    control->setToolTip(plainToolTip(spec.help));
}

} // namespace pesca::calibration
