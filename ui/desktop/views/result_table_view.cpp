#include "ui/desktop/views/result_table_view.h"

#include "core/common/tr.h"
#include "core/io/table_export.h"
#include "ui/desktop/views/result_table_model.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/plain_text.h"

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
constexpr int measuredRows = 200;
// Text wider than this wraps before the table scrolls.
constexpr int widestText = 220;

int longestWordWidth(const QString& text, const QFontMetrics& metrics) {
    int width = 0;
    for (const QString& word : text.split(' '))
        width = std::max(width, metrics.horizontalAdvance(word));
    return width;
}

// Spare room goes first to text that would wrap, then to the headings, and then to all alike.
std::vector<int> columnWidths(const ResultTable& table, const QFontMetrics& metrics, int room) {
    std::vector<int> widths;
    std::vector<int> textWishes;
    std::vector<int> headingWishes;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        const Column& spec = table.columns[column];
        const QString heading = spec.unit.heading(spec.label);
        int width = longestWordWidth(heading, metrics);
        for (int row = 0; row < std::min(int(table.rows.size()), measuredRows); ++row)
            width = std::max(width, metrics.horizontalAdvance(
                                        displayText(spec, table.rows[row].at(column)).left(500)));
        widths.push_back(std::min(width, widestText) + cellPadding);
        textWishes.push_back(std::max(0, width - widestText));
        headingWishes.push_back(std::max(4, metrics.horizontalAdvance(heading) * 2 / 3 - width));
    }
    const auto sum = [](const std::vector<int>& values) {
        return std::accumulate(values.begin(), values.end(), 0);
    };
    const auto share = [&](const std::vector<int>& wishes, int most) {
        const int spare = std::clamp(room - sum(widths), 0, most);
        const int wished = std::max(1, sum(wishes));
        for (std::size_t column = 0; column < widths.size(); ++column)
            widths[column] += spare * wishes[column] / wished;
    };
    share(textWishes, sum(textWishes));
    share(headingWishes, sum(headingWishes));
    share(std::vector<int>(widths.size(), 1), std::max(0, room));
    return widths;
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
    showTextOrHide(note_, table.noteWithKey());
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

void ResultTableView::fitToContents() {
    const ResultTable& shown = table();
    if (shown.columns.empty())
        return;
    const QFontMetrics metrics = view_->fontMetrics();
    const int rows = int(shown.rows.size());
    const int scrollBar = style()->pixelMetric(QStyle::PM_ScrollBarExtent);
    const int room = width() - 2 * view_->frameWidth() - (rows > mostVisibleRows_ ? scrollBar : 0);
    const std::vector<int> widths = columnWidths(shown, metrics, room);
    const auto heightOf = [&](const QString& text, int width) {
        return metrics.boundingRect(0, 0, width - 8, 0, Qt::TextWordWrap, text).height();
    };
    int headerHeight = 0;
    for (int column = 0; column < int(widths.size()); ++column) {
        view_->setColumnWidth(column, widths[column]);
        const Column& spec = shown.columns[column];
        headerHeight =
            std::max(headerHeight, heightOf(spec.unit.heading(spec.label), widths[column]));
    }
    // A row's height stays with it when the table is sorted.
    int bodyHeight = 0;
    for (int row = 0; row < std::min(rows, measuredRows); ++row) {
        const auto& cells = shown.rows[sorter_->mapToSource(sorter_->index(row, 0)).row()];
        int height = metrics.height();
        for (std::size_t column = 0; column < cells.size(); ++column) {
            if (const auto* text = std::get_if<QString>(&cells[column]))
                height = std::max(height, heightOf(text->left(500), widths[column]));
        }
        view_->setRowHeight(row, std::min(height, 5 * metrics.lineSpacing()) + 4);
        bodyHeight += row < mostVisibleRows_ ? view_->rowHeight(row) : 0;
    }
    const bool scrolls = std::accumulate(widths.begin(), widths.end(), 0) > room;
    view_->horizontalHeader()->setFixedHeight(headerHeight + 6);
    view_->setFixedHeight(headerHeight + 6 + 2 * view_->frameWidth() + (scrolls ? scrollBar : 0) +
                          bodyHeight);
}

} // namespace pesca
