#include "ui/workspaces/surplus/import_tool.h"

#include "core/common/tr.h"
#include "core/surplus/data_import.h"
#include "ui/document/document.h"
#include "ui/import/import_dialog.h"
#include "ui/widgets/dialogs.h"

namespace pesca::surplus {
namespace {

void importFishery(Document& document, QWidget* parent) {
    tryOrTell(parent, [&] {
        const QString title = Tr::tr("Import catch and effort");
        if (const auto table = importTable(parent, title, wantedDataColumns()))
            document.edit(withImportedData(document.scenario().as<Scenario>(), *table), title);
    });
}

} // namespace

Tool importTool() {
    return {"importCatchEffort", Tr::tr("&Import catch and effort…"), importFishery};
}

} // namespace pesca::surplus
