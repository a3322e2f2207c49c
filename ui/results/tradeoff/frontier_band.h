#pragma once

#include "core/tradeoff/analyses/posterior_outcomes.h"
#include "ui/results/presentation/presentation.h"
#include "ui/results/tradeoff/frontier_view.h"

namespace pesca::tradeoff {

/// What a fit leaves unknown about the chosen rule.
struct FrontierBand {
    FrontierBand(const PosteriorOutcomes& posterior, const FrontierView& view, const Marks& marks,
                 const Job& job);

    /// These do nothing for another rule than the one that it was computed for.
    void drawBand(Chart& frontier, const FrontierView& view, const Marks& marks) const;
    void qualify(Answer& answer, const Marks& marks) const;
    /// How often the leading rule beats the next, if there are two.
    QString leaderSentence() const;

    std::size_t policy;
    DrawOutcomes asSet;
    std::vector<DrawOutcomes> band;
    /// That its mark beats it as set, and that the leading rule's mark beats the next one's.
    std::optional<double> chanceOfGain;
    std::optional<double> chanceOfLead;
    /// Empty where only one curve is simulated.
    std::optional<std::array<double, 2>> bestRates;
};

/// Gives the figures of outcomeFigures their intervals.
void addDrawIntervals(std::vector<KeyFigure>& figures, const DrawOutcomes& outcomes);
/// The headline, where the curves' most profitable rates are far apart; otherwise empty.
QString curvesDisagreement(const std::array<double, 2>& bestRates);
/// Shades the panel where its mean adult biomass is more than any survey saw.
void shadeUnseenBiomass(Panel& panel, const Scenario& scenario);

} // namespace pesca::tradeoff
