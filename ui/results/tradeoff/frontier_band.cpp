#include "ui/results/tradeoff/frontier_band.h"

#include "core/common/notes.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "ui/results/presentation/chart_geometry.h"
#include "ui/results/presentation/chart_parts.h"

namespace pesca::tradeoff {

FrontierBand::FrontierBand(const PosteriorOutcomes& posterior, const FrontierView& view,
                           const Marks& marks, const Job& job)
    : policy(marks.policy) {
    const Valuation valuation = view.weights.at(marks.biomassWeight);
    const auto atMark = [&](std::size_t index) {
        return posterior.outcomesOf(view.markedPolicy(marks, index), valuation, job);
    };
    asSet = posterior.outcomesOf(view.scenario.policies[policy], valuation, job);
    band = posterior.bandOf(view.scenario.policies[policy], view.frontiers[policy], job.quiet());
    if (marks.points[policy] && view.markedPolicy(marks, policy) != view.scenario.policies[policy])
        chanceOfGain = atMark(policy).chanceOfBeating(asSet);
    if (const std::vector<std::size_t> ranked = rankedAtMarks(view, marks); ranked.size() > 1)
        chanceOfLead = atMark(ranked[0]).chanceOfBeating(atMark(ranked[1]));
    if (const double weight = view.scenario.uncertainty.rickerWeight; weight > 0 && weight < 1)
        bestRates = posterior.bestRates(job);
}

void FrontierBand::drawBand(Chart& frontier, const FrontierView& view, const Marks& marks) const {
    if (marks.policy != policy || band.size() < 2)
        return;
    const QColor color = seriesStyle(int(policy)).color;
    Area profits{.name = Tr::tr("Profit: 90% of the draws"), .color = translucent(color, 0.14)};
    const std::vector<FrontierPoint>& points = view.frontiers[policy].points;
    double top = 0;
    for (std::size_t point = 0; point < band.size(); ++point) {
        const Interval& profit = band[point].profitUsd;
        profits.outline.insert(profits.outline.begin(), {points[point].biomass(), profit.low});
        profits.outline.push_back({points[point].biomass(), profit.high});
        top = std::max(top, profit.high);
    }
    Panel& panel = frontier.panels.front();
    panel.areas.push_back(std::move(profits));
    panel.y.max = std::max(panel.y.max.value_or(0), 1.03 * top);
    // The profit's band closes where nothing is caught, which is where the biomass is least known.
    const double half = 0.008 * top;
    for (const double share : {0.0, 0.5, 0.75, 1.0}) {
        const auto point = std::size_t(share * double(band.size() - 1));
        const Interval& adults = band[point].adultsT;
        const double y = std::max(points[point].profit(), half);
        panel.areas.push_back({Tr::tr("Biomass: 90%"),
                               {{adults.low, y - half},
                                {adults.high, y - half},
                                {adults.high, y + half},
                                {adults.low, y + half}},
                               translucent(color, 0.5),
                               false});
    }
}

void FrontierBand::qualify(Answer& answer, const Marks& marks) const {
    if (marks.policy != policy)
        return;
    addDrawIntervals(answer.figures, asSet);
    if (chanceOfGain)
        answer.figures.back().verdict.text +=
            "; " + Tr::tr("better in %1 of the draws").arg(percentText(*chanceOfGain));
}

QString FrontierBand::leaderSentence() const {
    // A tie has been called one already.
    return chanceOfLead && std::abs(*chanceOfLead - 0.5) > 0.02
               ? Tr::tr("The first is better in %1 of the fit's draws.")
                     .arg(percentText(*chanceOfLead))
               : QString();
}

void addDrawIntervals(std::vector<KeyFigure>& figures, const DrawOutcomes& outcomes) {
    figures[0].interval = {outcomes.profitUsd.low, outcomes.profitUsd.high, 0.9};
    figures[1].interval = {outcomes.adultsT.low, outcomes.adultsT.high, 0.9};
    figures[1].digits = 2;
}

QString curvesDisagreement(const std::array<double, 2>& bestRates) {
    constexpr double farApart = 1.25;
    if (std::ranges::max(bestRates) <=
        std::max(farApart * std::ranges::min(bestRates), std::ranges::min(bestRates) + 0.02))
        return {};
    return Tr::tr("The two recruitment curves disagree: the most profitable harvest rate is %1 "
                  "under Ricker and %2 under Beverton-Holt.")
        .arg(formatFixed(bestRates[0], 2), formatFixed(bestRates[1], 2));
}

void shadeUnseenBiomass(Panel& panel, const Scenario& scenario) {
    const double seenT = scenario.uncertainty.mostSeenAdultsT;
    const Viewport shown = fitViewport(panel);
    if (!scenario.uncertainty.exists() || seenT <= 0 || seenT >= shown.x.high)
        return;
    // Well past the axes, so that it stays whole as they move.
    const double reach = 3 * (shown.y.high - shown.y.low);
    Area shade =
        rectangle(Tr::tr("More than any survey saw"), {seenT, shown.y.low - reach},
                  {3 * shown.x.high, shown.y.high + reach}, translucent(palette::grey, 0.13));
    shade.setsRange = false;
    panel.areas.insert(panel.areas.begin(), std::move(shade));
}

} // namespace pesca::tradeoff
