#pragma once

#include "core/fields/any_scenario.h"

namespace pesca {

/// The newest format. A scenario is saved in the oldest that holds all of it.
constexpr int scenarioFormat = 2;

/// One --set KEY=VALUE.
struct Override {
    QString path;
    QString value;
};

struct LoadedScenario {
    AnyScenario scenario;
    /// The file's comments, which saving does not write back.
    QStringList comments;
};

/// Returns a usable scenario, or throws InputError naming the file, the line or key, and the
/// remedy.
LoadedScenario loadScenario(const QString& path, const std::vector<Override>& overrides = {});

/// As loadScenario. The path names the text in messages, and places the files that it refers to.
LoadedScenario parseScenario(const QString& text, const QString& path,
                             const std::vector<Override>& overrides = {});

/// Saving drops a file's comments, so they are added to the notes, unless they are there already.
AnyScenario withCommentsInNotes(const AnyScenario& scenario, const QStringList& comments);

/// The whole scenario, imported data included, in the order of its declarations.
QString scenarioText(const AnyScenario& scenario);

/// Throws Failure and leaves the old file whole if it cannot finish.
void saveScenario(const AnyScenario& scenario, const QString& path);

/// A scenario of each kind, with every key at its default.
std::vector<AnyScenario> defaultScenarios();

} // namespace pesca
