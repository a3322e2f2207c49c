#pragma once

#include "ui/results/presentation/chart.h"

#include <QWidget>

#include <array>
#include <functional>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QListWidget;
class QSpinBox;

namespace pesca {

class NumberEdit;

/// The controls of a chart's figure.
class FigureForm : public QWidget {
public:
    /// They edit the chart's figure in place, and then call `changed`. See layersOf for the names.
    FigureForm(Chart& chart, const QStringList& entryNames, std::function<void()> changed);

    /// Why a limit that is typed cannot be used. Empty if all can.
    const QString& refusal() const { return refusal_; }
    /// Back to the chart as the program draws it.
    void reset();

private:
    void addTitle(QFormLayout* form);
    void addLayers(QFormLayout* form, const QStringList& entryNames);
    void addLimits(QFormLayout* form);
    void addSize(QFormLayout* form);
    /// Shows the figure in every control.
    void showFigure();
    void showLimits();
    void showSize();
    void readLimits();
    void leaveOut(const QString& layer, bool isHidden);
    void finishEdit();
    const Axis& axisOfEnd(std::size_t end) const;

    Chart& chart_;
    Figure& figure_;
    std::function<void()> changed_;
    QCheckBox* hasTitle_;
    QLineEdit* title_;
    QListWidget* layers_;
    QCheckBox* grey_;
    QComboBox* panel_;
    /// The start and the end of x, and then of y.
    std::array<NumberEdit*, 4> ends_{};
    std::array<QLabel*, 2> units_{};
    QSpinBox* width_ = nullptr;
    QSpinBox* height_ = nullptr;
    QSpinBox* dpi_ = nullptr;
    QString refusal_;
};

} // namespace pesca
