#pragma once

#include "ui/desktop/editors/field_editor.h"

#include <QTimer>

class QLineEdit;
class QSlider;

namespace pesca {

class NumberEdit;

/// One number, with a slider if its declaration gives one.
class NumberEditor : public FieldEditor {
public:
    NumberEditor(Document& document, const Field& field);

private:
    void showValue() override;
    void createSlider();
    void followSlider();
    double sliderStep() const;

    NumberEdit* edit_;
    QSlider* slider_ = nullptr;
    QTimer throttle_;
    bool sliderPending_ = false;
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
