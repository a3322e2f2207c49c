#include "ui/desktop/forms/field_strip.h"

#include "core/common/transformed.h"
#include "ui/desktop/document/document.h"

namespace pesca {

FieldStrip::FieldStrip(Document& document, const QString& groupPath, const QStringList& otherFields,
                       int columns)
    : GroupForm(document, columns) {
    document.follow(this, [this, &document, groupPath, otherFields] {
        const FieldGroup tree = describeFields(document.scenario());
        FieldGroup shown;
        if (!groupPath.isEmpty())
            shown.groups = {*tree.findGroup(groupPath)};
        for (const QString& path : otherFields) {
            shown.fields.push_back(*tree.findField(path));
            shown.fields.back().spec.slider.reset();
        }
        // Prey and predator have fields of the same names.
        for (const QStringList labels =
                 textsOf(shown.fields, [](const Field& field) { return field.spec.label; });
             Field & field : shown.fields) {
            if (labels.count(field.spec.label) > 1)
                field.spec.label.prepend(tree.findGroup(field.path.section('.', 0, 0))->spec.label +
                                         ": ");
        }
        showGroup(shown);
    });
}

} // namespace pesca
