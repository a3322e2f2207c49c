#include "app/commands/commands.h"

namespace pesca::cli {

std::vector<Command> viabilityCommands() {
    return {};
}

} // namespace pesca::cli
