#pragma once

#include "core/fields/field_edits.h"
#include "ui/desktop/forms/group_form.h"

class QBoxLayout;
class QLabel;
class QListWidget;
class QPushButton;

namespace pesca {

/// The entries of a list, with buttons to add, copy and remove, and the chosen entry's fields.
class ListForm : public QWidget {
public:
    /// Laid out across, the fields stand beside the list.
    explicit ListForm(Document& document, Qt::Orientation orientation = Qt::Vertical);

    void showList(const FieldGroup& list);
    /// Shows only these of an entry's fields.
    void limitFields(std::function<bool(const Field&)> shows) { shows_ = std::move(shows); }
    /// Add offers this after the list's templates.
    void addOffer(const QString& name, const QString& text, const std::function<void()>& act);
    /// Puts a widget between the chosen entry's words and its fields.
    void addAboveFields(QWidget* widget);
    QListWidget& entries() const { return *entries_; }

private:
    int selected() const;
    void showEntry();
    void offerTemplates();
    void remove();
    void apply(ListEdit edit, const QString& description);

    Document& document_;
    FieldGroup list_;
    std::function<bool(const Field&)> shows_;
    QListWidget* entries_;
    QPushButton* add_ = nullptr;
    QPushButton* copy_ = nullptr;
    QPushButton* remove_ = nullptr;
    QLabel* words_;
    GroupForm* form_;
    QBoxLayout* details_;
};

} // namespace pesca
