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
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    FieldEditor(Document& document, Field field);

    /// Each builds the input of one type of field, and sets showValue_.
    void addNumber();
    void addNumberList();
    void addLine(const std::function<QString()>& shown,
                 const std::function<void(const QString&)>& enter);
    void addNotes();
    void addFlag();
    void addChoice();
    void addChoices();
    /// Under what is there already, at full width.
    void placeBelow(QWidget* input);
    void nameInput(QWidget* input);

    enum class Undo { OwnStep, Merged };
    void commit(const FieldValue& value, Undo undo = Undo::OwnStep);
    /// The same for a box, which goes back if the value is refused.
    void choose(const FieldValue& value);
    void enterNumberList(const QString& text);
    void watchTyping(QLineEdit* edit);
    void showDocument();
    void enterAgain(Entering how);
    void showObjection(const Objection& objection);

    Document& document_;
    Field field_;
    QGridLayout* grid_;
    QLabel* label_;
    HeldInputNotice* notice_;
    std::function<void()> showValue_;
    /// Null unless the value is typed in one line.
    QLineEdit* line_ = nullptr;
    Entering entering_ = Entering::Asking;
    bool showsPending_ = false;
    int nextRow_ = 1;
};

} // namespace pesca
