#include "ui/workspaces/climate/tools.h"

#include "core/common/tr.h"
#include "ui/workspaces/climate/climate_dialog.h"

namespace pesca {

std::vector<Tool> climateTools() {
    return {{"climate", Tr::tr("Climate index (ICEN, ONI)…"),
             [](Document& document, QWidget* parent) { ClimateDialog(document, parent).exec(); }}};
}

} // namespace pesca
