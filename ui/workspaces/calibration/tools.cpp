#include "ui/workspaces/calibration/tools.h"

namespace pesca {

std::vector<Tool> calibrationTools() {
    return {};
}

} // namespace pesca
