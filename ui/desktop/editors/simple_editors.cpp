#include "core/common/tr.h"
#include "ui/desktop/editors/number_editors.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/wheel_guard.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace pesca {
namespace {

class TextEditor : public FieldEditor {
public:
    TextEditor(Document& document, const Field& field) : FieldEditor(document, field) {
        nameInput(edit_);
        placeBelow(edit_);
        connect(edit_, &QLineEdit::editingFinished, this, [this] {
            if (!edit_->isModified())
                return;
            edit_->setModified(false);
            commit(edit_->text());
        });
        TextEditor::showValue();
    }

private:
    void showValue() override {
        edit_->setText(std::get<QString>(field().value));
        edit_->setCursorPosition(0);
    }

    QLineEdit* edit_ = new QLineEdit;
};

class NotesEditor : public FieldEditor {
public:
    NotesEditor(Document& document, const Field& field) : FieldEditor(document, field) {
        nameInput(edit_);
        edit_->setTabChangesFocus(true);
        edit_->setUndoRedoEnabled(false);
        edit_->setFixedHeight(5 * edit_->fontMetrics().lineSpacing() + 10);
        placeBelow(edit_);
        NotesEditor::showValue();
        connect(edit_, &QPlainTextEdit::textChanged, this,
                [this] { commit(edit_->toPlainText(), Undo::Merged); });
    }

private:
    void showValue() override {
        const QSignalBlocker quietly(edit_);
        if (const auto& text = std::get<QString>(field().value); text != edit_->toPlainText())
            edit_->setPlainText(text);
    }

    QPlainTextEdit* edit_ = new QPlainTextEdit;
};

class FlagEditor : public FieldEditor {
public:
    FlagEditor(Document& document, const Field& field) : FieldEditor(document, field) {
        nameInput(box_);
        placeBeside(box_);
        connect(box_, &QCheckBox::clicked, this, [this](bool checked) {
            commit(checked);
            showValue();
        });
        FlagEditor::showValue();
    }

private:
    void showValue() override { box_->setChecked(std::get<bool>(field().value)); }

    QCheckBox* box_ = new QCheckBox;
};

class ChoiceEditor : public FieldEditor {
public:
    ChoiceEditor(Document& document, const Field& field) : FieldEditor(document, field) {
        nameInput(box_);
        box_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        ignoreWheelUntilFocused(box_);
        for (const Option& option : field.options)
            box_->addItem(option.label, option.key);
        placeBelow(box_);
        ChoiceEditor::showValue();
        connect(box_, &QComboBox::currentIndexChanged, this, [this] {
            commit(box_->currentData().toString());
            showValue();
        });
    }

private:
    void showValue() override {
        const QSignalBlocker quietly(box_);
        box_->setCurrentIndex(box_->findData(std::get<QString>(field().value)));
    }

    QComboBox* box_ = new QComboBox;
};

class ChoicesEditor : public FieldEditor {
public:
    ChoicesEditor(Document& document, const Field& field) : FieldEditor(document, field) {
        for (const Option& option : field.options) {
            auto* box = boxes_.emplace_back(new QCheckBox(withoutMnemonic(option.label)));
            box->setObjectName(field.path + ':' + option.key);
            box->setMinimumWidth(40);
            placeBelow(box);
            connect(box, &QCheckBox::clicked, this, [this] { commitChecked(); });
        }
        ChoicesEditor::showValue();
    }

private:
    void commitChecked() {
        QStringList keys;
        for (std::size_t i = 0; i < boxes_.size(); ++i) {
            if (boxes_[i]->isChecked())
                keys << field().options[i].key;
        }
        commit(keys);
        showValue();
    }

    void showValue() override {
        for (std::size_t i = 0; i < boxes_.size(); ++i)
            boxes_[i]->setChecked(
                std::get<QStringList>(field().value).contains(field().options[i].key));
    }

    std::vector<QCheckBox*> boxes_;
};

} // namespace

FieldEditor* FieldEditor::create(Document& document, const Field& field) {
    if (field.spec.scope == Scope::FileOnly)
        return nullptr;
    switch (field.type) {
    case FieldType::Number:
    case FieldType::Integer:
        return new NumberEditor(document, field);
    case FieldType::Flag:
        return new FlagEditor(document, field);
    case FieldType::Choice:
        return new ChoiceEditor(document, field);
    case FieldType::Choices:
        return new ChoicesEditor(document, field);
    case FieldType::Numbers:
    case FieldType::Series:
        return new NumberListEditor(document, field);
    case FieldType::Texts:
    case FieldType::Table:
        return nullptr;
    case FieldType::Text:
        break;
    }
    if (field.spec.multiline)
        return new NotesEditor(document, field);
    return new TextEditor(document, field);
}

} // namespace pesca
