#pragma once

#include "core/fields/any_scenario.h"

namespace pesca {

/// The format that is written. Older files are brought up to it as they are read.
constexpr int scenarioFormat = 3;

/// One --set KEY=VALUE. The path of KEY*=FACTOR ends in that asterisk.
struct Override {
    QString path;
    QString value;
};

/// Returns a usable scenario, or throws InputError naming the file, the line or key, and the
/// remedy. Saving writes no comments, so the file's are added to the notes.
AnyScenario loadScenario(const QString& path, const std::vector<Override>& overrides = {});

/// As loadScenario. The path names the text in messages, and places the files that it refers to.
AnyScenario parseScenario(const QString& text, const QString& path,
                          const std::vector<Override>& overrides = {});

/// The whole scenario, imported data included, in the order of its declarations.
QString scenarioText(const AnyScenario& scenario);

/// Throws Failure and leaves the old file whole if it cannot finish.
void saveScenario(const AnyScenario& scenario, const QString& path);

/// A scenario of each kind, with every key at its default.
std::vector<AnyScenario> defaultScenarios();

} // namespace pesca
