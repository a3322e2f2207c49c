#include "ui/desktop/editors/number_edit.h"

#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"

#include <QKeyEvent>

namespace pesca {

NumberEdit::NumberEdit(QWidget* parent) : QLineEdit(parent) {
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

QString whyNoClearNumber(const QString& text) {
    const TypedNumber number = parseTypedNumber(text);
    return number.asThousands
               ? Tr::tr("Do you mean %1 or %2? Type one of those.")
                     .arg(formatEditable(*number.value), formatEditable(*number.asThousands))
               : Tr::tr("“%1” is not a number.").arg(excerpt(text));
}

} // namespace pesca
