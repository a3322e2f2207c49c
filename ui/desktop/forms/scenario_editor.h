#pragma once

#include "core/fields/field_tree.h"

#include <QScrollArea>

#include <map>

namespace pesca {

class Document;

/// Groups of the document's parameters, which fold, built from the declarations.
class ScenarioEditor : public QScrollArea {
public:
    using GroupTest = std::function<bool(const FieldGroup&)>;

    ScenarioEditor(Document& document, GroupTest shows, GroupTest startsUnfolded);

    /// Shows only the fields whose words hold the text, or all if it is empty.
    void search(const QString& text);
    /// Unfolds the group that holds the field, or that has this path. False if it has none.
    bool unfold(const QString& path);
    /// By their ids.
    QStringList unfoldedGroups() const;
    /// Its path or, if it has no key, that of its first field.
    static QString idOf(const FieldGroup& group);

private:
    class Section;
    void refresh();
    std::vector<FieldGroup> sideGroups() const;

    Document& document_;
    GroupTest shows_;
    GroupTest startsUnfolded_;
    std::map<QString, Section*> sections_;
    QString searched_;
};

} // namespace pesca
