#pragma once

#include <QPointer>
#include <QWidget>

namespace pesca {

/// The widgets that edit a document's fields, by path.
class FieldInputs {
public:
    /// Replaces the paths that this widget had.
    void add(QWidget* input, const QStringList& paths);
    /// The one in view that edits the field, or else its whole group. Null if there is none.
    QWidget* shown(const QString& path) const;
    /// Gives that one the focus, and scrolls to it. False if there is none.
    bool focus(const QString& path) const;

private:
    struct Input {
        QPointer<QWidget> widget;
        QStringList paths;
    };
    std::vector<Input> inputs_;
};

} // namespace pesca
