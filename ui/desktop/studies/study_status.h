#pragma once

#include <QWidget>

namespace pesca {

class StudyRunner;

/// Says why a page has no current result, with a button to compute it after Cancel or a failure.
class StudyStatus : public QWidget {
public:
    explicit StudyStatus(StudyRunner& runner);
};

} // namespace pesca
