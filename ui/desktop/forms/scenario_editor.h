#pragma once

#include "core/fields/field_tree.h"

#include <QScrollArea>

#include <map>

namespace pesca {

class Document;

/// Every parameter of the document in folding groups, built from the declarations.
class ScenarioEditor : public QScrollArea {
public:
    explicit ScenarioEditor(Document& document);

    /// Builds the groups again, folded as they were.
    void rebuild();

private:
    class Section;
    void refresh();

    Document& document_;
    std::vector<Section*> sections_;
};

} // namespace pesca
