#pragma once

#include "core/fields/field.h"
#include "ui/desktop/editors/held_input_notice.h"

#include <QWidget>

class QGridLayout;
class QLabel;
class QLineEdit;

namespace pesca {

class Document;

/// A field's help, range and key, for a tooltip.
QString fieldHelp(const Field& field);
/// A hidden label for the reason why a value is refused.
QLabel* problemLabel(const QString& objectName);

/// The control of one field. It edits the document. A bad or doubtful value is marked in place with
/// the reason, and stays pending in the document.
/// Its input widget has the field's path as its object name.
class FieldEditor : public QWidget {
public:
    /// Null for a field that the window does not show, and for a Table, which needs a GridEditor.
    static FieldEditor* create(Document& document, const Field& field);

    const QString& path() const { return field_.path; }
    /// Shows the document's value. A refused value that the user has yet to mend stays in view.
    void refresh(const Field& field);

protected:
    FieldEditor(Document& document, Field field);

    virtual void showValue() = 0;
    bool eventFilter(QObject* watched, QEvent* event) override;
    const Field& field() const { return field_; }
    /// Beside the label, with the unit after it.
    void placeBeside(QWidget* input);
    /// Under what is there already, at full width.
    void placeBelow(QWidget* input);
    void nameInput(QWidget* input);
    void hideLabel();

    enum class Undo { OwnStep, Merged };
    void commit(const FieldValue& value, Undo undo = Undo::OwnStep);
    void endMerging();
    void showProblem(const QString& reason);

private:
    void watchTyping(QLineEdit* edit);
    void showDocument();
    void enterAgain(Entering how);
    void showObjection(const Objection& objection);

    Document& document_;
    Field field_;
    QGridLayout* grid_;
    QLabel* label_;
    HeldInputNotice* notice_;
    /// Null unless the value is typed in one line.
    QLineEdit* line_ = nullptr;
    Entering entering_ = Entering::Asking;
    bool showsPending_ = false;
    int nextRow_ = 1;
};

} // namespace pesca
