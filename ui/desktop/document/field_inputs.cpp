#include "ui/desktop/document/field_inputs.h"

#include "ui/desktop/widgets/fold_button.h"
#include "ui/desktop/widgets/room.h"

namespace pesca {

void FieldInputs::add(QWidget* input, const QStringList& paths) {
    std::erase_if(inputs_, [&](const Input& old) { return !old.widget || old.widget == input; });
    inputs_.push_back({input, paths});
}

QWidget* FieldInputs::shown(const QString& path) const {
    for (const QString& wanted : {path, path.section('.', 0, -2)}) {
        for (const Input& input : inputs_) {
            if (input.widget && input.widget->isVisible() && input.paths.contains(wanted))
                return input.widget;
        }
    }
    return nullptr;
}

bool FieldInputs::focus(const QString& path) const {
    for (const Input& folded : inputs_) {
        if (folded.paths.contains(path) && shown(path) == nullptr)
            unfoldAround(folded.widget);
    }
    QWidget* input = shown(path);
    if (input != nullptr) {
        input->setFocus(Qt::TabFocusReason);
        scrollIntoView(input);
    }
    return input != nullptr;
}

} // namespace pesca
