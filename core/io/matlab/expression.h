#pragma once

#include "core/io/matlab/matrix.h"
#include "core/io/matlab/statements.h"

#include <map>

namespace pesca::matlab {

struct Variable {
    /// Empty if its last assignment could not be read.
    std::optional<Matrix> value;
    /// Of its last assignment. The line is 0 for a name that the file never sets.
    int line = 0;
    int statement = 0;
};

using Variables = std::map<QString, Variable>;

/// The value of an expression without variables, with MATLAB's precedence. Throws Unreadable.
Matrix evaluate(std::span<const Token> tokens);

/// The new value of `name` after `name = expression` or `name(subscripts) = expression`.
Matrix evaluateAssignment(std::span<const Token> tokens, const Variables& variables,
                          Calculator& calculator);

} // namespace pesca::matlab
