#pragma once

#include "core/fields/any_scenario.h"

namespace pesca {

/// A scenario to compare the open one with: a pinned state of it, or a second file.
struct Baseline {
    AnyScenario scenario;
    /// Empty for a pinned state.
    QString fileName;
    /// The environment that was in view when it was pinned.
    int pinnedEnvironment = 0;

    /// "pinned result", or the file's name.
    QString label() const;
    /// Which of its environments to show beside one of another scenario's. A pinned state keeps its
    /// own; a file follows by name, or else shows its first.
    int environmentBeside(const AnyScenario& other, int environment) const;
};

/// Throws InputError for a file that cannot be used, or is of another kind than `other`.
Baseline loadBaseline(const QString& path, const AnyScenario& other);

} // namespace pesca
