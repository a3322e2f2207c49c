#include "ui/desktop/import/import_dialog.h"

#include "core/common/tr.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/progress_dialog.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QPushButton>

namespace pesca {

std::optional<TableSource> openTableOrTell(QWidget* parent, const QString& path) {
    TableSource source;
    const bool opened = tryOrTell(parent, [&] {
        runWithProgress(parent, Tr::tr("Reading the table…"),
                        [&](const Job& job) { source = openTable(path, job); });
    });
    return opened ? std::optional(std::move(source)) : std::nullopt;
}

FileType tableFileType() {
    return {Tr::tr("Tables"),
            {"csv", "tsv", "txt", "xlsx", "xlsm", "xls", "ods", "dat", "data", "indices", "prn"}};
}

std::optional<TableSource> askForTable(QWidget* parent) {
    const QString path = askPathToOpen(parent, {tableFileType()});
    return path.isEmpty() ? std::nullopt : openTableOrTell(parent, path);
}

std::optional<PreviewedTable> previewTable(QWidget* parent, const QString& title,
                                           const TablePreview::Examine& examine, ChosenTable chosen,
                                           QCheckBox* option) {
    QDialog dialog(parent);
    dialog.setObjectName("importDialog");
    dialog.setWindowTitle(title);
    resizeWithinScreen(&dialog, {820, 580});
    auto* preview = new TablePreview(examine);
    QDialogButtonBox* buttons = acceptOrCancelButtons(&dialog, Tr::tr("Import"));
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(preview);
    if (option != nullptr) {
        layout->addWidget(option);
        QObject::connect(option, &QCheckBox::toggled, preview, &TablePreview::examine);
    }
    layout->addWidget(buttons);
    QObject::connect(preview, &TablePreview::changed, buttons, [preview, buttons] {
        buttons->button(QDialogButtonBox::Ok)->setEnabled(preview->table() != nullptr);
    });
    preview->setSource(std::move(chosen.source), std::move(chosen.options));
    if (dialog.exec() != QDialog::Accepted || preview->table() == nullptr)
        return {};
    return preview->previewed();
}

TablePreview::Examine examineFor(std::vector<WantedColumn> wanted) {
    return [wanted = std::move(wanted)](const TableSource& table, const TableOptions& options) {
        return examineTable(table, wanted, optionsFor(options, wanted));
    };
}

std::optional<DataTable> importTable(QWidget* parent, const QString& title,
                                     const TablePreview::Examine& examine, TableSource source) {
    std::optional<PreviewedTable> previewed =
        previewTable(parent, title, examine, {std::move(source)});
    return previewed ? std::optional(std::move(previewed->table)) : std::nullopt;
}

std::optional<DataTable> importTable(QWidget* parent, const QString& title,
                                     const std::vector<WantedColumn>& wanted, TableSource source) {
    return importTable(parent, title, examineFor(wanted), std::move(source));
}

std::optional<DataTable> importTable(QWidget* parent, const QString& title,
                                     const std::vector<WantedColumn>& wanted) {
    std::optional<TableSource> source = askForTable(parent);
    return source ? importTable(parent, title, wanted, std::move(*source)) : std::nullopt;
}

} // namespace pesca
