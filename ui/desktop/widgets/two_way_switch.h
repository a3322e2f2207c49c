#pragma once

#include <QWidget>

class QPushButton;

namespace pesca {

/// Two buttons side by side, of which one is down. They are named "first" and "second".
class TwoWaySwitch : public QWidget {
    Q_OBJECT

public:
    TwoWaySwitch(const QString& first, const QString& second);

    /// Without a signal.
    void setSecond(bool isSecond);

signals:
    void switched(bool isSecond);

private:
    QPushButton* first_;
    QPushButton* second_;
};

} // namespace pesca
