#include "ui/results/tradeoff/frontier_study.h"

#include "core/common/number_text.h"
#include "ui/results/tradeoff/frontier_chart.h"
#include "ui/results/tradeoff/policy_charts.h"
#include "ui/results/tradeoff/verdicts.h"
#include "ui/results/tradeoff/wording.h"

namespace pesca::tradeoff {
namespace {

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

void publishSketch(FrontierSession& session, const StudyRequest& request) {
    const auto& scenario = request.scenario.as<Scenario>();
    const bool allKnown = std::ranges::all_of(scenario.policies, [&](const Policy& policy) {
        return session.cache.find(scenario, scenario.environments[request.environment], policy)
            .has_value();
    });
    if (const auto sketch = allKnown ? std::nullopt : sketchOf(scenario, request.environment)) {
        const Job quiet = request.job.quiet();
        request.publish(std::make_shared<FrontierResult>(
            FrontierGround(*sketch, request.environment, Care::Quick, nullptr, quiet),
            session.choice(), quiet));
    }
}

} // namespace

FrontierGround::FrontierGround(const Scenario& scenario, int environment, Care care,
                               FrontierCache* cache, const Job& job)
    : fishery(scenario, environment, job.part(0, 0.1), care),
      view(fishery, job.part(0.1, 1), cache) {}

std::shared_ptr<const FrontierGround> FrontierSession::groundFor(const Scenario& scenario,
                                                                 int environment) {
    const std::scoped_lock lock(mutex_);
    if (ground_ && (ground_->view.environment != environment || ground_->view.scenario != scenario))
        ground_.reset();
    return ground_;
}

void FrontierSession::keep(std::shared_ptr<const FrontierGround> ground) {
    const std::scoped_lock lock(mutex_);
    ground_ = std::move(ground);
}

FrontierChoice FrontierSession::choice() const {
    const std::scoped_lock lock(mutex_);
    return choice_;
}

void FrontierSession::setChoice(const FrontierChoice& choice) {
    const std::scoped_lock lock(mutex_);
    choice_ = choice;
}

FrontierResult::FrontierResult(const FrontierGround& ground, const FrontierChoice& choice,
                               const Job& job)
    : view_(ground.view), choice_(choice), marks_(view_.marksFor(choice_)),
      isSketch_(ground.fishery.care() == Care::Quick) {
    const Fishery& fishery = ground.fishery;
    for (std::size_t policy = 0; policy < view_.frontiers.size(); ++policy) {
        if (marks_.ownSetting || marks_.points[policy])
            marked_.push_back(fishery.assess(view_.markedPolicy(marks_, policy),
                                             fishery.valuation(marks_.biomassWeight), job.quiet()));
    }
    ties_ = findTies(marked_);
    trajectories_ =
        summarizeTrajectories(fishery.simulator(), view_.markedPolicy(marks_, marks_.policy), job);
}

ResultTable FrontierResult::policyTable() const {
    const QString weight = formatFixed(marks_.biomassWeight, 2);
    ResultTable table{"policies",
                      marks_.ownSetting ? Tr::tr("Policies as set, valued at β = %1").arg(weight)
                                        : Tr::tr("Each policy's best point for β = %1").arg(weight),
                      {policyColumn()}};
    append(table.columns, outcomeColumns(view_.scenario, view_.environment, Headings::Short));
    table.columns.push_back(valueColumn(units::millionUsd()));
    if (const auto point = marks_.points[marks_.policy];
        point && !marks_.ownSetting &&
        view_.frontiers[marks_.policy].bestFor(view_.weights.at(marks_.biomassWeight)) != *point)
        table.title = Tr::tr("«%1» at the chosen point, and the others at their best for β = %2")
                          .arg(view_.scenario.policies[marks_.policy].name, weight);
    table.title += " (" + Tr::tr("per season") + ')';
    for (const Performance& performance : marked_) {
        std::vector<Cell>& row = table.rows.emplace_back(1, performance.policy.name);
        append(row, outcomeCells(performance.outcome));
        row.emplace_back(performance.valueUsd.mean);
    }
    table.note = describeTies(marked_, ties_);
    if (!marks_.ownSetting && view_.weights.ofBiomassAlone.weighsSteadiness())
        table.note += ' ' + Tr::tr("V weighs steadiness too, so the Optimum tab may find better "
                                   "settings off the frontier.");
    return table;
}

Presentation FrontierResult::presentOnPage(const FrontierChoice& choice) const {
    const Marks marks = view_.marksFor(choice);
    Presentation presentation{
        frontierFindings(view_, marks),
        frontierWarnings(view_),
        {frontierChart(view_, marks, choice.showsFreshReplicates),
         trajectoriesChart(view_.scenario, view_.environmentName(),
                           view_.markedPolicy(marks_, marks_.policy), int(marks_.policy),
                           trajectories_, view_.unfished.adultsT.mean)},
        {policyTable()},
        {frontierAnswer(view_, marks)}};
    if (!marks_.ownSetting && !isSketch_)
        presentation.notes << noFreshReplicatesWarning(
                                  view_.scenario, view_.scenario.environments[view_.environment])
                           << overfittingNotes(view_.environmentName(), marked_);
    return presentation;
}

Presentation FrontierResult::present() const {
    Presentation presentation = presentOnPage(choice_);
    presentation.tables.push_back(frontierPointsTable({&view_, 1}));
    return presentation;
}

StudyResultPointer runFrontier(FrontierSession& session, const StudyRequest& request) {
    const auto& scenario = request.scenario.as<Scenario>();
    auto ground = session.groundFor(scenario, request.environment);
    if (!ground) {
        if (request.publish)
            publishSketch(session, request);
        ground = std::make_shared<FrontierGround>(scenario, request.environment, Care::Thorough,
                                                  &session.cache, request.job.part(0, 0.8));
        // A report or a comparison, which nobody watches, has no clicks to follow.
        if (request.publish)
            session.keep(ground);
    }
    return std::make_shared<FrontierResult>(*ground, session.choice(), request.job.part(0.8, 1));
}

} // namespace pesca::tradeoff
