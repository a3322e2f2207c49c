#include "ui/workspaces/calibration/proposals.h"

#include "core/fields/field_tree.h"
#include "ui/workspaces/calibration/fit_parts.h"

namespace pesca::calibration {
namespace {

void offer(Proposal& proposal, const tradeoff::Scenario& before, const tradeoff::Scenario& after) {
    if (const auto problem = firstProblem(after)) {
        proposal.obstacle = Tr::tr("This fit cannot be applied.") + ' ' + problem->message;
        proposal.presentation.warnings.prepend(proposal.obstacle);
        return;
    }
    proposal.updated = after;
    addChanges(proposal.presentation, before, after);
    if (after.environments.size() > before.environments.size())
        proposal.presentation.findings
            << Tr::tr("Applying the fit adds the environment «%1». The others keep their own CV.")
                   .arg(after.environments.back().name);
}

} // namespace

RecruitmentProposal propose(const OptionalScenario& scenario, const RecruitmentFit& fit,
                            const RecruitmentUse& use, const Job& job) {
    if (!scenario || !fit.obstacle.isEmpty())
        return {{.presentation = present(fit, {}), .obstacle = fit.obstacle}};
    const RecruitmentUpdate update = applyRecruitment(*scenario, fit, use, job);
    RecruitmentProposal proposal{{.presentation = present(fit, update.scaling),
                                  .credit = update.scaling ? scenario->about : About()},
                                 update.scaling};
    offer(proposal, *scenario, update.scenario);
    return proposal;
}

Proposal propose(const OptionalScenario& scenario, const GrowthFit& fit) {
    Proposal proposal{.presentation = present(fit), .obstacle = fit.obstacle};
    if (scenario && fit.obstacle.isEmpty())
        offer(proposal, *scenario, withGrowth(*scenario, fit));
    return proposal;
}

EconomyProposal propose(const OptionalScenario& scenario, const std::optional<PriceFit>& fit,
                        const std::optional<Margin>& margin) {
    if (fit && !fit->obstacle.isEmpty())
        return {{.presentation = present(fit, std::nullopt), .obstacle = fit->obstacle}};
    EconomyProposal proposal;
    if (margin && fit) {
        proposal.cost =
            estimateCost(fit->price(margin->means.seasonCatchT), margin->share, margin->means);
    } else if (margin && scenario) {
        proposal.cost = estimateCost(priceUnder(scenario->economy, margin->means.seasonCatchT),
                                     margin->share, margin->means);
        proposal.credit = scenario->about;
    }
    proposal.presentation = present(fit, proposal.cost);
    if (!scenario)
        return proposal;
    const tradeoff::Scenario priced = fit ? withPrice(*scenario, *fit) : *scenario;
    offer(proposal, *scenario, proposal.cost ? withCost(priced, *proposal.cost) : priced);
    if (!margin)
        proposal.presentation.warnings
            << Tr::tr("The cost of effort θ stays as it is. With another "
                      "price, set it again from a profit margin.");
    return proposal;
}

Proposal propose(const tradeoff::Scenario& scenario, const Hindcast& hindcast) {
    Proposal proposal{
        .presentation = present(hindcast), .obstacle = hindcast.obstacle, .credit = scenario.about};
    if (hindcast.obstacle.isEmpty())
        offer(proposal, scenario, withFinalStock(scenario, hindcast));
    return proposal;
}

} // namespace pesca::calibration
