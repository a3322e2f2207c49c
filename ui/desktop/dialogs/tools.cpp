#include "ui/desktop/dialogs/tools.h"

#include "core/common/tr.h"
#include "core/surplus/data_import.h"
#include "ui/desktop/dialogs/calibration/fit_dialogs.h"
#include "ui/desktop/dialogs/climate/climate_dialog.h"
#include "ui/desktop/import/import_dialog.h"
#include "ui/desktop/widgets/dialogs.h"

namespace pesca {
namespace {

void importFishery(Document& document, QWidget* parent) {
    tryOrTell(parent, [&] {
        const QString title = Tr::tr("Import catch and effort");
        if (const auto table = importTable(parent, title, surplus::wantedDataColumns()))
            document.edit(withImportedData(document.scenario().as<surplus::Scenario>(), *table),
                          title);
    });
}

} // namespace

std::vector<Tool> toolsFor(const AnyScenario& scenario) {
    if (scenario.is<surplus::Scenario>())
        return {{"importCatchEffort", Tr::tr("&Import catch and effort…"), importFishery}};
    if (!scenario.is<tradeoff::Scenario>())
        return {};
    return {{"climate", Tr::tr("Climate index (ICEN, ONI)…"),
             [](Document& document, QWidget* parent) { ClimateDialog(document, parent).exec(); }},
            {"fitRecruitment", Tr::tr("Fit recruitment…"), calibration::openRecruitment},
            {"fitGrowth", Tr::tr("Fit growth…"), calibration::openGrowth},
            {"fitEconomy", Tr::tr("Fit price and cost…"), calibration::openEconomy},
            {"hindcast", Tr::tr("Hindcast…"), calibration::openHindcast}};
}

} // namespace pesca
