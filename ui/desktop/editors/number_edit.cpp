#include "ui/desktop/editors/number_edit.h"

#include "core/common/number_text.h"

#include <QKeyEvent>

namespace pesca {

NumberEdit::NumberEdit() {
    setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    connect(this, &QLineEdit::editingFinished, this, &NumberEdit::finishTyping);
}

void NumberEdit::setValue(std::optional<double> value) {
    // A long value is shown rounded; it is stored whole unless the user types over it.
    QString shown = value ? formatEditable(*value) : QString();
    if (shown.size() > 9 && *value != std::floor(*value))
        shown = formatEditable(roundedTo(*value, 6));
    setText(shown);
    setCursorPosition(0);
}

void NumberEdit::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape)
        emit abandoned();
    QLineEdit::keyPressEvent(event);
}

void NumberEdit::finishTyping() {
    if (!isModified())
        return;
    setModified(false);
    const TypedNumber number = parseTypedNumber(text());
    if (number.asThousands || (!number.value && !text().trimmed().isEmpty()))
        emit refused(whyNoClearNumber(text()));
    else
        emit entered(number.value);
}

} // namespace pesca
