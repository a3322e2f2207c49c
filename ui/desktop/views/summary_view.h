#pragma once

#include "ui/desktop/views/chart_view.h"
#include "ui/results/presentation/presentation.h"

namespace pesca {

/// The key figures of a result in large type, and then its findings and notes. Those for
/// information are folded away.
class SummaryView : public QWidget {
public:
    /// The spacing is that between the figures and the notes.
    explicit SummaryView(int spacing = -1);

    void setPresentation(const Presentation& presentation);
    /// Figures that are out of date lose their verdicts, and their notes are not shown.
    void setFreshness(Freshness freshness);

private:
    void showCards();
    void showWarnings(const Notes& warnings);

    std::vector<Answer> answers_;
    QString description_;
    bool isStale_ = false;
    bool isNarrow_ = false;
    QWidget* cards_;
    QWidget* notes_;
    QLabel* findings_;
    QLabel* warnings_;
    QLabel* links_;
    QLabel* information_;
    QToolButton* unfold_;
    QLabel* provenance_;
};

} // namespace pesca
