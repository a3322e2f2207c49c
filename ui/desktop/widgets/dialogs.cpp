#include "ui/desktop/widgets/dialogs.h"

#include "core/common/errors.h"
#include "core/common/tr.h"

#include <QFileDialog>
#include <QLayout>
#include <QRegularExpression>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>
#include <QStandardPaths>

namespace pesca {
namespace {

constexpr auto lastFolderKey = "lastFolder";

QStringList nameFilters(const std::vector<FileType>& types) {
    QStringList filters;
    for (const FileType& type : types)
        filters << QString("%1 (*.%2)").arg(type.name, type.extensions.join(" *."));
    return filters;
}

QString lastFolder() {
    return QSettings()
        .value(lastFolderKey, QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation))
        .toString();
}

QString runFileDialog(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty())
        return {};
    const QString path = dialog.selectedFiles().front();
    rememberFolderOf(path);
    return path;
}

} // namespace

void rememberFolderOf(const QString& path) {
    QSettings().setValue(lastFolderKey, QFileInfo(path).absolutePath());
}

QString askPathToOpen(QWidget* parent, const std::vector<FileType>& types) {
    QFileDialog dialog(parent, Tr::tr("Open"), lastFolder());
    dialog.setFileMode(QFileDialog::ExistingFile);
    dialog.setNameFilters(nameFilters(types) << Tr::tr("All files (*)"));
    return runFileDialog(dialog);
}

QString askPathToSave(QWidget* parent, const QString& suggestedName,
                      const std::vector<FileType>& types) {
    static const QRegularExpression notInFileNames(R"([<>:"/\\|?*])");
    const QString name = suggestedName.simplified().remove(notInFileNames).left(80);
    QFileDialog dialog(parent, Tr::tr("Save as"), lastFolder());
    const QStringList filters = nameFilters(types);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(types.front().extensions.front());
    dialog.selectFile(name + '.' + dialog.defaultSuffix());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(
            types[std::max<qsizetype>(0, filters.indexOf(filter))].extensions.front());
    });
    const QString path = runFileDialog(dialog);
    const QString extension = QFileInfo(path).suffix().toLower();
    if (path.isEmpty() || std::ranges::any_of(types, [&](const FileType& type) {
            return type.extensions.contains(extension);
        }))
        return path;

    // In a name such as "cuota 2.5" the dialog saw an extension, and checked another file.
    const QString completed = path + '.' + dialog.defaultSuffix();
    const QString question =
        Tr::tr("%1 already exists. Replace it?").arg(QFileInfo(completed).fileName());
    if (QFileInfo::exists(completed) &&
        !confirms(parent, question, QMessageBox::Yes | QMessageBox::No))
        return {};
    return completed;
}

QString askFolder(QWidget* parent, const QString& title) {
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setFileMode(QFileDialog::Directory);
    dialog.setOption(QFileDialog::ShowDirsOnly);
    return runFileDialog(dialog);
}

PlainMessageBox::PlainMessageBox(QWidget* parent, Icon icon, const QString& text,
                                 StandardButtons buttons)
    : QMessageBox(icon, "PESCA", {}, buttons, parent) {
    setTextFormat(Qt::PlainText);
    setText(text);
}

int askUser(QWidget* parent, QMessageBox::Icon icon, const QString& question,
            const std::vector<std::pair<QMessageBox::StandardButton, QString>>& answers,
            QMessageBox::StandardButton byDefault) {
    PlainMessageBox box(parent, icon, question, QMessageBox::NoButton);
    for (const auto& [answer, text] : answers) {
        QPushButton* button = box.addButton(answer);
        if (!text.isEmpty())
            button->setText(text);
    }
    box.setDefaultButton(byDefault);
    return box.exec();
}

bool confirms(QWidget* parent, const QString& question, QMessageBox::StandardButtons answers,
              QMessageBox::Icon icon) {
    const int answer = PlainMessageBox(parent, icon, question, answers).exec();
    return answer == QMessageBox::Yes || answer == QMessageBox::Open;
}

bool takesFirstAnswer(QWidget* parent, const QString& question, const QString& first,
                      const QString& second) {
    const int answer =
        askUser(parent, QMessageBox::Question, question,
                {{QMessageBox::Yes, first}, {QMessageBox::No, second}, {QMessageBox::Cancel, {}}});
    if (answer != QMessageBox::Yes && answer != QMessageBox::No)
        throw Cancelled();
    return answer == QMessageBox::Yes;
}

QPushButton* pushButton(const QString& name, const QString& text,
                        const std::function<void()>& act) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, button,
                     [button, act] { tryOrTell(button->window(), act); });
    return button;
}

bool tryOrTell(QWidget* parent, const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const Cancelled&) {
        return false;
    } catch (const std::exception& error) {
        PlainMessageBox(parent, QMessageBox::Warning, describe(error)).exec();
        return false;
    }
}

bool insistsDespite(QWidget* parent, const Notes& notes) {
    if (notes.arePlausible())
        return true;
    return askUser(parent, QMessageBox::Warning,
                   notes.ofGrade(Grade::Implausible).texts().join("\n\n") + "\n\n" +
                       Tr::tr("If you apply it all the same, a warning stays with the "
                              "scenario's results and reports."),
                   {{QMessageBox::Apply, Tr::tr("Apply all the same")}, {QMessageBox::Cancel, {}}},
                   QMessageBox::Cancel) == QMessageBox::Apply;
}

QDialogButtonBox* acceptOrCancelButtons(QDialog* dialog, const QString& acceptText) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(acceptText);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    return buttons;
}

QDialogButtonBox* closingButton(QDialog* dialog, QDialogButtonBox::StandardButton button) {
    auto* buttons = new QDialogButtonBox(button);
    buttons->button(button)->setAutoDefault(false);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    return buttons;
}

void resizeWithinScreen(QDialog* dialog, QSize size) {
    constexpr QSize roomForFrame(24, 48);
    dialog->resize(size.boundedTo(dialog->screen()->availableSize() - roomForFrame));
}

QWidget* scrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setWidgetResizable(true);
    area->setWidget(content);
    return area;
}

} // namespace pesca
