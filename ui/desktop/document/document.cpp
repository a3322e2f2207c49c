#include "ui/desktop/document/document.h"

#include "core/common/tr.h"
#include "core/fields/field_tree.h"
#include "core/io/scenario/scenario_file.h"
#include "ui/desktop/widgets/plain_text.h"

#include "core/common/transformed.h"
#include "core/fields/example_values.h"
#include "ui/results/analyses.h"
#include "ui/results/examples.h"
#include "ui/results/presentation/language.h"
#include <QFileInfo>

namespace pesca {

class Document::Edit : public QUndoCommand {
public:
    Edit(Document& document, AnyScenario after, const QString& description, QString mergeKey)
        : QUndoCommand(withoutMnemonic(description.simplified())), document_(document),
          before_(document.scenario_), after_(std::move(after)), mergeKey_(std::move(mergeKey)),
          mergeEpoch_(document.mergeEpoch_) {}

    void undo() override { restore(before_); }
    void redo() override { restore(after_); }
    int id() const override { return mergeKey_.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto& next = *static_cast<const Edit*>(other);
        if (next.mergeKey_ != mergeKey_ || next.mergeEpoch_ != mergeEpoch_)
            return false;
        after_ = next.after_;
        setObsolete(after_ == before_);
        return true;
    }

private:
    void restore(const AnyScenario& scenario) {
        document_.replaceScenario(language_ == currentLanguage() ? scenario
                                                                 : document_.translated(scenario));
    }

    Document& document_;
    Language language_ = currentLanguage();
    AnyScenario before_;
    AnyScenario after_;
    QString mergeKey_;
    int mergeEpoch_;
};

Document::Document(const AnyScenario& scenario, FileOrigin origin)
    : exampleTexts_(scenario), scenario_(translated(scenario)), origin_(std::move(origin)) {
    findMarkedFields();
}

void Document::edit(const AnyScenario& edited, const QString& description,
                    const QString& mergeKey) {
    if (edited == scenario_)
        return;
    if (const auto problem = firstProblem(edited))
        throw InputError(problem->message);
    undoStack_.push(new Edit(*this, edited, description, mergeKey));
}

void Document::replaceScenario(const AnyScenario& scenario) {
    // A selection follows its entry's name or, if that is gone, keeps its place.
    const auto follow = [&](int& index, const QString& list) {
        const QStringList names = entryNames(scenario, list);
        const auto named = int(names.indexOf(entryNames(scenario_, list).value(index)));
        index = named >= 0 ? named : std::max(0, std::min(index, int(names.size()) - 1));
    };
    follow(environment_, "environment");
    follow(rule_, "policy");
    scenario_ = scenario;
    findMarkedFields();
    emit changed();
}

void Document::findMarkedFields() {
    atExampleValues_ = textsOf(fieldsAtExampleValues(scenario_), &Field::path);
    const auto departures = analysisOf(scenario_).departures;
    departures_ = departures ? departures(scenario_) : QStringList();
}

AnyScenario Document::translated(const AnyScenario& scenario) const {
    return exampleTexts_.in(currentLanguage(), scenario);
}

void Document::retranslate() {
    if (const AnyScenario now = translated(scenario_); now != scenario_)
        replaceScenario(now);
    if (baseline_ && translated(baseline_->scenario) != baseline_->scenario)
        setBaseline(baseline_);
}

QString Document::displayName() const {
    if (!path().isEmpty())
        return QFileInfo(path()).fileName();
    return scenario_.about().title.isEmpty() ? Tr::tr("Untitled")
                                             : scenario_.about().title.simplified();
}

void Document::saveAs(const QString& path) {
    saveScenario(storedScenario(), path);
    origin_ = {path, fileDigest(path)};
    undoStack_.setClean();
    emit saved();
}

void Document::leaveFile() {
    origin_ = {};
    emit changed();
}

void Document::reload(const AnyScenario& scenario, FileOrigin origin) {
    edit(translated(scenario), Tr::tr("Load the version on disk"));
    origin_ = std::move(origin);
    undoStack_.setClean();
}

void Document::setBaseline(std::optional<Baseline> baseline) {
    baseline_ = std::move(baseline);
    if (baseline_)
        baseline_->scenario = translated(baseline_->scenario);
    emit baselineChanged();
}

QStringList Document::environmentNames() const {
    return pesca::environmentNames(scenario_);
}

int Document::environment() const {
    return environment_;
}

void Document::setEnvironment(int index) {
    if (index == environment_ || index < 0 || index >= environmentNames().size())
        return;
    environment_ = index;
    emit environmentChanged();
}

void Document::setRule(int index) {
    if (index == rule_ || index < 0 || index >= entryNames(scenario_, "policy").size())
        return;
    rule_ = index;
    emit ruleChanged();
}

} // namespace pesca
