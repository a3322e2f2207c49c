#pragma once

#include "ui/studies/study.h"

namespace pesca {

struct Example {
    QString fileName; ///< in resources/examples
    QString title;
};

/// An entry of the Data menu. It usually opens a dialog, and edits the document.
struct Tool {
    QString id;
    QString label;
    std::function<void(Document&, QWidget* parent)> run;
};

/// What the window and the reports know of one kind of scenario, in the current language.
struct Analysis {
    QString kind;
    QString name;
    std::vector<Example> examples;
    std::vector<Study> studies;
    std::vector<Tool> tools;
};

std::vector<Analysis> allAnalyses();
Analysis analysisOf(const AnyScenario& scenario);
QString examplePath(const QString& fileName);

} // namespace pesca
