#include "ui/desktop/forms/field_strip.h"

#include "ui/desktop/document/document.h"

namespace pesca {

FieldStrip::FieldStrip(Document& document, const QString& groupPath) : GroupForm(document, 3) {
    const auto refresh = [this, &document, groupPath] {
        showGroup(*describeFields(document.scenario()).findGroup(groupPath));
    };
    connect(&document, &Document::changed, this, refresh);
    refresh();
}

} // namespace pesca
