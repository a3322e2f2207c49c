#include "ui/desktop/dialogs/calibration/input_form.h"

#include "core/common/errors.h"
#include "core/common/spelling.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/wheel_guard.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>

namespace pesca::calibration {
namespace {

constexpr int numberWidth = 92;

std::optional<double> typedValue(const QString& text, const Field& allowed) {
    if (text.trimmed().isEmpty())
        return {};
    const TypedNumber typed = parseTypedNumber(text);
    std::optional<QString> problem = Tr::tr("“%1” is not a number.").arg(excerpt(text));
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

} // namespace

InputForm::InputForm(Document* document) : document_(document), grid_(new QGridLayout(this)) {
    grid_->setContentsMargins({});
    grid_->setVerticalSpacing(4);
    grid_->setColumnStretch(0, 1);
}

void InputForm::addWide(QWidget* control) {
    grid_->addWidget(control, grid_->rowCount(), 0, 1, 2);
}

void InputForm::addHeading(const QString& text) {
    QLabel* heading = plainLabel(text);
    QFont bold = heading->font();
    bold.setBold(true);
    heading->setFont(bold);
    heading->setContentsMargins(0, 8, 0, 0);
    addWide(heading);
}

InputForm& InputForm::addPart() {
    auto* part = new InputForm(document_);
    connect(part, &InputForm::changed, this, &InputForm::changed);
    addWide(part);
    return *part;
}

Reading<std::optional<double>> InputForm::addField(const Field& field,
                                                   std::optional<double> initial) {
    const FieldSpec& spec = field.spec;
    auto* edit = new QLineEdit(initial ? formatEditable(*initial / spec.unit.scale) : QString());
    QLabel* label = plainLabel(spec.unit.heading(spec.label));
    edit->setObjectName(spec.key);
    edit->setAccessibleName(label->text());
    edit->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    edit->setPlaceholderText(spec.whenEmpty);
    edit->setFixedWidth(numberWidth);
    for (QWidget* part : std::initializer_list<QWidget*>{label, edit})
        part->setToolTip(spec.help.isEmpty() ? QString() : plainToolTip(spec.help));
    connect(edit, &QLineEdit::textChanged, this, &InputForm::changed);
    const int row = grid_->rowCount();
    grid_->addWidget(label, row, 0);
    grid_->addWidget(edit, row, 1, Qt::AlignRight);
    return [edit, field] { return typedValue(edit->text(), field); };
}

Reading<std::optional<YearSpan>> InputForm::addYears(const QString& name) {
    const auto addYear = [&](const QString& key, const QString& label, const QString& whenEmpty) {
        return addField(
            {.spec = {.key = key, .label = label, .range = {1, 9999}, .whenEmpty = whenEmpty},
             .type = FieldType::Integer});
    };
    const auto first = addYear(name + ":first", Tr::tr("From the year"), Tr::tr("the first"));
    const auto last = addYear(name + ":last", Tr::tr("To the year"), Tr::tr("the last"));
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

} // namespace pesca::calibration
