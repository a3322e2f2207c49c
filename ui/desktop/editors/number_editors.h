#pragma once

#include "ui/desktop/editors/field_editor.h"

class QLineEdit;

namespace pesca {

class NumberEdit;
class NumberSlider;

/// One number, with a slider if its declaration gives one.
class NumberEditor : public FieldEditor {
public:
    NumberEditor(Document& document, const Field& field);

private:
    void showValue() override;
    void createSlider();

    NumberEdit* edit_;
    NumberSlider* slider_ = nullptr;
    Range span_;
};

/// A short list of numbers, typed with semicolons between them.
class NumberListEditor : public FieldEditor {
public:
    NumberListEditor(Document& document, const Field& field);

private:
    void showValue() override;
    void finishTyping();

    QLineEdit* edit_;
};

} // namespace pesca
