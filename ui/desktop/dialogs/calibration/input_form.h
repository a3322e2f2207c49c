#pragma once

#include "core/fields/field.h"
#include "ui/desktop/widgets/dialogs.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLineEdit;

namespace pesca::calibration {

struct NumberInput {
    QLineEdit* edit = nullptr;
    Field field;

    /// In stored units. Throws InputError, naming the control, for a bad entry.
    std::optional<double> value() const;
};

/// A column of labelled controls. Each has the given name as its object name.
class InputForm : public QWidget {
    Q_OBJECT

public:
    explicit InputForm(std::shared_ptr<DialogChoices> choices = std::make_shared<DialogChoices>());

    /// Those of the whole form, parts included.
    DialogChoices& choices() const { return *choices_; }

    void addHeading(const QString& text);
    /// A part that can be shown and hidden as one.
    InputForm& addPart();
    void addWide(QWidget* control);
    /// Uses the spec's key, label, unit, range and help.
    NumberInput addNumber(const Field& field, std::optional<double> initial = {});
    QCheckBox& addSwitch(const QString& name, const QString& label, const QString& help = {});
    QComboBox& addChoice(const QString& name, const QString& label, const QStringList& options);

signals:
    void changed();

private:
    std::shared_ptr<DialogChoices> choices_;
    QGridLayout* grid_;
};

} // namespace pesca::calibration
