#include "ui/desktop/forms/list_form.h"

#include "core/common/tr.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/widgets/dialogs.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QPushButton>

namespace pesca {

ListForm::ListForm(Document& document)
    : document_(document), entries_(new QListWidget), form_(new GroupForm(document)) {
    auto* buttons = new QHBoxLayout;
    const auto addButton = [&](const char* name, const QString& text, ListEdit edit) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        buttons->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, edit, text] { apply(edit, text); });
        return button;
    };
    addButton("add", Tr::tr("Add"), ListEdit::Add);
    copy_ = addButton("copy", Tr::tr("Duplicate"), ListEdit::Duplicate);
    remove_ = addButton("remove", Tr::tr("Remove"), ListEdit::Remove);
    entries_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(entries_, &QListWidget::currentRowChanged, this, [this](int row) {
        showEntry();
        if (list_.path == "environment")
            document_.setEnvironment(row);
    });
    connect(&document, &Document::environmentChanged, this, [this] {
        if (list_.path == "environment")
            entries_->setCurrentRow(document_.environment());
    });
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(entries_);
    layout->addLayout(buttons);
    layout->addWidget(form_);
}

void ListForm::showList(const FieldGroup& list) {
    list_ = list;
    setObjectName(list.path + ":list");
    const auto count = int(list.groups.size());
    const int row = list.path == "environment" ? document_.environment() : entries_->currentRow();
    const QSignalBlocker quietly(entries_);
    while (entries_->count() > count)
        delete entries_->takeItem(count);
    for (int index = 0; index < count; ++index) {
        if (index == entries_->count())
            entries_->addItem(QString());
        const QString name = list.groups[index].name();
        entries_->item(index)->setText(name.isEmpty() ? Tr::tr("Entry %1").arg(index + 1) : name);
    }
    entries_->setCurrentRow(std::min(std::max(row, 0), count - 1));
    entries_->setVisible(count > 0);
    entries_->setFixedHeight(std::min(count, 7) * std::max(0, entries_->sizeHintForRow(0)) +
                             2 * entries_->frameWidth());
    copy_->setEnabled(count > 0);
    remove_->setEnabled(count > list.spec.minEntries);
    showEntry();
}

void ListForm::showEntry() {
    const int row = entries_->currentRow();
    form_->showGroup(row >= 0 ? list_.groups[row] : FieldGroup());
}

void ListForm::apply(ListEdit edit, const QString& description) {
    const int row = entries_->currentRow();
    const bool done = tryOrTell(this, [&] {
        document_.edit(withListEdit(document_.scenario(), list_.path, edit, row),
                       list_.spec.label + ": " + description);
    });
    if (done && edit != ListEdit::Remove)
        entries_->setCurrentRow(edit == ListEdit::Add ? entries_->count() - 1 : row + 1);
}

} // namespace pesca
