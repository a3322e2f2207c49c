#pragma once

#include "core/tradeoff/simulation/trajectories.h"
#include "ui/results/tradeoff/frontier_band.h"
#include "ui/results/tradeoff/frontier_view.h"
#include <atomic>

namespace pesca::tradeoff {

/// All that does not depend on the user's choice on the frontier.
struct FrontierBasis {

    FrontierBasis(Fishery known, FrontierCache* cache, const Job& job);

    Fishery fishery;
    FrontierView view;
    /// Null without a fit, and in a sketch.
    std::shared_ptr<const PosteriorOutcomes> posterior;
};

class FrontierResult;

/// The user's choice on the frontier, and what need not be computed again.
class FrontierSession : public StudySession {
public:
    FrontierChoice choice() const;
    void setChoice(const FrontierChoice& choice);
    int revision() const override { return revision_; }

    /// That of the last run, if its futures serve this scenario and environment. Any other is
    /// dropped, since its futures are large.
    std::shared_ptr<const FrontierBasis> basisFor(const Scenario& scenario, int environment);
    void keep(std::shared_ptr<const FrontierBasis> basis);
    /// The last result on that basis, or null.
    std::shared_ptr<const FrontierResult> lastResult() const;
    void keep(std::shared_ptr<const FrontierResult> result);

    FrontierCache cache;

private:
    std::atomic<int> revision_ = 0;
    mutable std::mutex mutex_;
    std::shared_ptr<const FrontierBasis> basis_;
    std::shared_ptr<const FrontierResult> result_;
    FrontierChoice choice_{.ownSetting = true};
};

/// The one that the user chose or, by default, IMARPE's rule or the first.
int chosenPolicy(const Scenario& scenario, const FrontierChoice& choice);

/// The frontiers, and the details of the choice that held when they were computed.
class FrontierResult : public StudyResult {
public:
    FrontierResult(const FrontierBasis& basis, const FrontierChoice& choice, const Job& job);

    /// The frontier chart and the trajectories; then the table of marked policies and that of
    /// points.
    Presentation present() const override;
    /// The same without the table of points, and with the chart's marks at a newer choice.
    Presentation presentOnPage(const FrontierChoice& choice) const;

    const FrontierView& view() const { return view_; }

    /// With the figures of the rules whose values this fishery changes, and all else as it was.
    /// The frontiers must be the same.
    FrontierResult withFiguresOf(const Fishery& edited, const Job& job) const;

private:
    ResultTable policyTable() const;
    Policy shownPolicy(std::size_t policy) const;

    FrontierView view_;
    FrontierChoice choice_;
    Marks marks_;
    /// A provisional sketch raises no warning about its few replicates.
    bool isSketch_;
    /// One for each policy that has a mark.
    std::vector<Performance> marked_;
    std::vector<Tie> ties_;
    Trajectories trajectories_;
    std::optional<FrontierBand> posterior_;
};

StudyResultPointer runFrontier(FrontierSession& session, const StudyRequest& request);

} // namespace pesca::tradeoff
