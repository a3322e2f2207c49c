#pragma once

#include "ui/desktop/studies/study_runner.h"

namespace pesca {

/// The tab of a study: the standard one, unless the study has controls of its own.
QWidget* createPage(Document& document, StudyRunner& runner);
/// The sidebar's page of harvest rules, which follows the first study. Null for a kind without
/// them.
QWidget* createRulePanel(Document& document, StudyRunner& first);

} // namespace pesca
