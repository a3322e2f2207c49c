#pragma once

#include "core/io/matlab/matrix.h"

namespace pesca::matlab {

/// Throws Unreadable, with the reason, unless the name is one of the few functions that are read:
/// those whose result depends on their arguments alone.
void requireFunction(const QString& name);

Matrix callFunction(Calculator& calculator, const QString& name, std::span<const Matrix> arguments);

} // namespace pesca::matlab
