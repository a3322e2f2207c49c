#include "ui/desktop/views/presentation_view.h"

#include "ui/desktop/views/result_table_view.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>

namespace pesca {
namespace {

template <class View>
void dropViewsPast(std::vector<View*>& views, std::size_t count) {
    for (; views.size() > count; views.pop_back()) {
        // Its own dialog may be open, so it is not deleted at once.
        views.back()->hide();
        views.back()->setObjectName(QString());
        views.back()->deleteLater();
    }
}

int namedRows(const Chart& chart) {
    return chart.panels.empty() ? 0 : int(chart.panels.front().y.categories.size());
}

} // namespace

PresentationView::PresentationView(QWidget* parent)
    : QWidget(parent), answers_(new AnswersView), notes_(new NotesView), results_(new QVBoxLayout),
      chartGrid_(new QGridLayout), tableColumn_(new QVBoxLayout) {

    chartGrid_->setColumnStretch(0, 1);
    chartGrid_->setColumnStretch(1, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(answers_);
    layout->addWidget(notes_);
    results_->addLayout(chartGrid_, 1);
    results_->addLayout(tableColumn_);
    layout->addLayout(results_, 1000);
    layout->addStretch(1);
}

void PresentationView::setPresentation(Presentation presentation) {
    answers_->setPresentation(presentation);
    notes_->setPresentation(presentation);
    results_->setDirection(presentation.tablesFirst ? QBoxLayout::BottomToTop
                                                    : QBoxLayout::TopToBottom);
    showCharts(std::move(presentation.charts), presentation.largeFirstChart);
    showTables(std::move(presentation.tables));
    setFreshness(freshness_);
}

void PresentationView::showCharts(std::vector<Chart> charts, bool largeFirst) {
    dropViewsPast(charts_, charts.size());
    while (charts_.size() < charts.size()) {
        auto* view = charts_.emplace_back(new ChartView(this));
        connect(view, &ChartView::clicked, this, [this, view](int panel, Point position) {
            emit chartClicked(view->chart().id, panel, position);
        });
        connect(view, &ChartView::picked, this,
                [this, view](ChartPick pick) { emit chartPicked(view->chart().id, pick); });
    }
    // A chart of several columns, with a list of names down its side, or with no narrow neighbour
    // takes a whole row.
    const auto isNarrow = [&](std::size_t index) {
        return index < charts.size() && charts[index].columns == 1 &&
               namedRows(charts[index]) < 8 && (index > 0 || !largeFirst);
    };
    int slot = 0;
    for (std::size_t index = 0; index < charts.size(); ++index) {
        const bool wide = !isNarrow(index) || (slot % 2 == 0 && !isNarrow(index + 1));
        const int rows =
            (int(charts[index].panels.size()) + charts[index].columns - 1) / charts[index].columns;
        charts_[index]->setMinimumHeight(
            std::max({index == 0 && largeFirst ? 450 : 290, 80 + 150 * rows,
                      110 + 17 * namedRows(charts[index])}));
        chartGrid_->removeWidget(charts_[index]);
        chartGrid_->addWidget(charts_[index], slot / 2, slot % 2, 1, wide ? 2 : 1);
        slot += wide ? 2 : 1;
    }
    for (std::size_t index = 0; index < charts.size(); ++index)
        charts_[index]->setChart(std::move(charts[index]));
}

void PresentationView::showTables(std::vector<ResultTable> tables) {
    dropViewsPast(tables_, tables.size());
    while (tables_.size() < tables.size())
        tableColumn_->addWidget(tables_.emplace_back(new ResultTableView));
    for (std::size_t index = 0; index < tables.size(); ++index)
        tables_[index]->setTable(std::move(tables[index]));
}

void PresentationView::setFreshness(Freshness freshness) {
    freshness_ = freshness;
    answers_->setEnabled(freshness != Freshness::OutOfDate);
    notes_->setEnabled(freshness != Freshness::OutOfDate);
    for (ChartView* chart : charts_)
        chart->setFreshness(freshness);
    for (ResultTableView* table : tables_)
        table->setFreshness(freshness);
}

} // namespace pesca
