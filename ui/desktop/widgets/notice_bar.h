#pragma once

#include <QFrame>

#include <functional>

class QLabel;

namespace pesca {

/// A line across the window that says something without interrupting. It starts hidden.
class NoticeBar : public QFrame {
public:
    enum class Tone { Information, Warning };

    NoticeBar(const QString& name, Tone tone, QWidget* parent = nullptr);

    /// Plain text; the bar hides while there is none. Information is cut to one line.
    void showText(const QString& text);
    void addButton(const QString& name, const QString& text, const std::function<void()>& run);

private:
    QLabel* label_;
};

} // namespace pesca
