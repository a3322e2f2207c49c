#include "ui/desktop/window/data_panel.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "ui/desktop/dialogs/tools.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/import/kept_tables.h"
#include "ui/desktop/widgets/plain_text.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace pesca {

DataPanel::DataPanel(Document& document) : document_(document), list_(new QListWidget) {
    list_->setObjectName("keptTables");
    list_->setAccessibleName(Tr::tr("Tables"));
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    list_->setMaximumHeight(9 * fontMetrics().lineSpacing());
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 6, 6, 6);
    column->setSpacing(4);
    const auto addButton = [this](QBoxLayout* layout, const QString& name, const QString& text,
                                  const std::function<void()>& act) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, [this, act] { tryOrTell(window(), act); });
        layout->addWidget(button);
        return button;
    };
    column->addWidget(plainLabel(
        Tr::tr("These tables are saved with the scenario, and every fit can use them.")));
    column->addWidget(list_, 100);
    auto* adding = new QHBoxLayout;
    auto* chosen = new QHBoxLayout;
    column->addLayout(adding);
    column->addLayout(chosen);
    addButton(adding, "addTable", Tr::tr("Import…"), [this] {
        if (auto source = askForTable(this))
            emit tableOffered({std::move(*source)});
    });
    addButton(adding, "pasteTable", Tr::tr("Paste"),
              [this] { emit tableOffered({pastedTable(QApplication::clipboard()->text())}); });
    needTable_ = {
        addButton(chosen, "useTable", Tr::tr("Use…"),
                  [this] {
                      emit tableOffered(openKept(
                          this, document_.scenario().about().tables.at(list_->currentRow())));
                  }),
        addButton(chosen, "removeTable", Tr::tr("Remove"), [this] {
            About about = document_.scenario().about();
            about.tables.erase(about.tables.begin() + list_->currentRow());
            document_.edit(document_.scenario().withAbout(about),
                           Tr::tr("Remove %1").arg(list_->currentItem()->text()));
        })};
    column->addSpacing(8);
    for (const Tool& tool : toolsFor(document.scenario()))
        addButton(column, tool.id + ":button", tool.label,
                  [this, tool] { tool.run(document_, window()); });
    column->addStretch();
    connect(&document, &Document::changed, this, &DataPanel::listTables);
    listTables();
}

void DataPanel::listTables() {
    const int row = list_->currentRow();
    list_->clear();
    list_->addItems(textsOf(document_.scenario().about().tables, labelOf));
    list_->setCurrentRow(std::min(std::max(row, 0), list_->count() - 1));
    for (QWidget* button : needTable_)
        button->setEnabled(list_->count() > 0);
}

} // namespace pesca
