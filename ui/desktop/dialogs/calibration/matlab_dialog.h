#pragma once

#include "core/fields/any_scenario.h"

class QWidget;

namespace pesca {

/// Opens a PESCA_params.m. Where it cannot read a line or lacks a value, it says so and asks. Empty
/// if the user cancels, or after telling why the file is of no use.
std::optional<AnyScenario> openMatlabFile(QWidget* parent, const QString& path);

} // namespace pesca
