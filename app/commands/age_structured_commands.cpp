#include "app/commands/commands.h"

namespace pesca::cli {

std::vector<Command> ageStructuredCommands() {
    return {};
}

} // namespace pesca::cli
