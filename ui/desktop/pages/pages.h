#pragma once

#include "ui/desktop/studies/study_runner.h"

namespace pesca {

/// The tab of a study: the standard one, unless the study has controls of its own.
QWidget* createPage(Document& document, StudyRunner& runner);

/// A page of the sidebar that edits one list of the scenario, which Model then leaves out.
struct SidePage {
    QString title;
    QWidget* widget = nullptr;
    QString listPath;
};

/// The pages that stand before Model. They may follow the first study.
std::vector<SidePage> createSidePages(Document& document, StudyRunner& first);

} // namespace pesca
