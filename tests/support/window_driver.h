#pragma once

#include "tests/support/support.h"
#include "ui/desktop/views/chart_view.h"
#include "ui/desktop/views/result_table_view.h"
#include "ui/desktop/window/main_window.h"
#include "ui/desktop/window/workspace.h"

#include <QMessageBox>

#include <deque>

namespace pesca::test {

#ifdef PESCA_SANITIZED
constexpr int longestWaitMs = 400'000;
#else
constexpr int longestWaitMs = 60'000;
#endif

/// Waits, running the event loop. If the condition does not come true, the test fails and stops.
void waitUntil(const std::function<bool()>& condition, int limitMs = longestWaitMs);

QString summaryIn(const QWidget& parent);

/// The real window at 1366×768, worked as a user would.
class WindowDriver {
public:
    WindowDriver();
    ~WindowDriver();

    MainWindow window;

    /// A widget or action by its object name. Throws if there is none.
    template <class Object>
    Object& find(const QString& name) const {
        auto* found = window.findChild<Object*>(name);
        if (found == nullptr)
            throw std::runtime_error("the window has no " + name.toStdString());
        return *found;
    }

    /// Until no background work is left.
    void waitForResults() const;
    /// Shows a study's tab, and waits.
    void showStudy(const QString& id) const;
    /// Unfolds a group of the side panel, by its path.
    void unfold(const QString& group) const;
    /// Types into the field at a path, and presses Enter.
    void type(const QString& path, const QString& text) const;
    void trigger(const QString& action) const;
    /// The text of the visible label with this name in the current tab, or an empty one.
    QString visibleText(const QString& labelName) const;
    /// The figures, findings and notes for information of the result in view.
    QString summary() const { return summaryIn(window); }

    /// Each of these answers the next modal dialog that opens, in the order queued.
    void onDialog(std::function<void(QDialog&)> answer);
    void chooseFile(const QString& path);
    /// Keeps the message in lastMessage.
    void answerMessage(QMessageBox::StandardButton button);
    QString lastMessage;

private:
    void answerOpenDialog();

    std::deque<std::function<void(QDialog&)>> answers_;
    QTimer dialogPoll_;
};

} // namespace pesca::test
