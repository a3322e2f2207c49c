#include "ui/desktop/editors/field_editor.h"

#include "core/common/errors.h"
#include "core/common/tr.h"
#include "core/fields/field_edits.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/theme.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QScopedValueRollback>

namespace pesca {
namespace {

constexpr int problemRow = 9;

QLabel* departureMark(Document& document, const QString& path, QWidget* parent) {
    QLabel* mark = plainLabel("◆ " + Tr::tr("Departs from the fit"), parent);
    mark->setObjectName(path + ":departs");
    mark->setStyleSheet(inkStyle(Ink::Caution));
    setTextSize(mark, TextSize::Quiet);
    document.follow(mark,
                    [mark, &document, path] { mark->setVisible(document.departsFromFit(path)); });
    return mark;
}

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

FieldEditor::FieldEditor(Document& document, Field field)
    : document_(document), field_(std::move(field)), grid_(new QGridLayout(this)),
      label_(plainLabel()), notice_(new HeldInputNotice(
                                field_.path, field_.value == FieldValue()
                                                 ? QString()
                                                 : Tr::tr("The previous value is still in use."))) {
    const FieldSpec& spec = field_.spec;
    label_->setText(
        spec.unit.heading(spec.symbol.isEmpty() ? spec.label : spec.label + ", " + spec.symbol));
    setToolTip(plainToolTip(fieldHelp(field_)));
    grid_->setContentsMargins({});
    grid_->setVerticalSpacing(1);
    grid_->setColumnStretch(0, 1);
    grid_->addWidget(label_, 0, 0);
    grid_->addWidget(departureMark(document, field_.path, this), problemRow - 1, 0, 1, 2);
    grid_->addWidget(notice_, problemRow, 0, 1, 2);
}

void FieldEditor::refresh(const Field& field) {
    if (field.value == field_.value && showsPending_ == document_.pending().contains(path()))
        return;
    field_ = field;
    showDocument();
}

void FieldEditor::showDocument() {
    notice_->showObjection({});
    showValue_();
    showsPending_ = line_ != nullptr && document_.pending().contains(path());
    if (!showsPending_)
        return;
    line_->setText(document_.pending()[path()].toString());
    enterAgain(Entering::Checking);
}

void FieldEditor::enterAgain(Entering how) {
    const QScopedValueRollback meanwhile(entering_, how);
    line_->setModified(true);
    emit line_->editingFinished();
}

void FieldEditor::watchTyping(QLineEdit* edit) {
    line_ = edit;
    if (field_.canBeUnset)
        edit->setPlaceholderText(describeEmpty(field_.spec));
    connect(edit, &QLineEdit::textEdited, this, [this](const QString& text) {
        notice_->showObjection({});
        showsPending_ = true;
        document_.setPending(path(), line_->isModified() ? text : QJsonValue());
    });
    connect(notice_, &HeldInputNotice::kept, this, [this] { enterAgain(Entering::Insisting); });
    connect(notice_, &HeldInputNotice::correctionWanted, this, [edit] {
        edit->setFocus();
        edit->selectAll();
    });
    // It may have been dropped here, or in another editor of the same field.
    connect(&document_, &Document::unsavedWorkChanged, this, [this] {
        if (showsPending_ && !document_.pending().contains(path()))
            showDocument();
    });
}

void FieldEditor::placeBelow(QWidget* input) {
    grid_->addWidget(input, nextRow_++, 0, 1, 2);
}

void FieldEditor::nameInput(QWidget* input) {
    input->setObjectName(field_.path);
    input->setAccessibleName(label_->text());
    setFocusProxy(input);
    document_.inputs().add(input, {field_.path});
    input->installEventFilter(this);
    if (auto* edit = qobject_cast<QLineEdit*>(input))
        watchTyping(edit);
}

// Escape drops pending text, and Enter tries it again. Undo and Redo are the document's, except in
// a text that is still being typed.
bool FieldEditor::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
        return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    if (showsPending_ && key->key() == Qt::Key_Escape) {
        event->accept(); // ahead of the shortcut that cancels a computation
        if (event->type() == QEvent::KeyPress)
            document_.setPending(path(), {});
        return true;
    }
    if (event->type() == QEvent::ShortcutOverride)
        return key->modifiers().testFlag(Qt::ControlModifier) &&
               (key->key() == Qt::Key_Z || key->key() == Qt::Key_Y) &&
               (line_ == nullptr || !line_->isModified());
    if (showsPending_ && (key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter))
        line_->setModified(true);
    return false;
}

void FieldEditor::commit(const FieldValue& value, Undo undo) {
    const bool isTyped = undo == Undo::OwnStep && line_ != nullptr;
    if (!isTyped)
        document_.setPending(path(), {});
    try {
        const AnyScenario edited = withField(document_.scenario(), field_.path, value);
        if (isTyped)
            return showObjection(enterTyped(document_, edited, field_.spec.label, entering_));
        document_.edit(edited, field_.spec.label, undo == Undo::Merged ? field_.path : QString());
        notice_->showObjection({});
    } catch (const InputError& error) {
        QString reason = error.message();
        if (const QString own = field_.spec.label + ": "; reason.startsWith(own))
            reason.remove(0, own.size());
        if (isTyped)
            showObjection({reason});
        else
            notice_->showObjection({reason});
    }
}

void FieldEditor::choose(const FieldValue& value) {
    commit(value);
    showValue_();
}

void FieldEditor::showObjection(const Objection& objection) {
    notice_->showObjection(objection);
    showsPending_ = !objection.reason.isEmpty();
    document_.setPending(path(), showsPending_ ? line_->text() : QJsonValue());
}

} // namespace pesca
