#include "app/commands/commands.h"

namespace pesca::cli {

std::vector<Command> calibrationCommands() {
    return {};
}

} // namespace pesca::cli
