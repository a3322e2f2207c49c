#pragma once

#include "core/fields/field_tree.h"

#include <QScrollArea>

#include <map>

namespace pesca {

class Document;

/// Every parameter of the document but its harvest rules, in folding groups, built from the
/// declarations.
class ScenarioEditor : public QScrollArea {
public:
    /// Of the stock's own table, or else of all the rest.
    enum class Part { Model, Data };

    ScenarioEditor(Document& document, Part part);

    /// Builds the groups again, folded as they were.
    void rebuild();
    /// Shows only the fields whose words hold the text, or all if it is empty.
    void search(const QString& text);
    /// Unfolds the group that holds the field, or that has this path. False if it has none.
    bool unfold(const QString& path);

private:
    class Section;
    void refresh();
    std::vector<FieldGroup> sideGroups() const;

    Document& document_;
    std::vector<Section*> sections_;
    QString searched_;
    QString dataGroup_;
    Part part_;
};

} // namespace pesca
