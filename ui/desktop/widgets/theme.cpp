#include "ui/desktop/widgets/theme.h"

#include "ui/render/charts/chart_colors.h"

#include <QApplication>
#include <QFocusEvent>
#include <QFrame>
#include <QWidget>

namespace pesca {

namespace {

class FocusFrame : public QFrame {
public:
    explicit FocusFrame(QWidget* widget) : QFrame(widget) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        setStyleSheet("background: transparent; border: 2px solid " + inkColor(Ink::Accent).name());
        hide();
        widget->installEventFilter(this);
    }

private:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut) {
            const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
            setVisible(event->type() == QEvent::FocusIn &&
                       (reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason));
            raise();
        }
        if (event->type() == QEvent::FocusIn || event->type() == QEvent::Resize)
            setGeometry(parentWidget()->rect());
        return false;
    }
};

} // namespace

QColor inkColor(Ink ink) {
    constexpr std::array<QRgb, 4> onLight{0x0072b2, 0x1b7a43, 0xb3261e, 0x8a5a00};
    constexpr std::array<QRgb, 4> onDark{0x6cbcf0, 0x6fd49a, 0xff9a8f, 0xf0c060};
    return (isDark(QApplication::palette()) ? onDark : onLight)[int(ink)];
}

QString inkStyle(Ink ink) {
    return "color: " + inkColor(ink).name();
}

void keepPlaceholdersReadable() {
    const QPalette system = QApplication::palette();
    if (isDark(system) ==
        (system.placeholderText().color().lightness() > system.base().color().lightness()))
        return;
    QPalette mended;
    QColor quiet = system.text().color();
    quiet.setAlphaF(0.6F);
    mended.setColor(QPalette::PlaceholderText, quiet);
    QApplication::setPalette(mended);
}

void setTextSize(QWidget* widget, TextSize size) {
    constexpr std::array scales{0.9, 1.15, 1.7};
    QFont font = widget->font();
    font.setPointSizeF(scales[int(size)] * QApplication::font().pointSizeF());
    font.setBold(size != TextSize::Quiet);
    widget->setFont(font);
}

QWidget* cardAround(QLayout* layout) {
    auto* card = new QFrame;
    card->setFrameShape(QFrame::StyledPanel);
    card->setBackgroundRole(QPalette::Base);
    card->setAutoFillBackground(true);
    card->setLayout(layout);
    return card;
}

void makePrimary(QWidget* button) {
    // Its size is the same while it is disabled, since that is measured only once.
    button->setStyleSheet(
        "QPushButton { font-weight: bold; border: 2px solid palette(mid); border-radius: 3px; "
        "padding: 3px 14px } "
        "QPushButton:enabled { background: #0072b2; color: white; border-color: #0072b2 } "
        "QPushButton:enabled:focus { border-color: palette(text) }");
}

void showKeyboardFocus(QWidget* widget) {
    new FocusFrame(widget);
}

} // namespace pesca
