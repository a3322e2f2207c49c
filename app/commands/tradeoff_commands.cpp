#include "app/commands/commands.h"

namespace pesca::cli {

std::vector<Command> tradeoffCommands() {
    return {};
}

} // namespace pesca::cli
