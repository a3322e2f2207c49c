#pragma once

#include "ui/desktop/studies/study_runner.h"

namespace pesca {

/// The tab of a study: the standard one, unless the study has controls of its own.
QWidget* createPage(Document& document, StudyRunner& runner);

} // namespace pesca
