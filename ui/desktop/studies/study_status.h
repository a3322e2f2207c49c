#pragma once

#include "ui/desktop/studies/study_runner.h"

#include <QWidget>

namespace pesca {

/// Says why a page has no current result, with a button to compute it after Cancel or a failure.
QWidget* studyStatus(StudyRunner& runner, QWidget* parent);

} // namespace pesca
