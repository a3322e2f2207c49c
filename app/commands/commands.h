#pragma once

#include "app/cli/command.h"

namespace pesca::cli {

std::vector<Command> tradeoffCommands();
std::vector<Command> calibrationCommands();
std::vector<Command> climateCommands();
std::vector<Command> surplusCommands();
std::vector<Command> viabilityCommands();
std::vector<Command> ageStructuredCommands();
std::vector<Command> reportCommands();

} // namespace pesca::cli
