#pragma once

#include "core/common/notes.h"

#include <QDialogButtonBox>
#include <QMessageBox>
#include <QStringList>

#include <QVariantMap>
#include <functional>

namespace pesca {

struct FileType {
    QString name;
    QStringList extensions; ///< without the dot
};

/// These start in the folder last used, and return an empty path if the user cancels.
QString askPathToOpen(QWidget* parent, const std::vector<FileType>& types);
/// The path ends in one of the types' extensions.
QString askPathToSave(QWidget* parent, const QString& suggestedName,
                      const std::vector<FileType>& types);
QString askFolder(QWidget* parent, const QString& title);
/// Makes the next dialog start beside this file.
void rememberFolderOf(const QString& path);

/// A message box that never reads markup.
class PlainMessageBox : public QMessageBox {
public:
    PlainMessageBox(QWidget* parent, Icon icon, const QString& text, StandardButtons buttons = Ok);
};

/// Returns the button that was pressed. An empty text keeps the button's usual one.
int askUser(QWidget* parent, QMessageBox::Icon icon, const QString& question,
            const std::vector<std::pair<QMessageBox::StandardButton, QString>>& answers,
            QMessageBox::StandardButton byDefault = QMessageBox::NoButton);

/// Whether the user takes the first of two answers. Throws Cancelled.
bool takesFirstAnswer(QWidget* parent, const QString& question, const QString& first,
                      const QString& second);

/// A button at the end of the layout, which Enter in a dialog does not press. If the action
/// throws, it shows why.
QPushButton* appendButton(QLayout* layout, const QString& name, const QString& text,
                          const std::function<void()>& act);

/// Runs the action. If it throws, shows why and returns false.
bool tryOrTell(QWidget* parent, const std::function<void()>& action);

/// Whether to apply a result: at once if nothing forbids its use, or else if the user insists.
bool insistsDespite(QWidget* parent, const Notes& notes);

/// Buttons that accept or reject the dialog.
QDialogButtonBox* acceptOrCancelButtons(QDialog* dialog, const QString& acceptText);

/// Gives the dialog this size, or as much of it as the screen has room for.
void resizeWithinScreen(QDialog* dialog, QSize size);
/// The content in a frameless area that scrolls where room is short.
QWidget* scrolling(QWidget* content);

/// The controls of a dialog that opens as it was left.
class DialogChoices {
public:
    /// A box, a field or a switch. The name becomes its object name too.
    void add(const QString& name, QWidget* control);
    QVariantMap values() const;
    /// In the order added, since choosing in a box may fill in a later field.
    void restore(const QVariantMap& saved) const;

private:
    std::vector<QWidget*> controls_;
};

} // namespace pesca
