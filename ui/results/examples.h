#pragma once

#include "core/fields/any_scenario.h"
#include "ui/results/presentation/language.h"

namespace pesca {

QString examplePath(const QString& fileName);
AnyScenario loadExample(const QString& fileName);

/// The title, notes and names that a scenario has from an example. A file holds them in Spanish,
/// and they are translated for display only.
class ExampleTexts {
public:
    /// There are none unless the scenario is an example.
    explicit ExampleTexts(const AnyScenario& stored);

    /// Translates those texts, from either language, and leaves all others.
    AnyScenario in(Language language, const AnyScenario& scenario) const;

private:
    /// Each in the order of Language.
    std::vector<QStringList> versions_;
};

} // namespace pesca
