#include "ui/results/tradeoff/frontier_study.h"

#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/tradeoff/analyses/optimum.h"
#include "core/tradeoff/analyses/paper_results.h"
#include "ui/results/tradeoff/formula_notes.h"
#include "ui/results/tradeoff/frontier_chart.h"
#include "ui/results/tradeoff/frontier_tables.h"
#include "ui/results/tradeoff/policy_charts.h"
#include "ui/results/tradeoff/verdicts.h"
#include "ui/results/tradeoff/wording.h"

namespace pesca::tradeoff {
namespace {

QString stepText(const FrontierPicture& picture) {
    const Indicator axis = axisOf(picture);
    const PriceOfStep& price = picture.price;
    if (axis.column.better == Better::Lower)
        return Tr::tr("Halving “%1”, to %2,")
            .arg(axis.column.label, axis.column.unit.format(price.to, 2));
    return axis.isOfUnfished
               ? Tr::tr("Leaving 10 points more of the stock")
               : Tr::tr("Leaving %1 more in the sea").arg(formatTonnes(price.to - price.from));
}

QString costText(double costUsd) {
    return (costUsd >= 0 ? Tr::tr("costs %1") : Tr::tr("gains %1"))
        .arg(roughUsd(std::abs(costUsd)));
}

QString priceSentence(const FrontierPicture& picture) {
    const PriceOfStep& price = picture.price;
    if (price.to == price.from || picture.own.outcome.catchT.mean == 0)
        return {};
    if (!price.costUsd)
        return Tr::tr("%1 is beyond any setting of this rule.").arg(stepText(picture));
    // A mean of a cost and a gain would hold under neither curve.
    if (const std::vector<double>& each = price.costsByCurveUsd;
        !each.empty() && each[0] * each[1] < 0)
        return Tr::tr("%1 %2 per season under the Ricker curve, and %3 under Beverton-Holt.")
            .arg(stepText(picture), costText(each[0]), costText(each[1]));
    QString sentence = Tr::tr("%1 %2 per season").arg(stepText(picture), costText(*price.costUsd));
    if (*price.costUsd < 0)
        sentence += ", " + Tr::tr("with a better setting");
    if (!price.costsByCurveUsd.empty())
        sentence +=
            ' ' + Tr::tr("(under Ricker it %1; under Beverton-Holt it %2)")
                      .arg(costText(price.costsByCurveUsd[0]), costText(price.costsByCurveUsd[1]));
    return sentence + '.';
}

// For a scenario that is named for the paper.
QStringList paperSentences(const FrontierPicture& picture) {
    const auto paper =
        picture.scenario.about.title.contains("Costello") ? checkPaper(picture) : std::nullopt;
    if (!paper)
        return {};
    const auto checked = [](bool holds, const QString& sentence) {
        return (holds ? "\n✓ " : "\n✗ ") + sentence;
    };
    return {
        Tr::tr("The paper's four results, checked here:"),
        checked(paper->profitsAreAlike,
                Tr::tr("The best profits are alike (%1 to %2), but for a constant catch (%3).")
                    .arg(formatNumber(paper->othersUsd.low / 1e6),
                         units::millionUsd().format(paper->othersUsd.high),
                         formatNumber(paper->constantCatchUsd / 1e6))),
        checked(paper->mostBiomassIsUnfished,
                Tr::tr("Under every rule, the most biomass comes from not fishing.")),
        checked(paper->adaptiveGain > 0.01,
                Tr::tr("The adaptive rule leaves more biomass than constant effort for the same "
                       "profit (%1).")
                    .arg(percentText(std::max(0.0, paper->adaptiveGain)))),
        checked(paper->ranksInOrder, Tr::tr("Constant effort is worth more than constant "
                                            "escapement, and the adaptive rule more than both."))};
}

Notes warningsOf(const FrontierPicture& picture) {
    const Scenario& scenario = picture.scenario;
    Notes notes = simulationNotes(scenario, picture.environment);
    notes << unfishedNotes(picture.environmentName(), picture.unfished);
    for (std::size_t index = 0; index < picture.frontiers.size(); ++index) {
        const Policy& policy = scenario.policies[index];
        const Frontier& frontier = picture.frontiers[index];
        if (const auto best = picture.bestPoint(index))
            notes << describeRangeEnds(picture.settingAt(index, *best));
        else
            notes << picture.environmentName() + ": " + explainMissing({frontier.status, policy});
        notes << describeUndefined(scenario, picture.environment, policy.name,
                                   picture.asSet[index]);
        if (picture.asSet[index].undefinedSeasons == 0 &&
            std::ranges::any_of(frontier.points, [](const Trial& point) {
                return point.outcome.undefinedSeasons > 0;
            }))
            notes << Tr::tr("At some points of its frontier in “%1”, the formula of “%2” gives "
                            "no number in some seasons, and those are closed.")
                         .arg(picture.environmentName(), policy.name);
    }
    return notes;
}

} // namespace

Presentation describeFrontier(const FrontierPicture& picture) {
    const Scenario& scenario = picture.scenario;
    const QString& name = scenario.policies[picture.policy].name;
    const Measurement& own = picture.own;
    Presentation shown{
        .findings = {describeUnfishedCollapse(picture.unfished)},
        .notes = warningsOf(picture),
        .answers = {{titleIn(ruleTitle(scenario, picture.policy), picture.environmentName()) +
                         ", " + countedYears(scenario),
                     outcomeFigures(scenario, own.outcome, own.indicators,
                                    picture.ownByDraw ? &*picture.ownByDraw : nullptr)}}};
    if (shown.findings.front().isEmpty())
        shown.findings =
            QStringList{describeDegenerate(scenario, name, own.outcome), priceSentence(picture)};
    if (!scenario.predators.empty()) {
        const Predator& first = scenario.predators.front();
        const Indicator lean =
            indicatorOf({.indicator = leanSeasonsKey, .predator = first.name}, scenario);
        shown.findings << Tr::tr("%1 of the seasons are lean for “%2”.")
                              .arg(percentText(own.indicators.at(lean.id()).value_or(0)),
                                   first.name);
    }
    shown.findings << describeBindingLimits(inQuotes(name), own.indicators)
                   << paperSentences(picture);
    shown.findings.removeAll({});
    shown.notes.inform(predatorSources(scenario));
    return shown;
}

Presentation FrontierResult::presentOnPage() const {
    const ViewChoice view = session_->view();
    const Scenario& scenario = picture_.scenario;
    Presentation shown = describeFrontier(picture_);
    shown.charts = {frontierChart(picture_, view),
                    trajectoriesChart(scenario, picture_.environmentName(),
                                      scenario.policies[picture_.policy], picture_.policy,
                                      picture_.trajectories, view.withAllSeasons)};
    return shown;
}

Presentation FrontierResult::present() const {
    Presentation shown = presentOnPage();
    shown.tables = {frontierSummaryTable(picture_, false), frontierPointsTable({&picture_})};
    return shown;
}

StudyResultPointer runFrontier(const SessionPointer& session, const StudyRequest& request) {
    FrontierExplorer::Publish publish;
    if (request.publish)
        publish = [&](FrontierPicture sketch) {
            request.publish(std::make_shared<FrontierResult>(std::move(sketch), session));
        };
    return std::make_shared<FrontierResult>(
        session->studies.frontiers.explore(request.scenario.as<Scenario>(), request.environment,
                                           session->view(), request.job, publish),
        session);
}

} // namespace pesca::tradeoff
