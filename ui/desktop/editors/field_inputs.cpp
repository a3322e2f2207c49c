#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/editors/field_editor.h"
#include "ui/desktop/editors/number_edit.h"
#include "ui/desktop/editors/number_slider.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/wheel_guard.h"

#include <QCheckBox>
#include <QPlainTextEdit>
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

FieldEditor* FieldEditor::create(Document& document, const Field& field) {
    using enum FieldType;
    if (field.spec.scope == Scope::FileOnly || field.type == Texts || field.type == Table)
        return nullptr;
    auto* editor = new FieldEditor(document, field);
    if (field.type == Number || field.type == Integer)
        editor->addNumber();
    else if (field.type == Numbers || field.type == Series)
        editor->addNumberList();
    else if (field.type == Flag)
        editor->addFlag();
    else if (field.type == Choice)
        editor->addChoice();
    else if (field.type == Choices)
        editor->addChoices();
    else if (field.spec.multiline)
        editor->addNotes();
    else
        editor->addLine([editor] { return std::get<QString>(editor->field_.value); },
                        [editor](const QString& text) { editor->commit(text); });
    editor->showValue_();
    return editor;
}

void FieldEditor::addNumber() {
    auto* edit = new NumberEdit;
    nameInput(edit);
    const QFontMetrics metrics = edit->fontMetrics();
    edit->setFixedWidth(std::max(metrics.horizontalAdvance("-0.00000e-00"),
                                 metrics.horizontalAdvance(edit->placeholderText() + "00")));
    grid_->addWidget(edit, 0, 1);
    connect(edit, &NumberEdit::entered, this, [this](std::optional<double> shown) {
        commit(shown ? FieldValue(field_.spec.unit.stored(*shown)) : FieldValue());
    });
    connect(edit, &NumberEdit::refused, this,
            [this](const QString& reason) { showObjection({reason}); });
    NumberSlider* slider = nullptr;
    Range span;
    if (field_.spec.slider) {
        slider = new NumberSlider([this](double value) { commit(value, Undo::Merged); },
                                  field_.type == FieldType::Integer);
        slider->setObjectName(path() + ":slider");
        slider->setAccessibleName(field_.spec.label);
        const auto* value = std::get_if<double>(&field_.value);
        span = spanAround(value != nullptr ? *value : 0, *field_.spec.slider, field_);
        slider->showValue(span.min, span);
        placeBelow(slider);
        connect(slider, &QSlider::sliderPressed, &document_, &Document::endMerging);
    }
    showValue_ = [this, edit, slider, span]() mutable {
        const auto* value = std::get_if<double>(&field_.value);
        edit->setValue(value != nullptr ? std::optional(*value / field_.spec.unit.scale)
                                        : std::nullopt);
        if (slider == nullptr || value == nullptr)
            return;
        if (!span.contains(*value))
            span = spanAround(*value, *field_.spec.slider, field_);
        slider->showValue(*value, span);
    };
}

void FieldEditor::addLine(const std::function<QString()>& shown,
                          const std::function<void(const QString&)>& enter) {
    nameInput(new QLineEdit);
    placeBelow(line_);
    connect(line_, &QLineEdit::editingFinished, this, [this, enter] {
        if (!line_->isModified())
            return;
        line_->setModified(false);
        enter(line_->text());
    });
    showValue_ = [this, shown] {
        line_->setText(shown());
        line_->setCursorPosition(0);
    };
}

void FieldEditor::addNumberList() {
    const auto shown = [this] {
        QStringList items;
        for (const auto& value : std::get<Series>(field_.value))
            items << (value ? formatEditable(*value / field_.spec.unit.scale) : "-");
        return items.join(";  ");
    };
    addLine(shown, [this](const QString& text) { enterNumberList(text); });
}

void FieldEditor::enterNumberList(const QString& text) {
    static const QRegularExpression separator(R"(\s*[;\t\n]\s*|,\s+)");
    QStringList items = text.trimmed().split(separator);
    if (items.back().isEmpty())
        items.removeLast();
    Series values;
    for (const QString& item : items) {
        // 20% is 0.2, where the values are plain shares.
        const bool isPercent = item.endsWith('%') && field_.spec.unit.label.isEmpty();
        const TypedNumber number = parseTypedNumber(isPercent ? item.chopped(1) : item);
        if ((!number.value && item != "-" && !item.isEmpty()) || number.asThousands)
            return showObjection({Tr::tr("“%1” is not a clear number. Put a semicolon between "
                                         "numbers, and no thousands separator.")
                                      .arg(excerpt(item))});
        values.push_back(number.value
                             ? std::optional(isPercent ? *number.value / 100
                                                       : *number.value * field_.spec.unit.scale)
                             : std::nullopt);
    }
    // One value serves for both seasons.
    if (const Range& length = field_.spec.length; values.size() == 1 && length.min == length.max)
        values = Series(std::size_t(length.min), values.front());
    commit(values);
}

void FieldEditor::addNotes() {
    auto* edit = new QPlainTextEdit;
    nameInput(edit);
    edit->setTabChangesFocus(true);
    edit->setUndoRedoEnabled(false);
    edit->setFixedHeight(5 * edit->fontMetrics().lineSpacing() + 10);
    placeBelow(edit);
    connect(edit, &QPlainTextEdit::textChanged, this,
            [this, edit] { commit(edit->toPlainText(), Undo::Merged); });
    showValue_ = [this, edit] {
        const QSignalBlocker quietly(edit);
        if (const auto& text = std::get<QString>(field_.value); text != edit->toPlainText())
            edit->setPlainText(text);
    };
}

void FieldEditor::addFlag() {
    auto* box = new QCheckBox;
    nameInput(box);
    grid_->addWidget(box, 0, 1);
    connect(box, &QCheckBox::clicked, this, [this](bool checked) { choose(checked); });
    showValue_ = [this, box] { box->setChecked(std::get<bool>(field_.value)); };
}

void FieldEditor::addChoice() {
    QComboBox* box = choiceBox(path());
    nameInput(box);
    for (const Option& option : field_.options)
        box->addItem(option.label, option.key);
    placeBelow(box);
    connect(box, &QComboBox::currentIndexChanged, this,
            [this, box] { choose(box->currentData().toString()); });
    showValue_ = [this, box] {
        const QSignalBlocker quietly(box);
        box->setCurrentIndex(box->findData(std::get<QString>(field_.value)));
    };
}

void FieldEditor::addChoices() {
    std::vector<std::pair<QString, QCheckBox*>> boxes;
    for (const Option& option : field_.options) {
        auto* box = new QCheckBox(withoutMnemonic(option.label));
        box->setObjectName(path() + ':' + option.key);
        box->setMinimumWidth(40);
        placeBelow(box);
        boxes.emplace_back(option.key, box);
    }
    const auto chooseChecked = [this, boxes] {
        QStringList keys;
        for (const auto& [key, box] : boxes) {
            if (box->isChecked())
                keys << key;
        }
        choose(keys);
    };
    for (const auto& [key, box] : boxes)
        connect(box, &QCheckBox::clicked, this, chooseChecked);
    showValue_ = [this, boxes] {
        for (const auto& [key, box] : boxes)
            box->setChecked(std::get<QStringList>(field_.value).contains(key));
    };
}

} // namespace pesca
