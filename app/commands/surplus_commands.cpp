#include "app/commands/commands.h"

namespace pesca::cli {

std::vector<Command> surplusCommands() {
    return {};
}

} // namespace pesca::cli
