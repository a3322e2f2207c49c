#include "ui/desktop/import/label_dialog.h"

#include "core/common/tr.h"
#include "ui/desktop/widgets/dialogs.h"

#include <QListWidget>

namespace pesca {

QStringList askForLabels(QWidget* parent, const QStringList& labels, const QStringList& ticked,
                         const QString& title) {
    QDialog dialog(parent);
    dialog.setObjectName("labelDialog");
    dialog.setWindowTitle(title);
    auto* list = new QListWidget;
    list->setAccessibleName(dialog.windowTitle());
    for (const QString& label : labels)
        (new QListWidgetItem(label, list))
            ->setCheckState(ticked.contains(label) ? Qt::Checked : Qt::Unchecked);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(list);
    layout->addWidget(acceptOrCancelButtons(&dialog, Tr::tr("Read these")));
    if (dialog.exec() != QDialog::Accepted)
        return ticked;
    QStringList chosen;
    for (int row = 0; row < list->count(); ++row) {
        if (list->item(row)->checkState() == Qt::Checked)
            chosen << labels[row];
    }
    return chosen;
}

} // namespace pesca
