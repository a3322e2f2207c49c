#include "ui/desktop/document/document.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/io/files.h"
#include "core/io/scenario/scenario_file.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/refreshing.h"
#include "ui/results/analyses.h"
#include "ui/results/presentation/language.h"

#include <QFileInfo>
#include <QMetaMethod>

namespace pesca {

namespace {

// Entries of a list go by their names or, if those are gone, by their places.
QString samePathIn(const FieldGroup& after, const FieldGroup& before, const QString& path) {
    const FieldGroup* list = after.findGroup(path.section('.', 0, 0));
    const FieldGroup* entry = before.findGroup(path.section('.', 0, 1));
    if (list == nullptr || !list->isList || entry == nullptr || entry->name().isEmpty())
        return path;
    const auto moved = std::ranges::find(list->groups, entry->name(), &FieldGroup::name);
    return moved != list->groups.end() ? moved->path + '.' + path.section('.', 2) : path;
}

bool holdSameValue(const Field* one, const Field* other) {
    return one != nullptr && other != nullptr && one->value == other->value;
}

QJsonObject stillPending(const QJsonObject& pending, const FieldGroup& before,
                         const FieldGroup& after) {
    QJsonObject kept;
    for (const QString& key : pending.keys()) {
        QStringList paths;
        const bool untouched = std::ranges::all_of(key.split(' '), [&](const QString& path) {
            paths << samePathIn(after, before, path);
            return holdSameValue(before.findField(path), after.findField(paths.back()));
        });
        if (untouched)
            kept[paths.join(' ')] = pending[key];
    }
    return kept;
}

} // namespace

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

    void setBefore(const AnyScenario& scenario) const { before_ = scenario; }
    void setAfter(const AnyScenario& scenario) const { after_ = scenario; }

private:
    void restore(const AnyScenario& scenario) {
        QJsonObject typed = std::exchange(isNew_, false) ? QJsonObject() : document_.pending_;
        document_.replaceScenario(
            language_ == currentLanguage() ? scenario : document_.translated(scenario), displaced_);
        for (const QString& paths : document_.pending_.keys())
            typed.remove(paths);
        displaced_ = typed;
    }

    Document& document_;
    Language language_ = currentLanguage();
    // The stack hands out its commands as constant.
    mutable AnyScenario before_;
    mutable AnyScenario after_;
    QString mergeKey_;
    int mergeEpoch_;
    bool isNew_ = true;
    /// The pending input that the last Undo or Redo dropped, for the other to bring back.
    QJsonObject displaced_;
};

Document::Document(const AnyScenario& scenario, FileOrigin origin)
    : exampleTexts_(scenario), scenario_(translated(scenario)), origin_(std::move(origin)),
      doubtedPaths_(textsOf(scenario_.unitSlips(), &Problem::path)) {
    findDepartures();
}

std::unique_ptr<Document> Document::unsaved(const AnyScenario& scenario, FileOrigin origin) {
    auto document = std::make_unique<Document>(scenario, std::move(origin));
    document->undoStack_.resetClean();
    return document;
}

void Document::follow(const QObject* context, const std::function<void()>& refresh) const {
    refreshOn(this, {&Document::changed}, context, refresh);
}

void Document::edit(const AnyScenario& edited, const QString& description,
                    const QString& mergeKey) {
    if (edited == scenario_)
        return;
    requireUsable(edited);
    const std::vector<Problem> slips = slipsBroughtBy(edited);
    undoStack_.push(new Edit(*this, edited, description, mergeKey));
    if (slips.empty())
        return;
    if (!mergeKey.isEmpty())
        return keep(slips);
    const QStringList paths = textsOf(slips, &Problem::path);
    doubtedPaths_ << paths;
    emit doubtsChanged();
    emit doubtsRaised(paths);
}

void Document::amend(const AnyScenario& amended) {
    const int index = undoStack_.index();
    if (index > 0)
        static_cast<const Edit*>(undoStack_.command(index - 1))->setAfter(amended);
    if (index < undoStack_.count())
        static_cast<const Edit*>(undoStack_.command(index))->setBefore(amended);
    if (undoStack_.isClean())
        undoStack_.resetClean();
    replaceScenario(amended);
}

bool Document::isModified() const {
    return !undoStack_.isClean() || !pending_.isEmpty() || hasLostItsFile_;
}

bool Document::isInWindow() const {
    return isSignalConnected(QMetaMethod::fromSignal(&Document::ownStockRequested));
}

void Document::setPending(const QString& paths, const QJsonValue& typed) {
    if (typed.isNull() ? !pending_.contains(paths) : pending_.value(paths) == typed)
        return;
    if (typed.isNull())
        pending_.remove(paths);
    else
        pending_[paths] = typed;
    emit unsavedWorkChanged();
}

std::vector<Problem> Document::doubts() const {
    std::vector<Problem> slips = scenario_.unitSlips();
    std::erase_if(slips, [&](const Problem& slip) { return !doubtedPaths_.contains(slip.path); });
    return slips;
}

// A slip is not new because its entry moved, nor because the figure that it is measured by did.
std::vector<Problem> Document::slipsBroughtBy(const AnyScenario& edited) const {
    std::vector<Problem> slips = edited.unitSlips();
    if (slips.empty())
        return slips;
    const FieldGroup before = describeFields(scenario_);
    const FieldGroup after = describeFields(edited);
    for (const Problem& old : scenario_.unitSlips()) {
        const QString path = samePathIn(after, before, old.path);
        const bool sameValue = holdSameValue(before.findField(old.path), after.findField(path));
        std::erase_if(slips, [&](const Problem& slip) {
            return slip.path == path && (sameValue || slip.message == old.message);
        });
    }
    return slips;
}

void Document::keep(const std::vector<Problem>& slips) {
    for (const Problem& slip : slips)
        doubtedPaths_.removeAll(slip.path);
    emit doubtsChanged();
}

void Document::replaceScenario(const AnyScenario& scenario, const QJsonObject& alsoPending) {
    // A selection follows its entry's name or, if that is gone, keeps its place.
    const auto follow = [&](int& index, const QString& list) {
        const QStringList names = entryNames(scenario, list);
        const auto named = int(names.indexOf(entryNames(scenario_, list).value(index)));
        index = named >= 0 ? named : std::max(0, std::min(index, int(names.size()) - 1));
    };
    follow(environment_, "environment");
    follow(rule_, "policy");
    if (!pending_.isEmpty() || !doubtedPaths_.isEmpty()) {
        const FieldGroup before = describeFields(scenario_);
        const FieldGroup after = describeFields(scenario);
        pending_ = stillPending(pending_, before, after);
        for (QString& path : doubtedPaths_)
            path = samePathIn(after, before, path);
    }
    for (const QString& paths : alsoPending.keys())
        pending_[paths] = alsoPending[paths];
    scenario_ = scenario;
    findDepartures();
    emit changed();
}

void Document::findDepartures() {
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

void Document::setOrigin(FileOrigin origin) {
    origin_ = std::move(origin);
    hasLostItsFile_ = false;
    emit unsavedWorkChanged();
}

void Document::checkFile() {
    const bool lost = !path().isEmpty() && fileDigest(path()) != origin_.digest;
    if (std::exchange(hasLostItsFile_, lost) != lost)
        emit unsavedWorkChanged();
}

bool Document::hasOtherVersion() const {
    return hasLostItsFile_ && QFileInfo(path()).isFile();
}

void Document::saveAs(const QString& path) {
    saveScenario(storedScenario(), path);
    setOrigin({path, fileDigest(path)});
    undoStack_.setClean();
    emit saved();
}

void Document::reload(const AnyScenario& scenario, FileOrigin origin) {
    edit(translated(scenario), Tr::tr("Load the version on disk"));
    setOrigin(std::move(origin));
    undoStack_.setClean();
}

void Document::setBaseline(std::optional<Baseline> baseline) {
    baseline_ = std::move(baseline);
    if (baseline_)
        baseline_->scenario = translated(baseline_->scenario);
    emit baselineChanged();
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

Document* documentAround(const QWidget* widget) {
    const auto* window = dynamic_cast<const DocumentWindow*>(widget->window());
    return window != nullptr ? &window->document() : nullptr;
}

} // namespace pesca
