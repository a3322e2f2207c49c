#include "ui/tables/result_table_view.h"

#include "core/common/tr.h"
#include "core/io/table_export.h"
#include "ui/tables/result_table_model.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/plain_text.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QSortFilterProxyModel>
#include <QTableView>
#include <QToolButton>

#include <numeric>

namespace pesca {
namespace {

constexpr int cellPadding = 14;

int longestWordWidth(const QString& text, const QFontMetrics& metrics) {
    int width = 0;
    for (const QString& word : text.split(' '))
        width = std::max(width, metrics.horizontalAdvance(word));
    return width;
}

} // namespace

ResultTableView::ResultTableView(QWidget* parent)
    : QWidget(parent), model_(new ResultTableModel(this)), sorter_(new QSortFilterProxyModel(this)),
      view_(new QTableView), title_(plainLabel()), note_(plainLabel()),
      menuButton_(new QToolButton) {
    sorter_->setSourceModel(model_);
    sorter_->setSortRole(ResultTableModel::sortRole);
    sorter_->setSortLocaleAware(true);
    view_->setModel(sorter_);
    view_->setSelectionBehavior(QAbstractItemView::SelectRows);
    view_->setSelectionMode(QAbstractItemView::SingleSelection);
    view_->setTabKeyNavigation(false);
    view_->setWordWrap(false);
    view_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    view_->verticalHeader()->hide();
    view_->verticalHeader()->setMinimumSectionSize(0);
    view_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    QHeaderView* header = view_->horizontalHeader();
    header->setDefaultAlignment(Qt::Alignment(Qt::AlignCenter | Qt::TextWordWrap));
    header->setHighlightSections(false);
    header->setSortIndicator(-1, Qt::AscendingOrder);
    header->setSortIndicatorClearable(true);
    view_->setSortingEnabled(true);
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& chosen) {
                if (!chosen.isEmpty() && !updating_)
                    emit rowChosen(sorter_->mapToSource(chosen.front().topLeft()).row());
            });

    QFont bold = font();
    bold.setBold(true);
    title_->setFont(bold);
    note_->setForegroundRole(QPalette::PlaceholderText);
    createMenu();
    auto* heading = new QHBoxLayout;
    heading->addWidget(title_, 1);
    heading->addWidget(menuButton_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    layout->addLayout(heading);
    layout->addWidget(view_);
    layout->addWidget(note_);
}

void ResultTableView::createMenu() {
    auto* menu = new QMenu(this);
    QAction* copy = menu->addAction(Tr::tr("Copy table"), QKeySequence::Copy, this, [this] {
        QApplication::clipboard()->setText(toDelimitedText(sortedTable(), '\t'));
    });
    copy->setObjectName("copyTable");
    copy->setShortcutContext(Qt::WidgetShortcut);
    menu->addAction(Tr::tr("Export table…"), this,
                    [this] {
                        const std::array tables{sortedTable()};
                        std::vector<FileType> types;
                        for (const QString& extension : tableExtensions())
                            types.push_back({extension.toUpper(), {extension}});
                        if (const QString path = askPathToSave(this, table().id, types);
                            !path.isEmpty())
                            tryOrTell(this, [&] { writeTables(path, tables); });
                    })
        ->setObjectName("exportTable");
    view_->addActions(menu->actions());
    view_->setContextMenuPolicy(Qt::ActionsContextMenu);
    menuButton_->setText(Tr::tr("Export"));
    menuButton_->setAutoRaise(true);
    menuButton_->setPopupMode(QToolButton::InstantPopup);
    menuButton_->setMenu(menu);
    menuButton_->setStyleSheet("QToolButton { color: #0072b2; padding-right: 8px }");
}

void ResultTableView::setTable(ResultTable table) {
    const QScopedValueRollback quietly(updating_, true);
    setObjectName(table.id);
    title_->setText(table.title);
    showTextOrHide(note_, table.note);
    model_->setTable(std::move(table));
    fitToContents();
}

const ResultTable& ResultTableView::table() const {
    return model_->table();
}

void ResultTableView::setFreshness(Freshness freshness) {
    view_->setEnabled(freshness != Freshness::OutOfDate);
    for (QAction* action : view_->actions())
        action->setEnabled(freshness == Freshness::Current);
}

void ResultTableView::selectRow(int row) {
    const QScopedValueRollback quietly(updating_, true);
    view_->selectRow(sorter_->mapFromSource(model_->index(row, 0)).row());
}

ResultTable ResultTableView::sortedTable() const {
    ResultTable sorted = table();
    for (int row = 0; row < sorter_->rowCount(); ++row)
        sorted.rows[row] = table().rows[sorter_->mapToSource(sorter_->index(row, 0)).row()];
    return sorted;
}

void ResultTableView::resizeEvent(QResizeEvent* /*event*/) {
    fitToContents();
}

// Columns take what their cells need and share the rest, and headings wrap to fit.
void ResultTableView::fitToContents() {
    const ResultTable& shown = table();
    if (shown.columns.empty())
        return;
    const QFontMetrics metrics = view_->fontMetrics();
    const int rows = int(shown.rows.size());
    std::vector<int> widths;
    std::vector<int> wishes;
    for (std::size_t column = 0; column < shown.columns.size(); ++column) {
        const Column& spec = shown.columns[column];
        const QString heading = spec.unit.heading(spec.label);
        int width = longestWordWidth(heading, metrics);
        for (int row = 0; row < std::min(rows, 100); ++row)
            width = std::max(width, std::min(420, metrics.horizontalAdvance(displayText(
                                                      spec, shown.rows[row].at(column)))));
        widths.push_back(width + cellPadding);
        wishes.push_back(std::max(4, metrics.horizontalAdvance(heading) * 2 / 3 - width));
    }
    const int scrollBar = style()->pixelMetric(QStyle::PM_ScrollBarExtent);
    const int room = width() - 2 * view_->frameWidth() - (rows > mostVisibleRows_ ? scrollBar : 0);
    const int spare = room - std::accumulate(widths.begin(), widths.end(), 0);
    const int allWishes = std::accumulate(wishes.begin(), wishes.end(), 0);
    int headerHeight = 0;
    for (int column = 0; column < int(widths.size()); ++column) {
        const int width = widths[column] + std::max(0, spare) * wishes[column] / allWishes;
        view_->setColumnWidth(column, width);
        const Column& spec = shown.columns[column];
        headerHeight =
            std::max(headerHeight, metrics
                                       .boundingRect(0, 0, width - 8, 0, Qt::TextWordWrap,
                                                     spec.unit.heading(spec.label))
                                       .height());
    }
    view_->horizontalHeader()->setFixedHeight(headerHeight + 6);
    view_->setFixedHeight(headerHeight + 6 + 2 * view_->frameWidth() + (spare < 0 ? scrollBar : 0) +
                          std::min(rows, mostVisibleRows_) *
                              view_->verticalHeader()->defaultSectionSize());
}

} // namespace pesca
