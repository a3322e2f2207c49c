#include "app/commands/calibration/shared_options.h"
#include "app/commands/commands.h"

namespace pesca::cli {

std::vector<Command> calibrationCommands() {
    return {fitCommand(), hindcastCommand(), importCommand()};
}

} // namespace pesca::cli
