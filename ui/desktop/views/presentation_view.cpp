#include "ui/desktop/views/presentation_view.h"

#include "ui/desktop/views/result_table_view.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/room.h"

#include <QGridLayout>

namespace pesca {
namespace {

template <class View>
void dropViewsPast(std::vector<View*>& views, std::size_t count) {
    for (; views.size() > count; views.pop_back()) {
        // One of its own signals may be running, so it is not deleted at once.
        views.back()->hide();
        views.back()->setObjectName(QString());
        views.back()->deleteLater();
    }
}

// Under this the page scrolls sideways.
int leastWidth(const Chart& chart) {
    constexpr int perColumn = 190;
    constexpr int forNames = 280;
    return chart.columns * perColumn +
           (chart.panels.empty() || chart.panels.front().y.categories.isEmpty() ? 0 : forNames);
}

int namedRows(const Chart& chart) {
    return chart.panels.empty() ? 0 : int(chart.panels.front().y.categories.size());
}

} // namespace

PresentationView::PresentationView()
    : summary_(new SummaryView), chartGrid_(new QGridLayout), results_(stacked({{chartGrid_, 1}})) {
    chartGrid_->setColumnStretch(0, 1);
    chartGrid_->setColumnStretch(1, 1);
    columnIn(this, {summary_, {results_, 1000}, filler(1)});
    whenRoomChanges(this, leastPageWidth, [this](bool isNarrow) {
        isNarrow_ = isNarrow;
        arrangeCharts();
    });
}

void PresentationView::setPresentation(Presentation presentation) {
    summary_->setPresentation(presentation);
    showCharts(std::move(presentation.charts), presentation.largeFirstChart);
    showTables(std::move(presentation.tables), presentation.leadingTables);
    setFreshness(freshness_);
}

void PresentationView::showCharts(std::vector<Chart> charts, bool largeFirst) {
    dropViewsPast(charts_, charts.size());
    while (charts_.size() < charts.size()) {
        auto* view = charts_.emplace_back(new ChartView(this));
        connect(view, &ChartView::clicked, this, &PresentationView::chartClicked);
        connect(view, &ChartView::picked, this, &PresentationView::chartPicked);
    }
    largeFirst_ = largeFirst;
    for (std::size_t index = 0; index < charts.size(); ++index)
        charts_[index]->setChart(std::move(charts[index]));
    arrangeCharts();
}

void PresentationView::arrangeCharts() {
    // A chart of several columns, with a list of names down its side, or with no narrow neighbour
    // takes a whole row.
    const auto sharesRow = [&](std::size_t index) {
        return !isNarrow_ && index < charts_.size() && charts_[index]->chart().columns == 1 &&
               namedRows(charts_[index]->chart()) < 8 && (index > 0 || !largeFirst_);
    };
    int slot = 0;
    for (std::size_t index = 0; index < charts_.size(); ++index) {
        const Chart& chart = charts_[index]->chart();
        const bool wide = !sharesRow(index) || (slot % 2 == 0 && !sharesRow(index + 1));
        const int rows = (int(chart.panels.size()) + chart.columns - 1) / chart.columns;
        charts_[index]->setMinimumSize(std::max(leastWidth(chart), 260),
                                       std::max({index == 0 && largeFirst_ ? 450 : 290,
                                                 80 + 150 * rows, 110 + 17 * namedRows(chart)}));
        chartGrid_->removeWidget(charts_[index]);
        chartGrid_->addWidget(charts_[index], slot / 2, slot % 2, 1, wide ? 2 : 1);
        slot += wide ? 2 : 1;
    }
}

void PresentationView::showTables(std::vector<ResultTable> tables, std::size_t leading) {
    dropViewsPast(tables_, tables.size());
    while (tables_.size() < tables.size()) {
        auto* view = tables_.emplace_back(new ResultTableView);
        connect(view, &ResultTableView::rowChosen, this,
                [this, view](int row) { emit rowChosen(Cell(view->table().rows[row].front())); });
    }
    for (std::size_t index = 0; index < tables.size(); ++index) {
        // The charts take one place in the column.
        if (const int place = int(index) + int(index >= leading);
            results_->indexOf(tables_[index]) != place) {
            results_->removeWidget(tables_[index]);
            results_->insertWidget(place, tables_[index]);
        }
        tables_[index]->setTable(std::move(tables[index]));
    }
}

void PresentationView::setFreshness(Freshness freshness) {
    freshness_ = freshness;
    summary_->setFreshness(freshness);
    for (ChartView* chart : charts_)
        chart->setFreshness(freshness);
    for (ResultTableView* table : tables_)
        table->setFreshness(freshness);
}

} // namespace pesca
