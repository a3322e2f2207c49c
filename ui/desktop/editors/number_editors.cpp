#include "ui/desktop/editors/number_editors.h"

#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "ui/desktop/editors/number_edit.h"
#include "ui/desktop/editors/number_slider.h"

#include <QRegularExpression>

namespace pesca {
namespace {

// The declared span of an amount suits the examples. It stretches or shrinks for a stock of another
// size, so that the value stands about a third of the way along.
Range spanAround(double value, const Range& span, const Field& field) {
    constexpr double leastShare = 0.04;
    const double share = std::abs(value) / std::max(-span.min, span.max);
    const bool isAmount = field.type == FieldType::Number && !field.spec.unit.label.isEmpty() &&
                          field.spec.unit.scale != units::percent().scale;
    if (!isAmount || value == 0 || (share >= leastShare && share <= 1))
        return span;
    const double factor = roundedTo(3 * share, 1);
    return {std::max(factor * span.min, field.spec.range.min),
            std::min(factor * span.max, field.spec.range.max)};
}

} // namespace

NumberEditor::NumberEditor(Document& document, const Field& field)
    : FieldEditor(document, field), edit_(new NumberEdit) {
    if (field.canBeUnset)
        edit_->setPlaceholderText(describeEmpty(field.spec));
    const QFontMetrics metrics = edit_->fontMetrics();
    edit_->setFixedWidth(std::max(metrics.horizontalAdvance("-0.00000e-00"),
                                  metrics.horizontalAdvance(edit_->placeholderText() + "00")));
    nameInput(edit_);
    placeBeside(edit_);
    connect(edit_, &NumberEdit::entered, this, [this](std::optional<double> shown) {
        // Through 15 digits, so that 35% is stored as 0.35 and not as 0.35000000000000003.
        const double scale = this->field().spec.unit.scale;
        commit(shown ? FieldValue(scale == 1 ? *shown : roundedTo(*shown * scale, 15))
                     : FieldValue());
    });
    connect(edit_, &NumberEdit::refused, this,
            [this](const QString& reason) { showProblem(reason); });
    if (field.spec.slider)
        createSlider();
    NumberEditor::showValue();
}

void NumberEditor::createSlider() {
    slider_ = new NumberSlider([this](double value) { commit(value, Undo::Merged); },
                               field().type == FieldType::Integer);
    slider_->setObjectName(path() + ":slider");
    slider_->setAccessibleName(field().spec.label);
    const auto* value = std::get_if<double>(&field().value);
    span_ = spanAround(value != nullptr ? *value : 0, *field().spec.slider, field());
    slider_->showValue(span_.min, span_);
    placeBelow(slider_);
    connect(slider_, &QSlider::sliderPressed, this, [this] { endMerging(); });
}

void NumberEditor::showValue() {
    const auto* value = std::get_if<double>(&field().value);
    edit_->setValue(value != nullptr ? std::optional(*value / field().spec.unit.scale)
                                     : std::nullopt);
    if (slider_ == nullptr || value == nullptr)
        return;
    if (!span_.contains(*value))
        span_ = spanAround(*value, *field().spec.slider, field());
    slider_->showValue(*value, span_);
}

NumberListEditor::NumberListEditor(Document& document, const Field& field)
    : FieldEditor(document, field), edit_(new QLineEdit) {
    if (field.canBeUnset)
        edit_->setPlaceholderText(describeEmpty(field.spec));
    nameInput(edit_);
    placeBelow(edit_);
    connect(edit_, &QLineEdit::editingFinished, this, [this] { finishTyping(); });
    NumberListEditor::showValue();
}

void NumberListEditor::showValue() {
    QStringList items;
    for (const auto& value : std::get<Series>(field().value))
        items << (value ? formatEditable(*value / field().spec.unit.scale) : "-");
    edit_->setText(items.join(";  "));
    edit_->setCursorPosition(0);
}

void NumberListEditor::finishTyping() {
    if (!edit_->isModified())
        return;
    edit_->setModified(false);
    static const QRegularExpression separator(R"(\s*[;\t\n]\s*|,\s+)");
    QStringList items = edit_->text().trimmed().split(separator);
    if (items.back().isEmpty())
        items.removeLast();
    Series values;
    for (const QString& item : items) {
        // 20% is 0.2, where the values are plain shares.
        const bool isPercent = item.endsWith('%') && field().spec.unit.label.isEmpty();
        const TypedNumber number = parseTypedNumber(isPercent ? item.chopped(1) : item);
        if ((!number.value && item != "-" && !item.isEmpty()) || number.asThousands) {
            showProblem(Tr::tr("“%1” is not a clear number. Put a semicolon between numbers, and "
                               "no thousands separator.")
                            .arg(excerpt(item)));
            return;
        }
        values.push_back(number.value
                             ? std::optional(isPercent ? *number.value / 100
                                                       : *number.value * field().spec.unit.scale)
                             : std::nullopt);
    }
    // One value serves for both seasons.
    if (const Range& length = field().spec.length; values.size() == 1 && length.min == length.max)
        values = Series(std::size_t(length.min), values.front());
    commit(values);
}

} // namespace pesca
