#pragma once

#include "ui/results/comparison/baseline.h"
#include "ui/results/comparison/differences.h"

namespace pesca {

/// A scenario, and what of it is in view.
struct ViewedScenario {
    AnyScenario scenario;
    int environment = 0;
    /// The selected rule's name; empty for the present one.
    QString rule;
};

/// A difference, and what taking it alone does to the key figures.
struct WeighedDifference : Difference {
    /// By the figure's key: its change, or the word that it becomes. Empty while it is not known.
    std::map<QString, Cell> effects;
    /// The largest of them, as a share of its figure.
    double weight = 0;
    /// What else had to be taken with it, or why it has no effect to show.
    QString remark;
};

struct Comparison {
    /// The largest effect first.
    std::vector<WeighedDifference> differences;
    /// The scenario's key figures, each with the baseline's as `before`.
    Answer answer;
    /// Why there are no figures, or none of the baseline.
    QString failure;
    bool isFinished = false;
};

/// The differences alone, which is quick.
Comparison listDifferences(const AnyScenario& scenario, const Baseline& baseline);

/// Adds their effects. Where some need a new fit, `publish` is first shown the others.
Comparison weighDifferences(Comparison comparison, const ViewedScenario& own,
                            const Baseline& baseline, const Job& job,
                            const std::function<void(Comparison)>& publish = {});

} // namespace pesca
