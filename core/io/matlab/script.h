#pragma once

#include "core/io/matlab/expression.h"

namespace pesca::matlab {

/// A statement that was passed over.
struct UnreadLine {
    int line = 0;
    QString text; ///< its start
    QString reason;
};

/// The variables that a MATLAB script leaves, found without running anything.
struct Script {
    Variables variables;
    std::vector<UnreadLine> unread;
    /// The comments above the first statement.
    QStringList heading;
};

/// Values that the user gives, by variable. Each replaces the file's last assignment of that name,
/// so that the lines below it can use it.
using GivenValues = std::map<QString, Matrix>;

/// A variable loses its value to any statement that sets it and cannot be read, those inside if,
/// for and the like included. Throws InputError, naming `name` and the line, only past a limit.
Script readScript(const QString& text, const QString& name, const GivenValues& given = {},
                  const Job& job = {});

/// A value as a person types it: a number with either decimal mark, or a MATLAB expression such as
/// [0.3 -0.007 -1.7]. Throws InputError.
Matrix readValue(const QString& text);

} // namespace pesca::matlab
