#pragma once

#include "core/io/matlab/script.h"
#include "core/tradeoff/scenario.h"

/// PESCA_params.m, the parameters of the original MATLAB model, as a scenario.
namespace pesca::matlab {

/// What the user supplies where the file falls short.
struct Answers {
    /// As the file would have them: weights in tonnes, and a Q in which high is good.
    GivenValues values;
    /// Takes the place of Q.
    std::optional<tradeoff::LognormalEnvironment> randomQ;
};

/// A variable that is missing, unreadable or not allowed.
struct NeededValue {
    QString name;
    QString meaning;
    QString reason;
};

struct Import {
    QString fileName; ///< for messages
    /// Set, and usable, once nothing is needed.
    std::optional<tradeoff::Scenario> scenario;
    std::vector<NeededValue> needed;
    std::vector<UnreadLine> unread;
    /// Where the scenario will not behave as the MATLAB program does, or looks wrong.
    QStringList warnings;
    /// What the import changed or supplied, which the user should know of.
    QStringList assumptions;
};

/// Throws InputError for text that sets none of the parameters, or that is past a limit.
Import importParams(const QString& text, const QString& path, const Answers& answers = {},
                    const Job& job = {});

/// Every variable that an import uses.
QStringList parameterNames();

/// For a Q kept in a table: a row per season and a column per replicate.
Matrix toMatrix(const NumberTable& table);

} // namespace pesca::matlab
