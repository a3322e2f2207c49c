#pragma once

#include "core/tradeoff/history_fit/history_fit.h"
#include "ui/results/calibration/presentations.h"

/// From data to what the window and the command line both show and apply.
namespace pesca::calibration {

struct Proposal {
    /// With the table of changes, if there are any to apply.
    Presentation presentation;
    /// Set if there was a scenario to update, and nothing stands in the way.
    std::optional<tradeoff::Scenario> updated;
    QString obstacle;
    /// The scenario's, where the result rests on its parameters and not on the data alone.
    About credit;
    /// The user's work that applying it would erase, if any.
    QString loss;
    /// A likely slip of unit in the data. The result is then shown only if the user insists.
    QString slip;

    /// With any, it is applied only where the user insists.
    Notes objections() const;
};

using OptionalScenario = std::optional<tradeoff::Scenario>;

struct RecruitmentProposal : Proposal {
    std::optional<P1Scaling> scaling;
    /// The mean adults that the updated scenario holds without fishing.
    std::optional<double> unfishedAdultsT;
};

struct Margin {
    double share = 0;
    ObservedMeans means;
};

struct EconomyProposal : Proposal {
    std::optional<CostEstimate> cost;
};

RecruitmentProposal propose(const OptionalScenario& scenario, const RecruitmentFit& fit,
                            const RecruitmentUse& use, const Job& job);
Proposal propose(const OptionalScenario& scenario, const GrowthFit& fit);
/// Without a fit of the price, the margin rests on the scenario's.
EconomyProposal propose(const OptionalScenario& scenario, const std::optional<PriceFit>& fit,
                        const std::optional<Margin>& margin);
Proposal propose(const tradeoff::Scenario& scenario, const Hindcast& hindcast);

/// The scenario is the one to update. Its history is replaced by the fit's.
Proposal propose(const tradeoff::Scenario& scenario, const history_fit::HistoryFit& fit);

} // namespace pesca::calibration
