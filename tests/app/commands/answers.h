#pragma once

#include "tests/support/support.h"

namespace pesca::test {

/// A command on an example, with each KEY=VALUE of `settings` set.
inline QStringList onExample(const QString& command, const QString& example,
                             const QStringList& settings = {}) {
    QStringList arguments{command, ":/examples/" + example + ".pesca"};
    for (const QString& setting : settings)
        arguments << "--set" << setting;
    return arguments;
}

/// The anchoveta in Típico, on few replicates.
inline QStringList onAnchoveta(const QString& command, const QStringList& settings = {}) {
    return onExample(command, "anchoveta", QStringList{"simulation.replicates=128"} + settings)
           << "--environment"
           << "Típico";
}

inline QJsonObject jsonOf(QStringList arguments) {
    return runCli(arguments << "--json").json();
}

/// All that the command prints, on one line.
inline QString wordsOf(const QStringList& arguments) {
    const CliRun run = runCli(arguments);
    EXPECT_EQ(run.status, 0) << run.err.toStdString();
    return (run.out + run.err).simplified();
}

} // namespace pesca::test
