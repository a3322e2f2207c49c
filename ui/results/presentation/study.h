#pragma once

#include "core/common/job.h"

#include "core/fields/any_scenario.h"
#include "ui/results/presentation/presentation.h"

namespace pesca {

/// A finished computation. It is put into words late, so that a change of language or decimal mark
/// computes nothing again. present() runs on the GUI thread and must be quick.
class StudyResult {
public:
    virtual ~StudyResult() = default;
    virtual Presentation present() const = 0;
};
using StudyResultPointer = std::shared_ptr<const StudyResult>;

/// A result from a function that holds by value all that it needs.
StudyResultPointer presentedBy(std::function<Presentation()> present);

struct StudyRequest {
    AnyScenario scenario;
    Job job;
    /// The index of the environment in view, for kinds that have them.
    int environment = 0;
    /// Shows a provisional result while the work goes on. It is empty where nobody is watching.
    std::function<void(StudyResultPointer)> publish;
};

/// One that is `present(scenario, result)`.
template <class Scenario, class Result, class Present>
StudyResultPointer presentedBy(const Scenario& scenario, Result result, Present present) {
    return presentedBy(
        [scenario, result = std::move(result), present] { return present(scenario, result); });
}

/// What a study's page and its runs share, for as long as the document is open.
class StudySession {
public:
    virtual ~StudySession() = default;
};

/// One question asked of a scenario: a tab of the window, and a section of a report.
struct Study {
    QString id; ///< untranslated
    QString title;
    /// Runs off the GUI thread. It throws Failure where there is no result to show.
    std::function<StudyResultPointer(const StudyRequest&)> run;
    /// Too slow to follow each edit: it waits for its button.
    bool onRequest = false;
    /// Shown until there is a result.
    QString description;
    /// The path of a group of fields to edit on its page.
    QString fieldGroup;
    /// Null unless its page needs one.
    std::shared_ptr<StudySession> session;
};

struct Example {
    QString fileName; ///< in resources/examples
    QString title;
};

/// What the window and the reports know of one kind of scenario, in the current language.
struct Analysis {
    QString kind;
    QString name;
    std::vector<Example> examples;
    std::vector<Study> studies;
};

} // namespace pesca
