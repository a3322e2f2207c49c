#pragma once

#include <QFrame>

#include <functional>

class QHBoxLayout;
class QLabel;

namespace pesca {

/// A line across the window that says something without interrupting. It starts hidden.
class NoticeBar : public QFrame {
public:
    enum class Tone { Information, Warning };

    NoticeBar(const QString& name, Tone tone);

    /// Plain text; the bar hides while there is none. Information is cut to one line.
    void showText(const QString& text);
    void addButton(const QString& name, const QString& text, const std::function<void()>& run);

protected:
    void addControl(QWidget* control);

private:
    QLabel* label_;
    QHBoxLayout* layout_;
};

} // namespace pesca
