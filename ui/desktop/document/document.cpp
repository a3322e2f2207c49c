#include "ui/desktop/document/document.h"

#include "core/common/tr.h"
#include "core/fields/field_tree.h"
#include "core/io/scenario/scenario_file.h"
#include "ui/desktop/widgets/plain_text.h"

#include <QFileInfo>

namespace pesca {

class Document::Edit : public QUndoCommand {
public:
    Edit(Document& document, AnyScenario after, const QString& description, QString mergeKey)
        : QUndoCommand(withoutMnemonic(description.simplified())), document_(document),
          before_(document.scenario_), after_(std::move(after)), mergeKey_(std::move(mergeKey)),
          mergeEpoch_(document.mergeEpoch_) {}

    void undo() override { document_.replaceScenario(before_); }
    void redo() override { document_.replaceScenario(after_); }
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
    Document& document_;
    AnyScenario before_;
    AnyScenario after_;
    QString mergeKey_;
    int mergeEpoch_;
};

Document::Document(AnyScenario scenario, FileOrigin origin)
    : scenario_(std::move(scenario)), origin_(std::move(origin)) {}

void Document::edit(const AnyScenario& edited, const QString& description,
                    const QString& mergeKey) {
    if (edited == scenario_)
        return;
    if (const auto problem = firstProblem(edited))
        throw InputError(problem->message);
    undoStack_.push(new Edit(*this, edited, description, mergeKey));
}

void Document::replaceScenario(const AnyScenario& scenario) {
    const QString inView = environmentNames().value(environment_);
    scenario_ = scenario;
    const QStringList names = environmentNames();
    environment_ = names.contains(inView)
                       ? int(names.indexOf(inView))
                       : std::max(0, std::min(environment_, int(names.size()) - 1));
    emit changed();
}

QString Document::displayName() const {
    if (!path().isEmpty())
        return QFileInfo(path()).fileName();
    return scenario_.about().title.isEmpty() ? Tr::tr("Untitled")
                                             : scenario_.about().title.simplified();
}

void Document::saveAs(const QString& path) {
    saveScenario(scenario_, path);
    origin_ = {path, fileDigest(path)};
    undoStack_.setClean();
    emit saved();
}

void Document::reload(const AnyScenario& scenario, FileOrigin origin) {
    edit(scenario, Tr::tr("Load the version on disk"));
    origin_ = std::move(origin);
    undoStack_.setClean();
}

void Document::setBaseline(std::optional<Baseline> baseline) {
    baseline_ = std::move(baseline);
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

} // namespace pesca
