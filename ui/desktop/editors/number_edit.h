#pragma once

#include <QLineEdit>

#include <optional>

namespace pesca {

/// A field for a number. Unlike a spin box it takes either decimal mark and exponents, rounds
/// nothing, and asks what 1,500 means.
class NumberEdit : public QLineEdit {
    Q_OBJECT

public:
    NumberEdit();

    void setValue(std::optional<double> value);

signals:
    /// The user typed a number, or emptied the field.
    void entered(std::optional<double> value);
    void refused(const QString& reason);
    /// The user pressed Escape.
    void abandoned();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void finishTyping();
};

} // namespace pesca
