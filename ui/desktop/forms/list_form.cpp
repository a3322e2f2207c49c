#include "ui/desktop/forms/list_form.h"

#include "core/common/tr.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/wheel_guard.h"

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
    leaveScrollingToPage(entries_);
    connect(entries_, &QListWidget::currentRowChanged, this, [this](int row) {
        showEntry();
        if (list_.path == "environment")
            document_.setEnvironment(row);
        else if (list_.path == "policy")
            document_.setRule(row);
    });
    for (const auto signal : {&Document::environmentChanged, &Document::ruleChanged})
        connect(&document, signal, this, [this] { entries_->setCurrentRow(selected()); });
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
    const int row = selected();
    const QSignalBlocker quietly(entries_);
    const int rowHeight = fontMetrics().height() + 5;
    while (entries_->count() > count)
        delete entries_->takeItem(count);
    for (int index = 0; index < count; ++index) {
        if (index == entries_->count())
            entries_->addItem(QString());
        entries_->item(index)->setSizeHint({0, rowHeight});
        const QString name = list.groups[index].name();
        entries_->item(index)->setText(name.isEmpty() ? Tr::tr("Entry %1").arg(index + 1) : name);
    }
    entries_->setCurrentRow(std::min(std::max(row, 0), count - 1));
    entries_->setVisible(count > 0);
    entries_->setFixedHeight(count * rowHeight + 2 * entries_->frameWidth());
    copy_->setEnabled(count > 0);
    remove_->setEnabled(count > list.spec.minEntries);
    showEntry();
}

// The document keeps the selections that other views share.
int ListForm::selected() const {
    if (list_.path == "environment")
        return document_.environment();
    return list_.path == "policy" ? document_.rule() : entries_->currentRow();
}

void ListForm::showEntry() {
    const int row = entries_->currentRow();
    FieldGroup entry = row >= 0 ? list_.groups[row] : FieldGroup();
    if (shows_)
        std::erase_if(entry.fields, std::not_fn(shows_));
    form_->showGroup(entry);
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
