#pragma once

#include <QTimer>
#include <QWidget>

class QProgressBar;
class QPushButton;

namespace pesca {

class Activity;

/// Progress and Cancel, for the status bar.
class ActivityBar : public QWidget {
public:
    explicit ActivityBar(Activity& activity);

private:
    void refresh();

    Activity& activity_;
    QProgressBar* progress_;
    QPushButton* cancel_;
    QTimer poll_;
};

} // namespace pesca
