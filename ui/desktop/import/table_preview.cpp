#include "ui/desktop/import/table_preview.h"

#include "core/common/tr.h"
#include "ui/desktop/import/import_dialog.h"
#include "ui/desktop/import/preview_model.h"
#include "ui/desktop/import/table_choices.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QLabel>
#include <QPlainTextEdit>
#include <QTableView>

namespace pesca {

TablePreview::TablePreview(Examine examine, QWidget* parent)
    : QWidget(parent), examine_(std::move(examine)),
      name_(
          plainLabel(Tr::tr("Open a text file or a workbook, or paste cells with their headers."))),
      choices_(new TableChoices), model_(new PreviewModel(this)), view_(new QTableView),
      question_(plainLabel()), notes_(new QPlainTextEdit) {
    QPushButton* open = pushButton("table:open", Tr::tr("Open a file…"), [this] {
        if (std::optional<TableSource> source = askForTable(this))
            setSource(std::move(*source));
    });
    QPushButton* paste = pushButton("table:paste", Tr::tr("Paste cells"), [this] {
        setSource(pastedTable(QApplication::clipboard()->text()));
    });
    QHBoxLayout* top = abreast({open, paste, {name_, 1}});

    view_->setObjectName("table:rows");
    view_->setModel(model_);
    view_->setWordWrap(false);
    view_->setTabKeyNavigation(false);
    view_->setMinimumHeight(110);
    view_->verticalHeader()->setMinimumWidth(fontMetrics().horizontalAdvance("0000"));
    view_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    view_->horizontalHeader()->setResizeContentsPrecision(50);
    question_->setObjectName("table:question");
    question_->setStyleSheet("QLabel { color: #8a1c0c; background: #fde7e3; padding: 3px 6px }");
    notes_->setObjectName("table:notes");
    notes_->setAccessibleName(Tr::tr("What was assumed or left out"));
    notes_->setReadOnly(true);
    notes_->setFrameShape(QFrame::NoFrame);
    notes_->setStyleSheet("QPlainTextEdit { background: #fff3cd; color: #5c4400 }");
    for (QWidget* part : std::initializer_list<QWidget*>{choices_, question_, notes_})
        part->hide();

    QVBoxLayout* layout = columnIn(this);
    layout->addLayout(top);
    layout->addWidget(choices_);
    layout->addWidget(question_);
    layout->addWidget(view_, 1);
    layout->addWidget(notes_);
    connect(choices_, &TableChoices::chosen, this, &TablePreview::examine);
}

void TablePreview::setSource(TableSource source, TableOptions options) {
    source_ = std::make_shared<const TableSource>(std::move(source));
    choices_->reset(*source_, std::move(options));
    examine();
    emit sourceChanged();
}

const DataTable* TablePreview::table() const {
    return source_ && model_->table().questions.empty() ? &model_->table() : nullptr;
}

PreviewedTable TablePreview::previewed() const {
    return {model_->table(), source_, choices_->options()};
}

void TablePreview::examine() {
    DataTable examined{.name = source_->name};
    TableOptions options = choices_->options();
    try {
        examined = readWithProgress(this, [&](const Job& job) {
            options.job = job;
            return examine_(*source_, options);
        });
    } catch (const Cancelled&) {
        examined.ask(Tr::tr("The reading was cancelled."));
    } catch (const std::exception& error) {
        examined.ask(describe(error));
    }
    model_->show(std::move(examined));
    showTable();
    emit changed();
}

void TablePreview::showTable() {
    constexpr int mostRowsSpanned = 500;
    const DataTable& table = model_->table();
    name_->setText(table.shortName() + " · " + Tr::tr("rows read: %1").arg(table.rowCount()));
    choices_->showTable(table);
    choices_->show();
    view_->clearSpans();
    for (int row = 0, spanned = 0; row < model_->rowCount() && spanned < mostRowsSpanned; ++row) {
        if (model_->isLeftOut(row) && model_->columnCount() > 1) {
            view_->setSpan(row, 0, 1, model_->columnCount());
            ++spanned;
        }
    }
    view_->resizeColumnsToContents();
    // A few narrow columns would cut the titles that span them.
    const int spare = std::max(0, view_->width() - 100 - view_->horizontalHeader()->length());
    for (int column = 0; column < model_->columnCount(); ++column)
        view_->setColumnWidth(column,
                              view_->columnWidth(column) + 6 +
                                  std::min(isVisible() ? 120 : 20, spare / model_->columnCount()));
    showTextOrHide(question_,
                   table.questions.empty() ? QString() : table.questions.front().message);
    const QStringList remarks = table.remarks();
    notes_->setPlainText(remarks.join('\n'));
    notes_->setFixedHeight(std::min<int>(4, remarks.size() + 1) * fontMetrics().lineSpacing() + 10);
    notes_->setVisible(!remarks.isEmpty());
}

} // namespace pesca
