#pragma once

#include "core/fields/any_scenario.h"
#include "ui/document/background_task.h"

#include <QUndoStack>

namespace pesca {

/// The open scenario, which is always usable, with its file, undo stack and background work.
class Document : public QObject {
    Q_OBJECT

public:
    /// The path is empty for a scenario that has no file yet.
    explicit Document(AnyScenario scenario, QString path = {}, QStringList comments = {});

    const AnyScenario& scenario() const { return scenario_; }

    /// Replaces the scenario as one step of undo, named by description. Successive edits with the
    /// same merge key make one step, until endMerging(). Throws InputError for an unusable
    /// scenario.
    void edit(const AnyScenario& edited, const QString& description, const QString& mergeKey = {});
    void endMerging() { ++mergeEpoch_; }
    QUndoStack& undoStack() { return undoStack_; }
    bool isModified() const { return !undoStack_.isClean(); }

    const QString& path() const { return path_; }
    /// The file's name, or else the scenario's title.
    QString displayName() const;
    /// Comments of the opened file, which saving would drop.
    const QStringList& comments() const { return comments_; }
    /// Throws Failure.
    void saveAs(const QString& path);

    /// The environment in view, always one that exists. It is no part of the scenario.
    int environment() const;
    void setEnvironment(int index);
    QStringList environmentNames() const;

    Activity& activity() { return activity_; }

signals:
    void changed();
    void environmentChanged();
    void saved();

private:
    class Edit;
    void replaceScenario(const AnyScenario& scenario);

    AnyScenario scenario_;
    QString path_;
    QStringList comments_;
    QUndoStack undoStack_;
    int mergeEpoch_ = 0;
    int environment_ = 0;
    Activity activity_;
};

} // namespace pesca
