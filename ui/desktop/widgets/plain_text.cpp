#include "ui/desktop/widgets/plain_text.h"

#include <algorithm>

namespace pesca {

QLabel* plainLabel(const QString& text, QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    // A long word must not widen the window.
    label->setMinimumWidth(40);
    return label;
}

QLabel* headingLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    QFont bold = label->font();
    bold.setBold(true);
    label->setFont(bold);
    return label;
}

QLabel* warningLabel(const QString& name) {
    QLabel* label = plainLabel();
    label->setObjectName(name);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setStyleSheet(
        "QLabel { background: #fff3cd; color: #5c4400; border-radius: 3px; padding: 3px 6px }");
    label->hide();
    return label;
}

void showTextOrHide(QLabel* label, const QString& text) {
    label->setText(text);
    label->setVisible(!text.isEmpty());
}

QString plainToolTip(const QString& text) {
    if (text.isEmpty())
        return {};
    const bool hasLongLine =
        std::ranges::any_of(text.split('\n'), [](const QString& line) { return line.size() > 70; });
    return QString("<p style='white-space:%1'>%2</p>")
        .arg(hasLongLine ? "pre-wrap" : "pre", text.toHtmlEscaped());
}

QString withoutMnemonic(QString text) {
    return text.replace('&', "&&");
}

} // namespace pesca
