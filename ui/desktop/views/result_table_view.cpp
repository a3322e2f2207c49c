#include "ui/desktop/views/result_table_view.h"

#include "core/common/tr.h"
#include "core/io/table_export.h"
#include "ui/desktop/views/copied_table.h"
#include "ui/desktop/views/result_table_model.h"
#include "ui/desktop/views/table_painting.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/progress_dialog.h"
#include "ui/desktop/widgets/room.h"
#include "ui/desktop/widgets/theme.h"
#include "ui/desktop/widgets/wheel_guard.h"

#include <QHeaderView>
#include <QMenu>
#include <QScopedValueRollback>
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
constexpr int narrowestText = 100;

int longestWordWidth(const QString& text, const QFontMetrics& metrics) {
    int width = 0;
    for (const QString& word : text.split(' '))
        width = std::max(width, metrics.horizontalAdvance(word));
    return width;
}

// Spare room goes first to text that would wrap, then to the headings, and then to all alike.
std::vector<int> columnWidths(const ResultTable& table, QFont font, int room) {
    const QFontMetrics metrics(font);
    font.setBold(true);
    const QFontMetrics boldMetrics(font);
    std::vector<int> widths;
    std::vector<int> textWishes;
    std::vector<int> headingWishes;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        const Column& spec = table.columns[column];
        const QString heading =
            std::max(spec.label, spec.unit.label,
                     [](const QString& a, const QString& b) { return a.size() < b.size(); });
        int width = std::max(longestWordWidth(spec.label, metrics),
                             longestWordWidth(spec.unit.label, metrics) * 5 / 6);
        for (int row = 0; row < std::min(int(table.rows.size()), measuredRows); ++row)
            width = std::max(
                width,
                (row == table.markedRow ? boldMetrics : metrics)
                    .horizontalAdvance(displayText(spec, table.rows[row].at(column)).left(500)));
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
    // Names wrap before the table scrolls.
    if (const int excess = sum(widths) - room;
        excess > 0 && widths.front() - excess >= narrowestText)
        widths.front() -= excess;
    share(textWishes, sum(textWishes));
    share(headingWishes, sum(headingWishes));
    share(std::vector<int>(widths.size(), 1), std::max(0, room));
    return widths;
}

} // namespace

ResultTableView::ResultTableView()
    : model_(new ResultTableModel(this)), sorter_(new QSortFilterProxyModel(this)),
      view_(new QTableView), title_(headingLabel()), note_(plainLabel()),
      menuButton_(new QToolButton), allRows_(new QToolButton) {
    sorter_->setSourceModel(model_);
    sorter_->setSortRole(ResultTableModel::sortRole);
    sorter_->setSortLocaleAware(true);
    view_->setHorizontalHeader(new UnitHeader);
    view_->setItemDelegate(new TintedSelection(view_));
    view_->setModel(sorter_);
    view_->setSelectionBehavior(QAbstractItemView::SelectRows);
    view_->setSelectionMode(QAbstractItemView::SingleSelection);
    view_->setTabKeyNavigation(false);
    showKeyboardFocus(view_);
    setFocusProxy(view_);
    view_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    leaveScrollingToPage(view_);
    allRows_->setCheckable(true);
    allRows_->setAutoRaise(true);
    allRows_->setStyleSheet(inkStyle(Ink::Accent));
    connect(allRows_, &QToolButton::toggled, this, &ResultTableView::fitToContents);
    view_->verticalHeader()->hide();
    view_->verticalHeader()->setMinimumSectionSize(0);
    view_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);

    QHeaderView* header = view_->horizontalHeader();
    header->setHighlightSections(false);
    header->setSortIndicator(-1, Qt::AscendingOrder);
    header->setSortIndicatorClearable(true);
    view_->setSortingEnabled(true);
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& chosen) {
                if (chosen.isEmpty() || updating_)
                    return;
                const QModelIndex first = chosen.front().topLeft();
                scrollIntoView(view_->viewport(), view_->visualRect(first));
                emit rowChosen(sorter_->mapToSource(first).row());
            });

    note_->setForegroundRole(QPalette::PlaceholderText);
    createMenu();
    QLayout* heading = abreast({{title_, 1}, menuButton_});
    columnIn(this, {heading, view_, {allRows_, 0, Qt::AlignLeft}, note_}, 1);
}

void ResultTableView::createMenu() {
    auto* menu = new QMenu(this);
    QAction* copy = menu->addAction(Tr::tr("Copy table"), QKeySequence::Copy, this,
                                    [this] { copyAsShown(sortedTable(), *sorter_); });
    copy->setObjectName("copyTable");
    copy->setShortcutContext(Qt::WidgetShortcut);
    menu->addAction(Tr::tr("Export table…"), this, &ResultTableView::exportTable)
        ->setObjectName("exportTable");
    view_->addActions(menu->actions());
    view_->setContextMenuPolicy(Qt::ActionsContextMenu);
    menuButton_->setText(Tr::tr("Export"));
    menuButton_->setAutoRaise(true);
    menuButton_->setPopupMode(QToolButton::InstantPopup);
    menuButton_->setMenu(menu);
    menuButton_->setStyleSheet("QToolButton { padding-right: 8px } QToolButton:enabled { " +
                               inkStyle(Ink::Accent) + " }");
}

// The dialogs are the window's, since a result that arrives meanwhile may remove this view.
void ResultTableView::exportTable() {
    QWidget* parent = window();
    const std::array tables{sortedTable()};
    std::vector<FileType> types;
    for (const QString& extension : tableExtensions())
        types.push_back({extension.toUpper(), {extension}});
    saveWithProgress(parent, Tr::tr("Saving…"), askPathToSave(parent, tables.front().title, types),
                     [&](const QString& path, const Job&) { writeTables(path, tables); });
}

void ResultTableView::setTable(ResultTable table) {
    const QScopedValueRollback quietly(updating_, true);
    setObjectName(table.id);
    title_->setText(table.title);
    model_->setTable(std::move(table));
    showVerdicts();
}

void ResultTableView::showVerdicts() {
    const QScopedValueRollback quietly(updating_, true);
    const bool isStale = model_->isStale();
    const QString note = table().noteWithKey();
    showTextOrHide(note_, isStale && !note.isEmpty() ? Tr::tr("Out of date") : note);
    fitToContents();
    if (isStale)
        view_->clearSelection();
    else if (const auto row = table().markedRow)
        view_->selectRow(sorter_->mapFromSource(model_->index(*row, 0)).row());
}

const ResultTable& ResultTableView::table() const {
    return model_->table();
}

void ResultTableView::setFreshness(Freshness freshness) {
    const bool isStale = freshness == Freshness::OutOfDate;
    view_->setDisabled(isStale);
    if (isStale != model_->isStale()) {
        model_->setStale(isStale);
        showVerdicts();
    }
    menuButton_->setEnabled(freshness == Freshness::Current);
    for (QAction* action : view_->actions())
        action->setEnabled(freshness == Freshness::Current);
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
    const int room = width() - 2 * view_->frameWidth();
    // A few rows more are no reason to hide any, and the marked one is always in view.
    const int least = std::max(mostVisibleRows_, shown.markedRow.value_or(0) + 2);
    const bool folds = rows > least + least / 2;
    const int visibleRows = folds && !allRows_->isChecked() ? least : rows;
    allRows_->setVisible(folds);
    allRows_->setText(allRows_->isChecked() ? Tr::tr("Show fewer rows")
                                            : Tr::tr("Show all %1 rows").arg(rows));
    const std::vector<int> widths = columnWidths(shown, view_->font(), room);
    const auto heightOf = [&](const QString& text, int width) {
        return metrics.boundingRect(0, 0, width - 8, 0, Qt::TextWordWrap, text).height();
    };
    int headerHeight = 0;
    for (int column = 0; column < int(widths.size()); ++column) {
        view_->setColumnWidth(column, widths[column]);
        const Column& spec = shown.columns[column];
        headerHeight =
            std::max(headerHeight, static_cast<UnitHeader*>(view_->horizontalHeader())
                                       ->heightFor(spec.label, spec.unit.label, widths[column]));
    }
    // A row's height stays with it when the table is sorted.
    int bodyHeight =
        std::max(0, visibleRows - measuredRows) * view_->verticalHeader()->defaultSectionSize();
    for (int row = 0; row < std::min(rows, measuredRows); ++row) {
        const int source = sorter_->mapToSource(sorter_->index(row, 0)).row();
        int height = metrics.height();
        for (int column = 0; column < int(widths.size()); ++column) {
            if (!shown.rowsBefore.empty() ||
                std::holds_alternative<QString>(shown.rows[source][column]))
                height = std::max(
                    height, heightOf(model_->cellText(source, column).left(500),
                                     widths[column] * (source == shown.markedRow ? 9 : 10) / 10));
        }
        view_->setRowHeight(row, std::min(height, 5 * metrics.lineSpacing()) + 4);
        bodyHeight += row < visibleRows ? view_->rowHeight(row) : 0;
    }
    const bool scrolls = std::accumulate(widths.begin(), widths.end(), 0) > room;
    view_->horizontalHeader()->setFixedHeight(headerHeight);
    view_->setFixedHeight(headerHeight + 2 * view_->frameWidth() + (scrolls ? scrollBar : 0) +
                          bodyHeight);
}

} // namespace pesca
