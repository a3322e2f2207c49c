#include "ui/results/calibration/proposals.h"

#include "core/common/number_text.h"
#include "core/fields/field_tree.h"
#include "core/tradeoff/plausibility.h"
#include "ui/results/calibration/data_slips.h"
#include "ui/results/calibration/fit_parts.h"
#include "ui/results/calibration/history_presentation.h"

namespace pesca::calibration {
namespace {

// The newest source takes the objections that no other source holds.
void recordObjections(About& about, const Notes& notes) {
    QStringList lasting = notes.ofGrade(Grade::Implausible).texts();
    for (const Source& source : about.sources)
        lasting.removeIf([&](const QString& text) { return source.warning.contains(text); });
    about.sources.back().warning = lasting.join(' ');
}

// A fitted stock weighs what the growth gives, whatever weight the user had stated.
void judgeWeight(Notes& notes, const tradeoff::Scenario& before, const tradeoff::Stock& after) {
    const auto gramsOf = [](const tradeoff::Stock& stock) {
        return stock.adultBiomassT / stock.adultNumber / tradeoff::tonnesPerGram;
    };
    const double change = std::abs(std::log2(gramsOf(after) / gramsOf(before.stock)));
    if (meanWeightExcess(before) > 1 && std::isfinite(change) && change > 1)
        notes << Note{
            Grade::Implausible,
            Tr::tr("This turns an adult of %1 into one of %2, since the growth is that of "
                   "another fish. Fit the growth first, or correct the mean adult weight.")
                .arg(units::grams().format(gramsOf(before.stock)),
                     units::grams().format(gramsOf(after))),
            "growth.ford_alpha_g"};
}

void offer(Proposal& proposal, const tradeoff::Scenario& before, tradeoff::Scenario after) {
    Notes& notes = proposal.presentation.notes;
    if (const auto problem = firstProblem(after)) {
        proposal.obstacle = Tr::tr("This fit cannot be applied.") + ' ' + problem->message;
        notes << Note{Grade::Implausible, proposal.obstacle};
        return;
    }
    // What this fit replaces no longer counts against it. The rest keep their places in the open
    // scenario, to which their warnings link.
    if (!proposal.credit.sources.empty()) {
        proposal.credit.sources = before.about.sources;
        for (Source& source : proposal.credit.sources) {
            if (std::ranges::count(after.about.sources, source.warning, &Source::warning) == 0)
                source.warning.clear();
        }
    }
    judgeWeight(notes, before, after.stock);
    recordObjections(after.about, notes);
    // Doubts and slips need no such record, since every run finds them again while they hold.
    const Notes known = checkPlausibility(before);
    for (Note doubt : checkPlausibility(after)) {
        if (std::ranges::count(known, doubt.field, &Note::field) > 0)
            continue;
        // A fitted weight need not suit the starting stock, which the user can mend next. Any other
        // doubt makes the fit implausible.
        if (doubt.field != "stock.adult_number")
            doubt.grade = Grade::Implausible;
        doubt.text = Tr::tr("With this applied: %1").arg(doubt.text);
        notes << doubt;
    }
    const std::vector<Problem> knownSlips = findUnitSlips(before);
    for (const Problem& slip : findUnitSlips(after)) {
        if (std::ranges::count(knownSlips, slip.path, &Problem::path) == 0)
            notes << Note{Grade::Implausible, Tr::tr("With this applied: %1").arg(slip.message),
                          slip.path};
    }
    proposal.updated = after;
    addChanges(proposal.presentation, before, after);
    for (const tradeoff::Environment& environment : after.environments) {
        if (!before.environmentNames().contains(environment.name))
            proposal.presentation.findings
                << Tr::tr(
                       "Applying the fit adds the environment “%1”. The others keep their own CV.")
                       .arg(environment.name);
    }
}

// A stock may have been fished well below its unfished size, but seldom stays above it.
void judgeImpliedStock(RecruitmentProposal& proposal, const RecruitmentFit& fit,
                       const tradeoff::Scenario& after) {
    const auto unfished = unfishedStock(after);
    if (!unfished)
        return;
    proposal.unfishedAdultsT = unfished->adults;
    const double largest = std::ranges::max(fit.observations, {}, &Spawning::spawnersT).spawnersT;
    const QString implied =
        Tr::tr("With this fit the model holds %1 of adults unfished, and the data reach %2.")
            .arg(formatTonnes(unfished->adults), formatTonnes(largest));
    if (unfished->adults > tradeoff::mostTimesUnfished * largest)
        proposal.presentation.notes << Note{
            Grade::Implausible,
            implied + ' ' +
                (proposal.scaling
                     ? Tr::tr("These years show too little crowding to set the size of the stock. "
                              "Choose the years of one regime.")
                     : Tr::tr("The recruits may be younger than the model's juveniles, or "
                              "in another unit. Scale P1 to an observed mean biomass and catch."))};
    else if (unfished->adults < fit.meanSpawnersT / tradeoff::mostTimesUnfished)
        proposal.presentation.notes
            << Note{Grade::Implausible,
                    implied + ' ' +
                        Tr::tr("Check the unit of the recruits, and that of any mean biomass.")};
    else
        proposal.presentation.findings << implied;
}

void describeAppliedSigma(Presentation& shown, const RecruitmentFit& fit, double sigma,
                          const QString& environment) {
    if (sigma == fit.sigma())
        return;
    if (sigma > 0)
        shown.findings << Tr::tr("The fit's σ of %1 holds the climate's effect, which “%2” adds by "
                                 "itself. The scenario gets the rest: %3.")
                              .arg(formatNumber(fit.sigma()), environment, formatNumber(sigma));
    else
        shown.notes << Tr::tr("“%1” alone makes recruitment vary more than the data do, so the "
                              "scenario gets a σ of 0. Consider a lower CV of Q.")
                           .arg(environment);
}

// The slip is among the notes too, so that it stays with a fit that is forced.
void noteSlip(Proposal& proposal, const QString& slip) {
    proposal.slip = (proposal.slip + ' ' + slip).trimmed();
    proposal.presentation.notes << Note{Grade::Implausible, slip};
}

void judgeMeans(Proposal& proposal, const tradeoff::Scenario& scenario,
                const ObservedMeans& means) {
    if (const auto why = whyBeyondTheModel(scenario, means.biomassT);
        why && proposal.slip.isEmpty())
        proposal.presentation.notes << Note{Grade::Implausible, *why};
}

void judgePriceLevel(Notes& notes, const PriceFit& fit, const tradeoff::Economy& economy) {
    constexpr double mostTimesOwnPrice = 10;
    const double ratio = fit.interceptUsdPerT.value / economy.priceInterceptUsdPerT;
    if (economy.priceInterceptUsdPerT > 0 &&
        (ratio > mostTimesOwnPrice || ratio < 1 / mostTimesOwnPrice))
        notes << Note{Grade::Implausible,
                      Tr::tr("The fitted price of %1 is far from the scenario's %2. Check the "
                             "currency, and whether the prices are per kg or per t.")
                          .arg(units::usdPerTonne().format(fit.interceptUsdPerT.value),
                               units::usdPerTonne().format(economy.priceInterceptUsdPerT))};
}

} // namespace

Notes Proposal::objections() const {
    return presentation.notes.ofGrade(Grade::Implausible) << Note{Grade::Implausible, loss};
}

RecruitmentProposal propose(const OptionalScenario& scenario, const RecruitmentFit& fit,
                            const RecruitmentUse& use, const Job& job) {
    RecruitmentProposal proposal{{.presentation = present(fit, {}), .obstacle = fit.obstacle}};
    const QString slip = slipIn(fit, use, scenario);
    if (!scenario || !fit.obstacle.isEmpty()) {
        noteSlip(proposal, slip);
        return proposal;
    }
    tradeoff::Scenario after = withRecruitment(*scenario, fit, use.withSigma, use.environment);
    if (use.means) {
        const P1Scaling scaling = scaleP1(after, use.environment, *use.means, job);
        after = withScaledP1(after, scaling);
        proposal = {{.presentation = present(fit, scaling), .credit = scenario->about}, scaling};
    }
    noteSlip(proposal, slip);
    if (scenario->uncertainty.exists())
        proposal.loss = Tr::tr("Applying this erases the draws of the fit to history, and leaves "
                               "one recruitment curve with no uncertainty.");
    proposal.presentation.notes << proposal.loss;
    if (fit.isYearly() && !use.means)
        proposal.presentation.findings
            << Tr::tr("A year's recruits are shared between the seasons by their factors.");
    judgeImpliedStock(proposal, fit, after);
    if (use.means)
        judgeMeans(proposal, after, *use.means);
    if (use.withSigma)
        describeAppliedSigma(proposal.presentation, fit, after.recruitment.sigma,
                             scenario->environments[use.environment].name);
    offer(proposal, *scenario, after);
    return proposal;
}

Proposal propose(const OptionalScenario& scenario, const GrowthFit& fit) {
    Proposal proposal{.presentation = present(fit), .obstacle = fit.obstacle};
    noteSlip(proposal, slipIn(fit, scenario));
    if (scenario && fit.obstacle.isEmpty())
        offer(proposal, *scenario, withGrowth(*scenario, fit));
    return proposal;
}

EconomyProposal propose(const OptionalScenario& scenario, const std::optional<PriceFit>& fit,
                        const std::optional<Margin>& margin) {
    EconomyProposal proposal{{.obstacle = fit ? fit->obstacle : QString()}};
    if (margin && proposal.obstacle.isEmpty()) {
        const tradeoff::Economy economy = scenario ? scenario->economy : tradeoff::Economy();
        const double catchT = margin->means.seasonCatchT;
        proposal.cost = estimateCost(fit ? fit->price(catchT) : Fitted{priceUnder(economy, catchT)},
                                     margin->share, margin->means, economy);
    }
    proposal.presentation = present(fit, proposal.cost);
    if (fit)
        noteSlip(proposal, slipIn(*fit, scenario));
    if (fit && scenario && proposal.slip.isEmpty() && proposal.obstacle.isEmpty())
        judgePriceLevel(proposal.presentation.notes, *fit, scenario->economy);
    const Notes ofPrice = proposal.presentation.notes;
    if (margin)
        noteSlip(proposal, slipIn(margin->means, scenario));
    if (!scenario || !proposal.obstacle.isEmpty())
        return proposal;
    if (!fit)
        proposal.credit = scenario->about;
    if (margin)
        judgeMeans(proposal, *scenario, margin->means);
    tradeoff::Scenario priced = fit ? withPrice(*scenario, *fit) : *scenario;
    if (fit && proposal.cost)
        recordObjections(priced.about, ofPrice);
    offer(proposal, *scenario, proposal.cost ? withCost(priced, *proposal.cost) : priced);
    if (!margin)
        proposal.presentation.notes << Tr::tr("The cost of effort θ stays as it is. With another "
                                              "price, set it again from a profit margin.");
    return proposal;
}

Proposal propose(const tradeoff::Scenario& scenario, const Hindcast& hindcast) {
    Proposal proposal{
        .presentation = present(hindcast), .obstacle = hindcast.obstacle, .credit = scenario.about};
    if (scenario.uncertainty.exists())
        proposal.obstacle = Tr::tr(
            "This scenario is fitted to its history: simulations start from the fit's stock, and "
            "quotas from a survey. To bring it up to date, fit it again.");
    if (proposal.obstacle.isEmpty())
        offer(proposal, scenario, withFinalStock(scenario, hindcast));
    return proposal;
}

Proposal propose(const tradeoff::Scenario& scenario, const history_fit::HistoryFit& fit) {
    Proposal proposal{.presentation = present(fit), .credit = scenario.about};
    if (fit.converged()) {
        const tradeoff::Scenario fitted = withFit(scenario, fit, history_fit::Edits::Reset);
        proposal.credit = fitted.about;
        offer(proposal, scenario, fitted);
    } else {
        proposal.obstacle = Tr::tr("The fit did not converge, so it cannot be applied.");
    }
    return proposal;
}

} // namespace pesca::calibration
