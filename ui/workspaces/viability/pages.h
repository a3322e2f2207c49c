#pragma once

#include "ui/workspaces/viability/presentations.h"

namespace pesca::viability {

/// A fit that its page can apply.
class FitResult : public StudyResult {
public:
    FitResult(Scenario scenario, Fit fit) : scenario_(std::move(scenario)), fit_(std::move(fit)) {}

    Presentation present() const override { return presentFit(scenario_, fit_); }
    const Fit& fit() const { return fit_; }

private:
    Scenario scenario_;
    Fit fit_;
};

/// A click on its map chooses the state to examine.
QWidget* createKernelPage(Document& document, StudyRunner& runner);
/// It has the button that applies the fit.
QWidget* createFitPage(Document& document, StudyRunner& runner);

} // namespace pesca::viability
