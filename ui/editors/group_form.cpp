#include "ui/editors/group_form.h"

#include "ui/editors/field_editor.h"

#include <QApplication>
#include <QGridLayout>

namespace pesca {

GroupForm::GroupForm(Document& document, int columns) : document_(document), columns_(columns) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(22);
    grid->setVerticalSpacing(5);
    for (int column = 0; column < columns; ++column)
        grid->setColumnStretch(column, 1);
}

void GroupForm::showGroup(const FieldGroup& group) {
    const std::vector<Field> fields = group.allFields();
    QStringList shape;
    for (const Field& field : fields) {
        shape << field.path << field.spec.label << field.spec.unit.label << field.spec.help;
        for (const Option& option : field.options)
            shape << option.label;
    }
    if (shape != shape_) {
        shape_ = shape;
        rebuild(fields);
    }
    for (FieldEditor* editor : editors_)
        editor->refresh(*group.findField(editor->path()));
}

void GroupForm::rebuild(const std::vector<Field>& fields) {
    const QWidget* focused = QApplication::focusWidget();
    const QString focusedPath = isAncestorOf(focused) ? focused->objectName() : QString();
    for (FieldEditor* editor : editors_) {
        // The edit that changed the shape may still be running inside one of them.
        for (QObject* part : editor->findChildren<QObject*>()) {
            part->setObjectName(QString());
            part->disconnect(editor);
        }
        layout()->removeWidget(editor);
        editor->hide();
        editor->deleteLater();
    }
    editors_.clear();
    auto* grid = static_cast<QGridLayout*>(layout());
    for (const Field& field : fields) {
        FieldEditor* editor = FieldEditor::create(document_, field);
        if (editor == nullptr)
            continue;
        const auto slot = int(editors_.size());
        grid->addWidget(editor, slot / columns_, slot % columns_, Qt::AlignTop);
        editors_.push_back(editor);
        if (field.path == focusedPath) {
            editor->show();
            editor->setFocus();
        }
    }
}

} // namespace pesca
