#pragma once

#include "core/fields/field_edits.h"
#include "ui/desktop/forms/group_form.h"

class QListWidget;
class QPushButton;

namespace pesca {

/// The entries of a list, with buttons to add, copy and remove, and the chosen entry's fields.
class ListForm : public QWidget {
public:
    explicit ListForm(Document& document);

    void showList(const FieldGroup& list);
    /// Shows only these of an entry's fields.
    void limitFields(std::function<bool(const Field&)> shows) { shows_ = std::move(shows); }
    QListWidget& entries() const { return *entries_; }

private:
    int selected() const;
    void showEntry();
    void apply(ListEdit edit, const QString& description);

    Document& document_;
    FieldGroup list_;
    std::function<bool(const Field&)> shows_;
    QListWidget* entries_;
    QPushButton* copy_ = nullptr;
    QPushButton* remove_ = nullptr;
    GroupForm* form_;
};

} // namespace pesca
