#include "ui/workspaces/tradeoff/frontier_study.h"

#include "core/common/number_text.h"
#include "ui/workspaces/tradeoff/frontier_chart.h"
#include "ui/workspaces/tradeoff/frontier_page.h"
#include "ui/workspaces/tradeoff/policy_charts.h"
#include "ui/workspaces/tradeoff/wording.h"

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

StudyResultPointer runFrontier(FrontierSession& session, const StudyRequest& request) {
    const auto& scenario = request.scenario.as<Scenario>();
    const bool allKnown = std::ranges::all_of(scenario.policies, [&](const Policy& policy) {
        return session.cache.find(scenario, scenario.environments[request.environment], policy)
            .has_value();
    });
    if (const auto sketch = sketchOf(scenario, request.environment);
        sketch && request.publish && !allKnown) {
        const Job quiet = request.job.quiet();
        request.publish(std::make_shared<FrontierResult>(
            Fishery(*sketch, request.environment, quiet, Care::Quick), session, nullptr, quiet));
    }
    const Fishery fishery(scenario, request.environment, request.job.part(0, 0.1));
    return std::make_shared<FrontierResult>(fishery, session, &session.cache,
                                            request.job.part(0.1, 1));
}

} // namespace

FrontierChoice FrontierSession::choice() const {
    const std::scoped_lock lock(mutex_);
    return choice_;
}

void FrontierSession::setChoice(const FrontierChoice& choice) {
    const std::scoped_lock lock(mutex_);
    choice_ = choice;
}

FrontierResult::FrontierResult(const Fishery& fishery, const FrontierSession& session,
                               FrontierCache* cache, const Job& job)
    : view_(fishery, job.part(0, 0.8), cache), choice_(session.choice()),
      marks_(view_.marksFor(choice_)), unfishedAdultsT_(fishery.unfishedAdultsT()),
      isSketch_(cache == nullptr) {
    for (std::size_t policy = 0; policy < view_.frontiers.size(); ++policy) {
        if (marks_.ownSetting || marks_.points[policy])
            marked_.push_back(fishery.assess(view_.markedPolicy(marks_, policy),
                                             fishery.valuation(marks_.biomassWeight), job.quiet()));
    }
    ties_ = findTies(marked_);
    trajectories_ = summarizeTrajectories(
        fishery.simulator(), view_.markedPolicy(marks_, marks_.policy), job.part(0.8, 1));
}

ResultTable FrontierResult::policyTable() const {
    const QString weight = formatFixed(marks_.biomassWeight, 2);
    ResultTable table{"policies",
                      marks_.ownSetting ? Tr::tr("Policies as set, valued at β = %1").arg(weight)
                                        : Tr::tr("Each policy's best point for β = %1").arg(weight),
                      {policyColumn()}};
    append(table.columns, outcomeColumns(view_.scenario));
    table.columns.push_back(valueColumn());
    // The title says "per season" once, which keeps the headings short.
    table.title += " (" + Tr::tr("per season") + ')';
    table.columns[1].unit = table.columns[5].unit = units::millionUsd();
    table.columns[3].unit = units::millionTonnes();
    table.columns[4].label = Tr::tr("Risk");
    for (const Performance& performance : marked_) {
        std::vector<Cell>& row = table.rows.emplace_back(1, performance.policy.name);
        append(row, outcomeCells(performance.outcome));
        row.emplace_back(performance.valueUsd.mean);
    }
    table.note = describeTies(marked_, ties_);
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
                           trajectories_, unfishedAdultsT_)},
        {policyTable()}};
    if (!marks_.ownSetting && !isSketch_)
        presentation.warnings << freshReplicateWarnings(view_.environmentName(), marked_);
    return presentation;
}

Presentation FrontierResult::present() const {
    Presentation presentation = presentOnPage(choice_);
    presentation.tables.push_back(frontierPointsTable({&view_, 1}));
    return presentation;
}

Study frontierStudy(const std::shared_ptr<FrontierSession>& session) {
    return {
        .id = "frontier",
        .title = Tr::tr("Frontier"),
        .run = [session](const StudyRequest& request) { return runFrontier(*session, request); },
        .createPage =
            [session](Document& document, StudyRunner& runner) {
                return new FrontierPage(document, runner, *session);
            }};
}

} // namespace pesca::tradeoff
