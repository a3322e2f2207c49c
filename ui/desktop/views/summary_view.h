#pragma once

#include "ui/desktop/views/chart_view.h"
#include "ui/results/presentation/presentation.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace pesca {

class FieldLinks;

/// The key figures of a result, in large type.
class AnswersView : public QWidget {
public:
    explicit AnswersView(QWidget* parent = nullptr);

    void setPresentation(const Presentation& presentation);
    /// Figures that are out of date lose their verdicts.
    void setFreshness(Freshness freshness);

private:
    void showCards();

    QWidget* cards_;
    std::vector<Answer> answers_;
    QString description_;
    bool isStale_ = false;
    bool isNarrow_ = false;
};

/// The findings and the other notes. Those for information are folded away.
class NotesView : public QWidget {
public:
    explicit NotesView(QWidget* parent = nullptr);

    void setPresentation(const Presentation& presentation);
    /// Notes that are out of date are not shown.
    void setFreshness(Freshness freshness);

private:
    QLabel* findings_;
    QLabel* warnings_;
    FieldLinks* links_;
    QLabel* information_;
    QToolButton* unfold_;
    QLabel* provenance_;
};

} // namespace pesca
