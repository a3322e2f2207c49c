#pragma once

#include "core/common/notes.h"

#include <QDialogButtonBox>
#include <QMessageBox>
#include <QPushButton>

#include <functional>

namespace pesca {

struct FileType {
    QString name;
    QStringList extensions; ///< without the dot
};

/// These start in the folder last used, and return an empty path if the user cancels.
QString askPathToOpen(QWidget* parent, const std::vector<FileType>& types);
/// The suggested name may be any title. The path ends in one of the types' extensions.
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

/// Whether the user answers Yes or Open.
bool confirms(QWidget* parent, const QString& question,
              QMessageBox::StandardButtons answers = QMessageBox::Yes | QMessageBox::Cancel,
              QMessageBox::Icon icon = QMessageBox::Question);

/// Whether the user takes the first of two answers. Throws Cancelled.
bool takesFirstAnswer(QWidget* parent, const QString& question, const QString& first,
                      const QString& second);

/// A button that Enter in a dialog does not press. If the action throws, it shows why.
QPushButton* pushButton(const QString& name, const QString& text, const std::function<void()>& act);

/// Runs the action. If it throws, shows why and returns false.
bool tryOrTell(QWidget* parent, const std::function<void()>& action);

/// Whether to apply a result: at once if nothing forbids its use, or else if the user insists.
bool insistsDespite(QWidget* parent, const Notes& notes);

/// Buttons that accept or reject the dialog.
QDialogButtonBox* acceptOrCancelButtons(QDialog* dialog, const QString& acceptText);
/// One that rejects it, for a dialog in which Enter ends a number and must not close.
QDialogButtonBox* closingButton(QDialog* dialog, QDialogButtonBox::StandardButton button);

/// Gives the dialog this size, or as much of it as the screen has room for.
void resizeWithinScreen(QDialog* dialog, QSize size);
/// The content in a frameless area that scrolls where room is short.
QWidget* scrolling(QWidget* content);

} // namespace pesca
