#pragma once

#include <QWidget>

namespace pesca {

class StudyRunner;

/// Says why a page has no current result, with the button that computes one. Hidden otherwise.
class StudyStatus : public QWidget {
public:
    explicit StudyStatus(StudyRunner& runner, QWidget* parent = nullptr);
};

} // namespace pesca
