#pragma once

#include "core/fields/any_scenario.h"
#include "core/fields/field_tree.h"
#include "ui/desktop/document/background_task.h"
#include "ui/desktop/document/field_inputs.h"
#include "ui/results/comparison/effects.h"
#include "ui/results/examples.h"

#include <QJsonObject>
#include <QUndoStack>
#include <QVariantMap>

namespace pesca {

/// The file that a document came from, as it was when last read or written.
struct FileOrigin {
    /// Empty for a scenario that has no file yet.
    QString path;
    QByteArray digest;
};

/// The open scenario, which is always usable, with its file, undo stack and background work.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(const AnyScenario& scenario, FileOrigin origin = {});
    /// One that holds work of the user's from the start, and so asks before it is closed.
    static std::unique_ptr<Document> unsaved(const AnyScenario& scenario, FileOrigin origin = {});

    const AnyScenario& scenario() const { return scenario_; }

    /// Calls `refresh` now, and after each change for as long as the context lives.
    void follow(const QObject* context, const std::function<void()>& refresh) const;

    /// Replaces the scenario as one step of undo, named by description. Successive edits with the
    /// same merge key make one step, until endMerging(); they are a what-if, such as a slider's,
    /// and raise no doubt. Throws InputError for an unusable scenario.
    void edit(const AnyScenario& edited, const QString& description, const QString& mergeKey = {});
    void endMerging() { ++mergeEpoch_; }
    /// Replaces the scenario within the present step of undo, as the late result of that step.
    void amend(const AnyScenario& amended);
    QUndoStack& undoStack() { return undoStack_; }
    /// Whether closing would lose anything: edits, pending input, or a version that its file no
    /// longer holds.
    bool isModified() const;

    /// What was typed and is not in the scenario, by the paths of its fields, with spaces between
    /// them. It outlives the editors, and goes when one of those fields changes. What Undo takes
    /// with it, Redo brings back.
    const QJsonObject& pending() const { return pending_; }
    /// A null value drops it.
    void setPending(const QString& paths, const QJsonValue& typed);

    /// The likely slips of unit that came with the file or an edit, and that the user has not kept.
    std::vector<Problem> doubts() const;
    /// The likely slips that an edit would bring.
    std::vector<Problem> slipsBroughtBy(const AnyScenario& edited) const;
    /// The user says that these values are right.
    void keep(const std::vector<Problem>& slips);

    /// Set while the scenario is being fitted again. Quick studies run meanwhile on its provisional
    /// likeness, if it has one, and the others wait.
    struct Refit {
        std::optional<AnyScenario> likeness;
    };
    const std::optional<Refit>& refit() const { return refit_; }
    void setRefit(std::optional<Refit> refit) { refit_ = std::move(refit); }

    const FileOrigin& origin() const { return origin_; }
    const QString& path() const { return origin_.path; }
    /// The file's name, or else the scenario's title.
    QString displayName() const;
    /// Looks whether its file was replaced or removed since it was read or saved.
    void checkFile();
    bool hasLostItsFile() const { return hasLostItsFile_; }
    /// Whether it was replaced. One that is gone holds nothing to lose.
    bool hasOtherVersion() const;
    /// Throws Failure.
    void saveAs(const QString& path);
    /// Takes a newer version of its file as one step of undo. It must be of the same kind.
    void reload(const AnyScenario& scenario, FileOrigin origin);

    /// What results are compared with. It is no part of the scenario.
    const std::optional<Baseline>& baseline() const { return baseline_; }
    void setBaseline(std::optional<Baseline> baseline);

    /// The environment in view, always one that exists. It is no part of the scenario.
    int environment() const { return environment_; }
    void setEnvironment(int index);
    QStringList environmentNames() const { return pesca::environmentNames(scenario_); }

    /// The index of the selected harvest rule, for kinds that have them. It is no part of the
    /// scenario.
    int rule() const { return rule_; }
    void setRule(int index);
    ViewedScenario viewed() const {
        return {scenario_, environment_, entryNames(scenario_, "policy").value(rule_)};
    }

    /// Whether the field at this path was edited away from a fit.
    bool departsFromFit(const QString& path) const { return departures_.contains(path); }
    /// What was chosen in each dialog, by its id. It is no part of the scenario.
    QVariantMap& choices() { return choices_; }
    /// Shows the texts that it has from an example in the current language.
    void retranslate();
    const ExampleTexts& exampleTexts() const { return exampleTexts_; }
    /// As a file holds it, whatever the language.
    AnyScenario storedScenario() const { return exampleTexts_.in(Language::Spanish, scenario_); }

    /// Puts a table of the user's into the draft of a new scenario.
    using TableEntry = std::function<void(Document& draft, QWidget* parent)>;
    /// Whether a window holds it, and not a dialog as its draft.
    bool isInWindow() const;

    Activity& activity() { return activity_; }
    FieldInputs& inputs() { return inputs_; }

signals:
    void changed();
    void environmentChanged();
    void ruleChanged();
    void baselineChanged();
    void saved();
    /// The search for the refit's likeness has ended.
    void refitChanged();
    /// The pending input changed, or the file was lost or found.
    void unsavedWorkChanged();
    void doubtsChanged();
    /// An edit brought doubts about the fields at these paths.
    void doubtsRaised(const QStringList& paths);
    /// A page made a scenario of another kind, for the window to open in this one's place.
    void successorMade(const pesca::AnyScenario& scenario);
    /// A table turned out to be another stock's, and the window is to start a new scenario from it.
    void ownStockRequested(const pesca::Document::TableEntry& enterTable);
    /// A page asks the window to open that file in this one's place, and then to act on it.
    void fileRequested(const QString& path, const std::function<void(pesca::Document&)>& then);
    /// A page asks the window to show a study or a field, or to write the brief.
    void studyRequested(const QString& id);
    void fieldRequested(const QString& path);
    void briefRequested();

private:
    class Edit;
    void replaceScenario(const AnyScenario& scenario, const QJsonObject& alsoPending = {});
    AnyScenario translated(const AnyScenario& scenario) const;
    void findDepartures();
    void setOrigin(FileOrigin origin);

    ExampleTexts exampleTexts_;
    AnyScenario scenario_;
    FileOrigin origin_;
    bool hasLostItsFile_ = false;
    QJsonObject pending_;
    /// A path stays after its value is corrected, since Undo may bring the slip back.
    QStringList doubtedPaths_;
    std::optional<Baseline> baseline_;
    std::optional<Refit> refit_;
    QUndoStack undoStack_;
    int mergeEpoch_ = 0;
    int environment_ = 0;
    int rule_ = 0;
    QStringList departures_;
    QVariantMap choices_;
    FieldInputs inputs_;
    Activity activity_;
};

/// A window, through which the views inside it reach its document.
class DocumentWindow {
public:
    virtual ~DocumentWindow() = default;
    virtual Document& document() const = 0;
};

/// Null inside a dialog.
Document* documentAround(const QWidget* widget);

} // namespace pesca
