#pragma once

#include <QTimer>

#include <functional>

namespace pesca {

/// Calls `refresh` now, and at each of the sender's signals for as long as the context lives.
template <class Sender, class Signal>
void refreshOn(const Sender* sender, std::initializer_list<Signal> changes, const QObject* context,
               const std::function<void()>& refresh) {
    for (const Signal change : changes)
        QObject::connect(sender, change, context, refresh);
    refresh();
}

/// Acts once, so long after it was last started.
class Delay : public QTimer {
public:
    Delay(int milliseconds, const std::function<void()>& act) {
        setSingleShot(true);
        setInterval(milliseconds);
        callOnTimeout(this, act);
    }

    /// So that a stream of changes does not put it off for ever.
    void startUnlessActive() {
        if (!isActive())
            start();
    }
};

} // namespace pesca
