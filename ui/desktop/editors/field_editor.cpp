#include "ui/desktop/editors/field_editor.h"

#include "core/common/errors.h"
#include "core/common/tr.h"
#include "core/fields/field_edits.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/widgets/plain_text.h"

#include "ui/desktop/widgets/theme.h"
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QTimer>

namespace pesca {
namespace {

constexpr int problemRow = 9;

} // namespace

QString fieldHelp(const Field& field) {
    QStringList lines{field.spec.help};
    if (const QString range = field.spec.range.describe(field.spec.unit); !range.isEmpty())
        lines << Tr::tr("Allowed: %1.").arg((range + ' ' + field.spec.unit.label).trimmed());
    if (field.spec.scope != Scope::WindowOnly)
        lines << Tr::tr("Key in the file: %1").arg(field.path);
    lines.removeAll({});
    return lines.join('\n');
}

QLabel* problemLabel(const QString& objectName) {
    QLabel* label = plainLabel();
    label->setObjectName(objectName);
    label->setStyleSheet("QLabel { color: #8a1c0c; background: #fde7e3; padding: 2px }");
    label->hide();
    return label;
}

QLabel* exampleMark(Document& document, const QStringList& paths) {
    QLabel* mark = plainLabel();
    mark->setObjectName(paths.front() + ":example");
    mark->setStyleSheet(inkStyle(Ink::Caution));
    setTextSize(mark, TextSize::Quiet);
    const auto refresh = [mark, &document, paths] {
        const bool marked =
            std::ranges::any_of(paths, std::bind_front(&Document::isAtExampleValue, &document));
        showTextOrHide(mark, marked ? "◆ " + Tr::tr("Inherited from another stock")
                             : document.departsFromFit(paths.front())
                                 ? "◆ " + Tr::tr("Departs from the fit")
                                 : QString());
    };
    QObject::connect(&document, &Document::changed, mark, refresh);
    QTimer::singleShot(0, mark, refresh); // once it has a parent to show in
    mark->hide();
    return mark;
}

FieldEditor::FieldEditor(Document& document, Field field)
    : document_(document), field_(std::move(field)), grid_(new QGridLayout(this)),
      label_(plainLabel()), problem_(problemLabel(field_.path + ":problem")) {
    const FieldSpec& spec = field_.spec;
    label_->setText(
        spec.unit.heading(spec.symbol.isEmpty() ? spec.label : spec.label + ", " + spec.symbol));
    setToolTip(plainToolTip(fieldHelp(field_)));
    grid_->setContentsMargins({});
    grid_->setVerticalSpacing(1);
    grid_->setColumnStretch(0, 1);
    grid_->addWidget(label_, 0, 0);
    grid_->addWidget(exampleMark(document, {field_.path}), problemRow - 1, 0, 1, 2);
    grid_->addWidget(problem_, problemRow, 0, 1, 2);
}

void FieldEditor::refresh(const Field& field) {
    if (field.value == field_.value)
        return;
    field_ = field;
    revert();
}

void FieldEditor::revert() {
    showProblem({});
    showValue();
}

void FieldEditor::placeBeside(QWidget* input) {
    grid_->addWidget(input, 0, 1);
}

void FieldEditor::placeBelow(QWidget* input) {
    grid_->addWidget(input, nextRow_++, 0, 1, 2);
}

void FieldEditor::nameInput(QWidget* input) {
    input->setObjectName(field_.path);
    input->setAccessibleName(label_->text());
    setFocusProxy(input);
    input->installEventFilter(this);
}

// Undo and Redo are the document's, except in a text that is still being typed.
bool FieldEditor::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride)
        return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    const auto* edit = qobject_cast<QLineEdit*>(watched);
    return key->modifiers().testFlag(Qt::ControlModifier) &&
           (key->key() == Qt::Key_Z || key->key() == Qt::Key_Y) &&
           (edit == nullptr || !edit->isModified());
}

void FieldEditor::hideLabel() {
    label_->hide();
}

void FieldEditor::commit(const FieldValue& value, Undo undo) {
    try {
        document_.edit(withField(document_.scenario(), field_.path, value), field_.spec.label,
                       undo == Undo::Merged ? field_.path : QString());
        showProblem({});
    } catch (const InputError& error) {
        QString reason = error.message();
        if (const QString own = field_.spec.label + ": "; reason.startsWith(own))
            reason.remove(0, own.size());
        showProblem(reason);
    }
}

void FieldEditor::endMerging() {
    document_.endMerging();
}

void FieldEditor::showProblem(const QString& reason) {
    showTextOrHide(problem_, reason.isEmpty()
                                 ? QString()
                                 : reason + ' ' + Tr::tr("The previous value is still in use."));
}

} // namespace pesca
