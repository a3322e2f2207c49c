#include "ui/desktop/import/import_dialog.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QPushButton>

namespace pesca {

std::optional<TableSource> openTableOrTell(QWidget* parent, const QString& path) {
    std::optional<TableSource> source;
    tryOrTell(parent, [&] {
        source = readWithProgress(parent, [&](const Job& job) { return openTable(path, job); });
    });
    return source;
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

} // namespace pesca
