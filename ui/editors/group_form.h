#pragma once

#include "core/fields/field_tree.h"

#include <QWidget>

namespace pesca {

class Document;
class FieldEditor;

/// The editors of one group's fields. It rebuilds itself when the group gains or loses fields.
class GroupForm : public QWidget {
public:
    /// Editors fill rows of the given number of columns.
    GroupForm(Document& document, int columns = 1);

    void showGroup(const FieldGroup& group);

private:
    void rebuild(const std::vector<Field>& fields);

    Document& document_;
    int columns_;
    QStringList shape_;
    std::vector<FieldEditor*> editors_;
};

} // namespace pesca
