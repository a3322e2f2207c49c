#include "ui/desktop/dialogs/calibration/input_form.h"

#include "core/common/errors.h"
#include "core/common/number_text.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/wheel_guard.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>

namespace pesca::calibration {
std::optional<double> NumberInput::value() const {
    if (edit->text().trimmed().isEmpty())
        return {};
    const TypedNumber typed = parseTypedNumber(edit->text());
    if (!typed.value || typed.asThousands)
        throw InputError(field.spec.label + ": " + whyNoClearNumber(edit->text()));
    Field given = field;
    given.value = *typed.value * field.spec.unit.scale;
    if (const auto problem = checkValue(given, field.spec.unit))
        throw InputError(field.spec.label + ": " + *problem);
    return std::get<double>(given.value);
}

InputForm::InputForm(std::shared_ptr<DialogChoices> choices)
    : choices_(std::move(choices)), grid_(new QGridLayout(this)) {
    grid_->setContentsMargins({});
    grid_->setVerticalSpacing(4);
    grid_->setColumnStretch(0, 1);
}

void InputForm::addWide(QWidget* control) {
    grid_->addWidget(control, grid_->rowCount(), 0, 1, 2);
}

void InputForm::addHeading(const QString& text) {
    QLabel* heading = headingLabel(text);
    heading->setContentsMargins(0, 8, 0, 0);
    addWide(heading);
}

InputForm& InputForm::addPart() {
    auto* part = new InputForm(choices_);
    connect(part, &InputForm::changed, this, &InputForm::changed);
    addWide(part);
    return *part;
}

NumberInput InputForm::addNumber(const Field& field, std::optional<double> initial) {
    constexpr int numberWidth = 92;
    const FieldSpec& spec = field.spec;
    auto* edit = new QLineEdit(initial ? formatEditable(*initial / spec.unit.scale) : QString());
    QLabel* label = plainLabel(spec.unit.heading(spec.label));
    choices_->add(spec.key, edit);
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
    return {edit, field};
}

QCheckBox& InputForm::addSwitch(const QString& name, const QString& label, const QString& help) {
    auto* box = new QCheckBox(label);
    choices_->add(name, box);
    box->setToolTip(help.isEmpty() ? QString() : plainToolTip(help));
    connect(box, &QCheckBox::toggled, this, &InputForm::changed);
    addWide(box);
    return *box;
}

QComboBox& InputForm::addChoice(const QString& name, const QString& label,
                                const QStringList& options) {
    auto* choice = new QComboBox;
    choices_->add(name, choice);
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
