#include "app/commands/commands.h"

namespace pesca::cli {

std::vector<Command> climateCommands() {
    return {};
}

} // namespace pesca::cli
