#pragma once

#include "core/common/job.h"
#include "core/fields/field_edits.h"
#include "ui/results/presentation/presentation.h"

#include <QVariantMap>

namespace pesca {

/// A finished computation. It is put into words late, so that a change of language or decimal mark
/// computes nothing again. present() runs on the GUI thread and must be quick.
class StudyResult {
public:
    virtual ~StudyResult() = default;
    virtual Presentation present() const = 0;
};
using StudyResultPointer = std::shared_ptr<const StudyResult>;

/// One that words its inputs by a function. Its page may read them.
template <class... Inputs>
struct ResultOf : StudyResult {
    std::function<Presentation(const Inputs&...)> wording;
    std::tuple<Inputs...> inputs;

    ResultOf(decltype(wording) present, Inputs... given)
        : wording(std::move(present)), inputs(std::move(given)...) {}
    Presentation present() const override { return std::apply(wording, inputs); }
};

template <class Present, class... Inputs>
StudyResultPointer presentedBy(Present present, Inputs... inputs) {
    return std::make_shared<ResultOf<Inputs...>>(std::move(present), std::move(inputs)...);
}

struct StudyRequest {
    AnyScenario scenario;
    Job job;
    /// The index of the environment in view, for kinds that have them.
    int environment = 0;
    /// Shows a provisional result while the work goes on. It is empty where nobody is watching.
    std::function<void(StudyResultPointer)> publish;
};

/// What runs a study that needs only its scenario.
template <class Scenario, class Result, class Present>
auto studyOf(Result (*compute)(const Scenario&, const Job&), Present present) {
    return [=](const StudyRequest& request) {
        const auto& scenario = request.scenario.as<Scenario>();
        return presentedBy(present, scenario, compute(scenario, request.job));
    };
}

/// What a study's page and its runs share, for as long as the document is open.
class StudySession {
public:
    virtual ~StudySession() = default;
    /// Changes whenever the user chooses something that the results follow.
    virtual int revision() const = 0;
    /// What the user chose, for the next time that the file is opened.
    virtual QVariantMap choices() const = 0;
    virtual void restore(const QVariantMap& choices) = 0;
};

/// One question asked of a scenario: a tab of the window, and a section of a report.
struct Study {
    QString id; ///< untranslated
    QString title;
    /// Runs off the GUI thread. It throws Failure where there is no result to show.
    std::function<StudyResultPointer(const StudyRequest&)> run;
    /// Slow: it is not in a report by default, and waits half a second after an edit.
    bool onRequest = false;
    /// Shown until there is a result.
    QString description;
    /// The path of a group of fields to edit at the top of its page.
    QString fieldGroup;
    /// The paths of fields of the side panel to repeat before those.
    QStringList otherFields;
    /// The paths of other groups that its page edits.
    QStringList editedGroups;
    /// Null unless its page needs one.
    std::shared_ptr<StudySession> session;
    /// Such studies share the last tab, "More".
    bool isUnderMore = false;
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
    /// What it answers, in the words of someone who has not chosen an analysis yet.
    QString question;
    /// The paths of the inputs that results rest on most. They stand on a report's first page.
    QStringList keyFields;
    /// The path of the group that holds the stock's own table, if there is one.
    QString dataGroup;
    /// The paths of the fields that were edited away from a fit. Null where that cannot happen.
    std::function<QStringList(const AnyScenario&)> departures;
    /// A report's first page leaves out the key fields that do not affect this, unless a study
    /// names them.
    Results mainResult = everyResult;
    /// What Add offers for the list at a path. Null where it only adds an entry of default values.
    std::function<std::vector<EntryTemplate>(const AnyScenario&, const QString& list)> templates;
    /// An entry of a list in words, or nothing. May be null.
    std::function<QString(const AnyScenario&, const QString& list, int index)> describeEntry;
    /// The names of what needs that entry, and the scenario without them. May be null.
    std::function<std::pair<QStringList, AnyScenario>(const AnyScenario&, const QString& list,
                                                      int index)>
        withoutUsers;
    /// The figures by which a comparison weighs differences, for the rule of this name or else the
    /// present one. Where it is null, those of the first study serve.
    std::function<Answer(const StudyRequest&, const QString& rule)> keyFigures;
    /// The path of the field that names the present rule, if there are rules.
    QString presentRuleField;
    /// Whether any edit draws a new sample, whose noise is in those figures. May be null.
    std::function<bool(const AnyScenario&)> isSampled;
};

} // namespace pesca
