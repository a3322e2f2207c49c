#pragma once

#include "core/tradeoff/analyses/frontier.h"
#include "ui/results/presentation/key_figure.h"
#include "ui/results/presentation/study.h"

namespace pesca::tradeoff {

/// What the user chose on the frontier, in terms that still make sense after an edit.
struct FrontierChoice {
    /// Empty for the policy of most value.
    QString policy;
    /// The table and the trajectories are of the policies as set, and not of their marks.
    bool ownSetting = false;
    /// From 0, the most profit, to 1, the most biomass. Empty follows the scenario's weight β.
    std::optional<double> position;
    bool showsFreshReplicates = false;
    /// Every quantity and season, and not only the main three for 20 years.
    bool showsAllTrajectories = false;
};

/// A choice worked out on given frontiers.
struct Marks {
    std::size_t policy = 0;
    bool ownSetting = false;
    double biomassWeight = 0;
    /// The user placed the mark, so it need not be the best for the scenario's weight.
    bool isPlaced = false;
    /// Each policy's best point for that weight; empty where it has no frontier.
    std::vector<std::optional<std::size_t>> points;
};

/// The frontiers of one environment, with the user's own settings.
struct FrontierView {
    FrontierView(const Fishery& fishery, const Job& job, FrontierCache* cache = nullptr);

    Marks marksFor(const FrontierChoice& choice) const;
    /// A policy at its mark, if it has one.
    Policy markedPolicy(const Marks& marks, std::size_t policy) const;
    /// What its mark gives.
    const Outcome* markedOutcome(const Marks& marks, std::size_t policy) const;
    const QString& environmentName() const { return scenario.environments[environment].name; }

    Scenario scenario;
    int environment = 0;
    ObjectiveWeights weights;
    /// The points are in detail if the objective weighs steadiness, and the rest always.
    std::vector<Frontier> frontiers;
    std::vector<Outcome> asSet;
    std::vector<IndicatorValues> bindingAsSet;
    Outcome unfished;
};

/// The chosen policy as set, and what its mark would change.
Answer frontierAnswer(const FrontierView& view, const Marks& marks);
/// The policies that have a mark, from the highest value there.
std::vector<std::size_t> rankedAtMarks(const FrontierView& view, const Marks& marks);
/// Which policy leads at its mark, and by what.
QString leaderSentence(const FrontierView& view, const Marks& marks);
/// The sentence that states the chosen tradeoff, and one on what lies beyond IMARPE's rule.
QStringList frontierFindings(const FrontierView& view, const Marks& marks);
Notes frontierWarnings(const FrontierView& view);
/// Each rule as set and at its mark, in few and narrow columns.
ResultTable frontierSummaryTable(const FrontierView& view, const Marks& marks);
/// Every point of every frontier.
ResultTable frontierPointsTable(std::span<const FrontierView> views);

} // namespace pesca::tradeoff
