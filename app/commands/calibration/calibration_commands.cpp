#include "app/cli/command.h"
#include "app/commands/calibration/shared_options.h"

namespace pesca::cli {

std::vector<Command> calibrationCommands() {
    return {fitCommand(), hindcastCommand(), importCommand()};
}

} // namespace pesca::cli
