#include "ui/desktop/forms/list_form.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/wheel_guard.h"
#include "ui/results/analyses.h"
#include "ui/results/presentation/parameter_tables.h"

#include <QListWidget>
#include <QMenu>

namespace pesca {

ListForm::ListForm(Document& document, Qt::Orientation orientation)
    : document_(document), entries_(new QListWidget), words_(plainLabel()),
      form_(new GroupForm(document, orientation == Qt::Vertical ? 1 : 2)),
      details_(stacked({words_, form_})) {
    add_ = pushButton("add", Tr::tr("Add"), [this] { offerTemplates(); });
    copy_ = pushButton("copy", Tr::tr("Duplicate"),
                       [this] { apply(ListEdit::Duplicate, copy_->text()); });
    remove_ = pushButton("remove", Tr::tr("Remove"), [this] { remove(); });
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
    QVBoxLayout* side = stacked({entries_, abreast({add_, copy_, remove_})});
    if (orientation == Qt::Vertical) {
        columnIn(this, {side, details_});
    } else {
        side->addStretch();
        details_->addStretch();
        rowIn(this, {{side, 1}, {details_, 2}});
    }
}

void ListForm::addOffer(const QString& name, const QString& text,
                        const std::function<void()>& act) {
    addAction(text, this, act)->setObjectName(name);
}

void ListForm::addAboveFields(QWidget* widget) {
    details_->insertWidget(details_->indexOf(form_), widget);
}

void ListForm::showList(const FieldGroup& list) {
    list_ = list;
    setObjectName(list.path + ":list");
    const auto count = int(list.groups.size());
    const int row = selected();
    const FieldGroup tree =
        list.path == "source" ? describeFields(document_.scenario()) : FieldGroup();
    const QSignalBlocker quietly(entries_);
    const int rowHeight = fontMetrics().height() + 5;
    while (entries_->count() > count)
        delete entries_->takeItem(count);
    for (int index = 0; index < count; ++index) {
        if (index == entries_->count())
            entries_->addItem(QString());
        entries_->item(index)->setSizeHint({0, rowHeight});
        const Field* keys = list.findField(list.groups[index].path + ".parameters");
        const QString name = keys != nullptr ? keysAsLabels(std::get<QString>(keys->value), tree)
                                             : list.groups[index].name();
        entries_->item(index)->setToolTip(plainToolTip(name));
        // Keys are for the program, and the entry's line has their labels.
        if (keys != nullptr && FieldValue(name) != keys->value)
            std::erase_if(list_.groups[index].fields,
                          [](const Field& field) { return field.spec.key == "parameters"; });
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
    // The list may be a moment behind the scenario.
    const auto describe = analysisOf(document_.scenario()).describeEntry;
    const bool exists =
        describe && row >= 0 && row < entryNames(document_.scenario(), list_.path).size();
    showTextOrHide(words_, exists ? describe(document_.scenario(), list_.path, row) : QString());
}

void ListForm::offerTemplates() {
    const auto templatesOf = analysisOf(document_.scenario()).templates;
    const auto templates =
        templatesOf ? templatesOf(document_.scenario(), list_.path) : std::vector<EntryTemplate>();
    if (templates.empty())
        return apply(ListEdit::Add, add_->text());
    auto* menu = new QMenu(this);
    menu->setObjectName("templates");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const EntryTemplate& offer : templates)
        menu->addAction(withoutMnemonic(offer.label), this, [this, offer] {
            if (tryOrTell(this, [&] {
                    document_.edit(offer.added, list_.spec.label + ": " + add_->text());
                }))
                entries_->setCurrentRow(entries_->count() - 1);
        });
    menu->addActions(actions());
    menu->popup(add_->mapToGlobal(add_->rect().bottomLeft()));
}

void ListForm::remove() {
    const int row = entries_->currentRow();
    const auto withoutUsers = analysisOf(document_.scenario()).withoutUsers;
    const auto freed = withoutUsers ? withoutUsers(document_.scenario(), list_.path, row)
                                    : std::pair(QStringList(), document_.scenario());
    if (!freed.first.isEmpty() &&
        !confirms(this, Tr::tr("“%1” is used by: %2. Remove that too?")
                            .arg(excerpt(list_.groups[row].name()), shortList(freed.first))))
        return;
    document_.edit(withListEdit(freed.second, list_.path, ListEdit::Remove, row),
                   list_.spec.label + ": " + remove_->text());
}

void ListForm::apply(ListEdit edit, const QString& description) {
    const int row = entries_->currentRow();
    document_.edit(withListEdit(document_.scenario(), list_.path, edit, row),
                   list_.spec.label + ": " + description);
    entries_->setCurrentRow(edit == ListEdit::Add ? entries_->count() - 1 : row + 1);
}

} // namespace pesca
