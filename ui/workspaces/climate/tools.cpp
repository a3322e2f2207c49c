#include "ui/workspaces/climate/tools.h"

namespace pesca {

std::vector<Tool> climateTools() {
    return {};
}

} // namespace pesca
