#pragma once

#include "core/tradeoff/simulation/trajectories.h"
#include "ui/workspaces/tradeoff/frontier_view.h"

namespace pesca::tradeoff {

/// What the frontier's page and its background runs share, for as long as the document is open.
class FrontierSession {
public:
    FrontierChoice choice() const;
    void setChoice(const FrontierChoice& choice);

    FrontierCache cache;

private:
    mutable std::mutex mutex_;
    FrontierChoice choice_;
};

/// The frontiers, and the details of the choice that held when they were computed.
class FrontierResult : public StudyResult {
public:
    /// A provisional sketch has no cache, and raises no warning about its few replicates.
    FrontierResult(const Fishery& fishery, const FrontierSession& session, FrontierCache* cache,
                   const Job& job);

    /// The frontier chart and the trajectories; then the table of marked policies and that of
    /// points.
    Presentation present() const override;
    /// The same without the table of points, and with the chart's marks at a newer choice.
    Presentation presentOnPage(const FrontierChoice& choice) const;

    const FrontierView& view() const { return view_; }

private:
    ResultTable policyTable() const;

    FrontierView view_;
    FrontierChoice choice_;
    Marks marks_;
    double unfishedAdultsT_;
    bool isSketch_;
    /// One for each policy that has a mark.
    std::vector<Performance> marked_;
    std::vector<Tie> ties_;
    Trajectories trajectories_;
};

Study frontierStudy(const std::shared_ptr<FrontierSession>& session);

} // namespace pesca::tradeoff
