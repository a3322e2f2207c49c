#pragma once

#include "core/fields/field_tree.h"

#include <QWidget>

namespace pesca {

class Document;
class FieldEditor;
class GridEditor;

/// The editors of one group's fields. It rebuilds itself when the group gains or loses fields.
class GroupForm : public QWidget {
public:
    /// Editors fill rows of the given number of columns.
    GroupForm(Document& document, int columns = 1);

    void showGroup(const FieldGroup& group);

private:
    void rebuild(const FieldGroup& group);
    void addEditors(const FieldGroup& group);
    void place(QWidget* editor, bool wholeRow);

    Document& document_;
    int columns_;
    QStringList shape_;
    std::vector<FieldEditor*> editors_;
    std::vector<GridEditor*> grids_;
    int nextSlot_ = 0;
};

/// A form that follows a group of the document's fields, after any others, as across the top of a
/// study's page.
QWidget* fieldStrip(Document& document, const QString& groupPath, const QStringList& otherFields,
                    int columns = 3);

} // namespace pesca
