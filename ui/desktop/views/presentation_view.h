#pragma once

#include "ui/desktop/views/chart_view.h"
#include "ui/desktop/views/summary_view.h"

class QGridLayout;
class QVBoxLayout;

namespace pesca {

class ResultTableView;

/// Figures, notes, charts two abreast, and tables. Put it in a scroll area.
class PresentationView : public QWidget {
    Q_OBJECT

public:
    PresentationView();

    void setPresentation(Presentation presentation);
    void setFreshness(Freshness freshness);

signals:
    void chartClicked(const QString& chartId, pesca::Point position);
    void chartPicked(int id, pesca::Point point);
    /// The user chose a row, which starts with this cell.
    void rowChosen(const pesca::Cell& name);

private:
    void showCharts(std::vector<Chart> charts, bool largeFirst);
    void arrangeCharts();
    void showTables(std::vector<ResultTable> tables, std::size_t leading);

    SummaryView* summary_;
    QGridLayout* chartGrid_;
    QVBoxLayout* results_;
    std::vector<ChartView*> charts_;
    std::vector<ResultTableView*> tables_;
    bool largeFirst_ = false;
    bool isNarrow_ = false;
    Freshness freshness_ = Freshness::Current;
};

} // namespace pesca
