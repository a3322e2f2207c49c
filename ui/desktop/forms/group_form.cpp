#include "ui/desktop/forms/group_form.h"

#include "core/common/transformed.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/editors/field_editor.h"
#include "ui/desktop/grids/grid_editor.h"

#include <QApplication>
#include <QGridLayout>

namespace pesca {
namespace {

// A few numbers are quicker to type in one line.
bool needsOwnGrid(const Field& field) {
    constexpr std::size_t mostInOneLine = 8;
    if (!isList(field))
        return field.type == FieldType::Table && field.spec.scope != Scope::FileOnly;
    return std::get<Series>(field.value).size() > mostInOneLine ||
           (!field.spec.optional && field.spec.length.max > mostInOneLine);
}

} // namespace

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
    QStringList shape{QString::number(group.spec.firstSeasonTime.value_or(0))};
    for (const Field& field : fields) {
        shape << field.path << field.spec.label << field.spec.unit.label << field.spec.help
              << QString::number(int(field.spec.scope));
        for (const Option& option : field.options)
            shape << option.label;
    }
    if (shape != shape_) {
        shape_ = shape;
        rebuild(group);
    }
    for (FieldEditor* editor : editors_)
        editor->refresh(*group.findField(editor->path()));
    for (GridEditor* grid : grids_) {
        std::vector<Field> own;
        for (const QString& path : grid->paths())
            own.push_back(*group.findField(path));
        grid->refresh(std::move(own));
    }
}

void GroupForm::rebuild(const FieldGroup& group) {
    QString focusedPath;
    for (const FieldEditor* editor : editors_) {
        if (editor->isAncestorOf(QApplication::focusWidget()))
            focusedPath = editor->path();
    }
    for (const GridEditor* grid : grids_) {
        if (grid->isAncestorOf(QApplication::focusWidget()))
            focusedPath = grid->paths().front();
    }
    while (layout()->count() > 0) {
        QWidget* editor = layout()->itemAt(0)->widget();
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
    grids_.clear();
    nextSlot_ = 0;
    addEditors(group);
    if (!focusedPath.isEmpty())
        document_.inputs().focus(focusedPath);
}

void GroupForm::addEditors(const FieldGroup& group) {
    const GridSpec columns = columnsOf(group);
    for (const Field& field : group.fields) {
        if (group.spec.columns && isList(field)) {
            if (field.path == columns.fields.front().path)
                place(grids_.emplace_back(new GridEditor(document_, columns)),
                      columns.fields.size() > 2);
        } else if (needsOwnGrid(field)) {
            const GridSpec own{field.path, field.spec.label, {field}};
            place(grids_.emplace_back(new GridEditor(document_, own)), false);
        } else if (FieldEditor* editor = FieldEditor::create(document_, field)) {
            place(editors_.emplace_back(editor), false);
        }
    }
    for (const FieldGroup& inner : group.groups)
        addEditors(inner);
}

void GroupForm::place(QWidget* editor, bool wholeRow) {
    const int span = wholeRow ? columns_ : 1;
    const int slot = (nextSlot_ + span - 1) / span * span;
    static_cast<QGridLayout*>(layout())->addWidget(editor, slot / columns_, slot % columns_, 1,
                                                   span, Qt::AlignTop);
    editor->show(); // now, so that it can take the focus
    nextSlot_ = slot + span;
}

QWidget* fieldStrip(Document& document, const QString& groupPath, const QStringList& otherFields,
                    int columns) {
    auto* form = new GroupForm(document, columns);
    document.follow(form, [form, &document, groupPath, otherFields] {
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
        form->showGroup(shown);
    });
    return form;
}

} // namespace pesca
