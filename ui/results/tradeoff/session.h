#pragma once

#include "core/tradeoff/remembered/study_cache.h"
#include "ui/results/presentation/study.h"

#include <atomic>

namespace pesca::tradeoff {

/// What the user chose to see, in terms that still make sense after an edit.
struct ViewChoice : FrontierQuery {
    /// The names of the rules that are not drawn.
    QStringList hidden;
    /// Where the risk is above the accepted one, and the biomass more than any survey saw.
    bool showsShading = false;
    /// The row of the table of goals whose situations are shown; empty for the recommended one.
    QString openedRow;
};

/// What the studies of one open scenario share: the user's choice, and what computes for them.
class Session : public StudySession {
public:
    ViewChoice view() const;
    /// Only a change of its query needs the frontier to run again.
    void setView(const ViewChoice& view);
    int revision() const override { return revision_; }
    QVariantMap choices() const override;
    void restore(const QVariantMap& choices) override;

    StudyCache studies;

private:
    std::atomic<int> revision_ = 0;
    mutable std::mutex mutex_;
    ViewChoice view_;
};

using SessionPointer = std::shared_ptr<Session>;

} // namespace pesca::tradeoff
