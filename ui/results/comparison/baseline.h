#pragma once

#include "core/io/scenario/scenario_file.h"
#include "ui/results/presentation/study.h"

namespace pesca {

/// A scenario to compare the open one with: a pinned state of it, or a second file.
struct Baseline {
    AnyScenario scenario;
    /// Empty for a pinned state.
    QString fileName;
    /// The environment that was in view when it was pinned.
    int pinnedEnvironment = 0;
    /// Charts compare every rule, and not only the selected one.
    bool showsAllRules = false;
    /// What the user should know of how it was read.
    QString note;

    /// "pinned result", or the file's name.
    QString label() const;
    /// Which of its environments to show beside one of another scenario's. A pinned state keeps its
    /// own; a file follows by name, or else shows its first.
    int environmentBeside(const AnyScenario& other, int environment) const;
    /// A study of it. If its history has changed since its fit, it is fitted again first.
    StudyResultPointer run(const Study& study, int environment, const Job& job) const;
};

/// Throws InputError for a file that cannot be used, or is of another kind than `other`.
Baseline loadBaseline(const QString& path, const AnyScenario& other,
                      const std::vector<Override>& overrides = {});

} // namespace pesca
