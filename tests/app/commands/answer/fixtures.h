#pragma once

#include "core/tradeoff/scenario.h"
#include "tests/app/commands/answers.h"

namespace pesca::test {

inline QStringList onFitted(const QString& command, const QStringList& settings = {}) {
    return onExample(command, "anchoveta-ajustada", settings);
}

inline void expectRefusal(const QStringList& arguments, const QString& cause) {
    const CliRun run = runCli(arguments);
    EXPECT_EQ(run.status, 2) << arguments.join(' ').toStdString();
    EXPECT_CONTAINS(run.err.simplified(), cause);
}

/// Returns the path.
inline QString savedIn(const Scratch& scratch, const tradeoff::Scenario& scenario) {
    return scratch.write("saved.pesca", scenarioText(AnyScenario(scenario)).toUtf8());
}

} // namespace pesca::test
