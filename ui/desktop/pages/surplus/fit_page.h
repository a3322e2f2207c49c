#pragma once
#include "ui/desktop/studies/study_runner.h"

namespace pesca::surplus {

/// The standard page, where a click on a year's point switches that year off or on.
QWidget* createFitPage(Document& document, StudyRunner& runner);

} // namespace pesca::surplus
