#include "app/commands/commands.h"

namespace pesca::cli {

std::vector<Command> reportCommands() {
    return {};
}

} // namespace pesca::cli
