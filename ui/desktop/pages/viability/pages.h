#pragma once
#include "ui/desktop/studies/study_runner.h"

namespace pesca::viability {

/// A click on its map chooses the state to examine.
QWidget* createKernelPage(Document& document, StudyRunner& runner);
/// It has the button that applies the fit.
QWidget* createFitPage(Document& document, StudyRunner& runner);

} // namespace pesca::viability
