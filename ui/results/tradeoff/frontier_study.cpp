#include "ui/results/tradeoff/frontier_study.h"

#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "ui/results/tradeoff/frontier_chart.h"
#include "ui/results/tradeoff/policy_charts.h"
#include "ui/results/tradeoff/verdicts.h"
#include "ui/results/tradeoff/wording.h"

namespace pesca::tradeoff {
namespace {

constexpr int firstSeasons = 40;

// The scenario on its first replicates alone, if that is much quicker than on all.
std::optional<Scenario> sketchOf(Scenario scenario, int environment) {
    const int replicates = scenario.simulation.seasons * scenario.policies.size() > 1200 ? 16 : 48;
    if (replicatesOf(scenario, scenario.environments[environment]) <= replicates)
        return {};
    scenario.simulation.replicates = replicates;
    if (auto* table = std::get_if<TableEnvironment>(&scenario.environments[environment].climate)) {
        std::vector<double> values;
        for (int row = 0; row < table->values.rows(); ++row) {
            for (int column = 0; column < replicates; ++column)
                values.push_back(table->values.at(row, column));
        }
        table->values = NumberTable(replicates, std::move(values));
    }
    return scenario;
}

FrontierChoice resolved(FrontierChoice choice, const Scenario& scenario) {
    choice.policy = scenario.policies[chosenPolicy(scenario, choice)].name;
    return choice;
}

// What can be shown at once: the figures of an edited rule, or else a sketch of everything.
void publishFirst(FrontierSession& session, const StudyRequest& request,
                  const std::optional<Fishery>& sameFutures) {
    const auto& scenario = request.scenario.as<Scenario>();
    const Job quiet = request.job.quiet();
    const bool allKnown = std::ranges::all_of(scenario.policies, [&](const Policy& policy) {
        return session.cache.find(scenario, scenario.environments[request.environment], policy)
            .has_value();
    });
    const auto isSameRule = [](const Policy& one, const Policy& other) {
        return one.name == other.name && one.rule.index() == other.rule.index();
    };
    if (const auto last = session.lastResult();
        allKnown && sameFutures && last &&
        std::ranges::equal(scenario.policies, last->view().scenario.policies, isSameRule))
        request.publish(std::make_shared<FrontierResult>(last->withFiguresOf(*sameFutures, quiet)));
    else if (const auto sketch = allKnown ? std::nullopt : sketchOf(scenario, request.environment))
        request.publish(std::make_shared<FrontierResult>(
            FrontierBasis({*sketch, request.environment, quiet, SearchDepth::Quick}, nullptr,
                          quiet),
            session.choice(), quiet));
}

} // namespace

FrontierBasis::FrontierBasis(Fishery known, FrontierCache* cache, const Job& job)
    : fishery(std::move(known)), view(fishery, job, cache) {}

int chosenPolicy(const Scenario& scenario, const FrontierChoice& choice) {
    const auto merit = [&](const Policy& policy) {
        return std::pair(policy.name == choice.policy, std::holds_alternative<Imarpe>(policy.rule));
    };
    return int(std::ranges::max_element(scenario.policies, {}, merit) - scenario.policies.begin());
}

std::shared_ptr<const FrontierBasis> FrontierSession::basisFor(const Scenario& scenario,
                                                               int environment) {
    const std::scoped_lock lock(mutex_);
    if (basis_ &&
        (basis_->view.environment != environment || !basis_->fishery.withRulesOf(scenario)))
        basis_.reset();
    return basis_;
}

void FrontierSession::keep(std::shared_ptr<const FrontierBasis> basis) {
    const std::scoped_lock lock(mutex_);
    basis_ = std::move(basis);
    result_.reset();
}

std::shared_ptr<const FrontierResult> FrontierSession::lastResult() const {
    const std::scoped_lock lock(mutex_);
    return result_;
}

void FrontierSession::keep(std::shared_ptr<const FrontierResult> result) {
    const std::scoped_lock lock(mutex_);
    result_ = std::move(result);
}

FrontierChoice FrontierSession::choice() const {
    const std::scoped_lock lock(mutex_);
    return choice_;
}

void FrontierSession::setChoice(const FrontierChoice& choice) {
    const std::scoped_lock lock(mutex_);
    choice_ = choice;
    ++revision_;
}

FrontierResult::FrontierResult(const FrontierBasis& basis, const FrontierChoice& choice,
                               const Job& job)
    : view_(basis.view), choice_(resolved(choice, view_.scenario)), marks_(view_.marksFor(choice_)),
      isSketch_(basis.fishery.depth() == SearchDepth::Quick) {
    const Fishery& fishery = basis.fishery;
    for (std::size_t policy = 0; policy < view_.frontiers.size(); ++policy) {
        if (marks_.ownSetting || marks_.points[policy])
            marked_.push_back(fishery.assess(shownPolicy(policy),
                                             fishery.valuation(marks_.biomassWeight), job.quiet()));
    }
    ties_ = findTies(marked_);
    if (basis.posterior)
        posterior_.emplace(*basis.posterior, view_, marks_, job);
    trajectories_ =
        summarizeTrajectories(fishery.simulator(), shownPolicy(marks_.policy), job,
                              choice.showsAllTrajectories ? limits::timeSteps : firstSeasons);
}

FrontierResult FrontierResult::withFiguresOf(const Fishery& edited, const Job& job) const {
    FrontierResult next = *this;
    next.view_.scenario = edited.scenario();
    for (std::size_t index = 0; index < view_.asSet.size(); ++index) {
        const Policy& policy = edited.scenario().policies[index];
        if (policy == view_.scenario.policies[index])
            continue;
        next.view_.asSet[index] =
            edited.simulator().evaluateInDetail(std::vector{policy}, job).front();
        if (marks_.ownSetting)
            next.marked_[index].outcome = next.view_.asSet[index];
    }
    return next;
}

Policy FrontierResult::shownPolicy(std::size_t policy) const {
    return marks_.ownSetting ? view_.scenario.policies[policy] : view_.markedPolicy(marks_, policy);
}

ResultTable FrontierResult::policyTable() const {
    const QString weight = formatFixed(marks_.biomassWeight, 2);
    const QString& chosen = view_.scenario.policies[marks_.policy].name;
    ResultTable table{"policies",
                      marks_.ownSetting ? Tr::tr("The rules as set")
                                        : Tr::tr("Each at its best for β = %1").arg(weight),
                      {policyColumn()}};
    if (const auto point = marks_.points[marks_.policy];
        point && !marks_.ownSetting &&
        view_.frontiers[marks_.policy].bestFor(view_.weights.at(marks_.biomassWeight)) != *point)
        table.title = Tr::tr("“%1” at the chosen point, and the others at their best for β = %2")
                          .arg(chosen, weight);
    append(table.columns, outcomeColumns(view_.scenario, view_.environment, Headings::Short));
    table.columns.erase(table.columns.begin() + 3); // the catch
    for (const Performance& performance : marked_) {
        if (performance.policy.name == chosen)
            table.markedRow = int(table.rows.size());
        const Outcome& outcome = performance.outcome;
        table.rows.push_back({performance.policy.name, outcome.profitUsd.mean, outcome.adultsT.mean,
                              outcome.risk.mean});
    }
    return table;
}

Presentation FrontierResult::presentOnPage(const FrontierChoice& choice) const {
    const Marks marks = view_.marksFor(resolved(choice, view_.scenario));
    const Scenario& scenario = view_.scenario;
    Presentation shown{
        {describeUnfishedCollapse(view_.unfished)},
        frontierWarnings(view_),
        {frontierChart(view_, marks, choice.showsFreshReplicates),
         trajectoriesChart(scenario, view_.environmentName(), shownPolicy(marks_.policy),
                           int(marks_.policy), trajectories_, choice_.showsAllTrajectories)},
        {policyTable()},
        {frontierAnswer(view_, marks)}};
    if (shown.findings.front().isEmpty())
        shown.findings =
            QStringList{describeDegenerate(scenario, scenario.policies[marks.policy].name,
                                           view_.asSet[marks.policy]),
                        leaderSentence(view_, marks)};
    if (posterior_) {
        posterior_->drawBand(shown.charts.front(), view_, marks);
        posterior_->qualify(shown.answers.front(), marks);
        if (!leaderSentence(view_, marks).isEmpty())
            shown.findings << posterior_->leaderSentence();
        if (posterior_->bestRates)
            shown.findings << curvesDisagreement(*posterior_->bestRates);
    }
    shown.findings << describeBindingLimits(inQuotes(scenario.policies[marks.policy].name),
                                            view_.bindingAsSet[marks.policy]);
    shown.findings.removeAll({});
    shown.notes.inform(frontierFindings(view_, marks).join(' '));
    shown.tables.front().note = describeTies(marked_, ties_);
    if (view_.weights.ofBiomassAlone.weighsSteadiness())
        shown.notes.inform(
            Tr::tr("V weighs steadiness too, so its best settings may lie off the frontier."));
    if (!marks_.ownSetting && !isSketch_)
        shown.notes << noFreshReplicatesWarning(scenario, scenario.environments[view_.environment])
                    << overfittingNotes(view_.environmentName(), marked_);
    return shown;
}

Presentation FrontierResult::present() const {
    Presentation presentation = presentOnPage(choice_);
    presentation.tables.push_back(frontierPointsTable({&view_, 1}));
    return presentation;
}

StudyResultPointer runFrontier(FrontierSession& session, const StudyRequest& request) {
    const auto& scenario = request.scenario.as<Scenario>();
    auto basis = session.basisFor(scenario, request.environment);
    if (!basis || basis->view.scenario != scenario) {

        std::optional<Fishery> fishery =
            basis ? basis->fishery.withRulesOf(scenario) : std::nullopt;
        if (request.publish)
            publishFirst(session, request, fishery);
        auto made = std::make_shared<FrontierBasis>(
            fishery ? *fishery : Fishery(scenario, request.environment, request.job.part(0, 0.1)),
            &session.cache, request.job.part(0.1, 0.8));
        made->posterior =
            fishery ? basis->posterior
                    : PosteriorOutcomes::of(scenario, request.environment, request.job.quiet());
        basis = std::move(made);
        // A report or a comparison, which nobody watches, has no clicks to follow.
        if (request.publish)
            session.keep(basis);
    }
    const auto result =
        std::make_shared<const FrontierResult>(*basis, session.choice(), request.job.part(0.8, 1));
    if (request.publish)
        session.keep(result);
    return result;
}

} // namespace pesca::tradeoff
