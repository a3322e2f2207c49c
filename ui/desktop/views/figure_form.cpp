#include "ui/desktop/views/figure_form.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "ui/desktop/editors/number_edit.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/wheel_guard.h"
#include "ui/render/charts/chart_export.h"
#include "ui/results/presentation/chart_figure.h"
#include "ui/results/presentation/chart_geometry.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QFormLayout>
#include <QListWidget>
#include <QSpinBox>

namespace pesca {
namespace {

constexpr double millimetresPerCentimetre = 10;

std::optional<double>& endOf(PanelLimits& limits, std::size_t end) {
    AxisLimits& axis = end < 2 ? limits.x : limits.y;
    return end % 2 == 0 ? axis.min : axis.max;
}

QString panelName(const Panel& panel, std::size_t index) {
    const QString name = panel.title.isEmpty() ? panel.y.label : panel.title;
    return QString("%1. %2").arg(QString::number(index + 1),
                                 (name.isEmpty() ? panel.x.label : name).simplified());
}

} // namespace

FigureForm::FigureForm(Chart& chart, const QStringList& entryNames, std::function<void()> changed)
    : chart_(chart), figure_(chart.figure), changed_(std::move(changed)),
      hasTitle_(new QCheckBox(Tr::tr("&Title:"))), title_(new QLineEdit), layers_(new QListWidget),
      grey_(new QCheckBox(Tr::tr("In &grey"))), panel_(choiceBox("panel")) {
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    addTitle(form);
    addLayers(form, entryNames);
    addLimits(form);
    addSize(form);
    showFigure();
}

void FigureForm::reset() {
    figure_ = {.chart = figure_.chart};
    showFigure();
    changed_();
}

void FigureForm::addTitle(QFormLayout* form) {
    hasTitle_->setObjectName("hasTitle");
    title_->setObjectName("figureTitle");
    title_->setAccessibleName(Tr::tr("Title"));
    title_->setMaxLength(300);
    form->addRow(hasTitle_, title_);
    const auto read = [this] {
        const QString typed = title_->text().simplified();
        // The chart's own title is not kept, so that it follows the results and the language.
        figure_.title = typed == chart_.title.simplified() ? QString() : typed;
        title_->setEnabled(hasTitle_->isChecked());
        leaveOut(layer_id::title, !hasTitle_->isChecked() || typed.isEmpty());
    };
    connect(hasTitle_, &QCheckBox::clicked, this, [this, read] {
        if (title_->text().isEmpty())
            title_->setText(chart_.title);
        read();
    });
    connect(title_, &QLineEdit::textEdited, this, read);
}

void FigureForm::addLayers(QFormLayout* form, const QStringList& entryNames) {
    layers_->setObjectName("layers");
    layers_->setWordWrap(true);
    layers_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (const Layer& layer : layersOf(chart_, entryNames))
        (new QListWidgetItem(layer.name, layers_))->setData(Qt::UserRole, layer.id);
    form->addRow(Tr::tr("&Show:"), layers_);
    connect(layers_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        leaveOut(item->data(Qt::UserRole).toString(), item->checkState() == Qt::Unchecked);
    });
    grey_->setObjectName("grey");
    form->addRow(QString(), grey_);
    connect(grey_, &QCheckBox::clicked, this, [this](bool isGrey) {
        figure_.grey = isGrey;
        finishEdit();
    });
}

void FigureForm::addLimits(QFormLayout* form) {
    for (std::size_t index = 0; index < chart_.panels.size(); ++index)
        panel_->addItem(panelName(chart_.panels[index], index));
    form->addRow(Tr::tr("&Panel:"), panel_);
    form->setRowVisible(panel_, chart_.panels.size() > 1);
    connect(panel_, &QComboBox::currentIndexChanged, this, [this] {
        showLimits();
        changed_();
    });
    for (std::size_t axis = 0; axis < 2; ++axis) {
        const QString letter = axis == 0 ? "x" : "y";
        auto* row = new QHBoxLayout;
        for (const bool isStart : {true, false}) {
            auto* edit = ends_[2 * axis + (isStart ? 0 : 1)] = new NumberEdit;
            edit->setObjectName(letter + (isStart ? "Min" : "Max"));
            edit->setAccessibleName(
                (isStart ? Tr::tr("Start of the %1 axis") : Tr::tr("End of the %1 axis"))
                    .arg(letter));
            edit->setFixedWidth(7 * fontMetrics().horizontalAdvance('0') + 16);
            connect(edit, &NumberEdit::entered, this, &FigureForm::readLimits);
            connect(edit, &NumberEdit::refused, this, &FigureForm::readLimits);
            row->addWidget(edit);
            row->addWidget(isStart ? new QLabel("–") : units_[axis] = plainLabel(),
                           isStart ? 0 : 1);
        }
        form->addRow(axis == 0 ? Tr::tr("Horizontal axis:") : Tr::tr("Vertical axis:"), row);
    }
}

void FigureForm::addSize(QFormLayout* form) {
    auto* presets = new QHBoxLayout;
    // A journal's column and page. Each takes the height that suits the chart.
    for (const double widthCm : {8.5, 17.0}) {
        const auto take = [this, widthCm] {
            figure_.widthCm = widthCm < 17 ? std::optional(widthCm) : std::nullopt;
            figure_.heightCm.reset();
            finishEdit();
        };
        presets->addWidget(pushButton(widthCm < 17 ? "oneColumn" : "twoColumns",
                                      formatNumber(widthCm) + " cm", take));
    }
    form->addRow(Tr::tr("Size:"), presets);
    const auto addNumber = [&](const QString& label, Range range, double scale, auto& member) {
        auto* box = new QSpinBox;
        box->setRange(int(range.min * scale), int(range.max * scale));
        box->setKeyboardTracking(false);
        form->addRow(label, box);
        connect(box, &QSpinBox::valueChanged, this, [this, scale, &member](int value) {
            member.emplace(value / scale);
            finishEdit();
        });
        return box;
    };
    width_ = addNumber(Tr::tr("&Width (mm):"), Figure::widthsCm, millimetresPerCentimetre,
                       figure_.widthCm);
    height_ = addNumber(Tr::tr("&Height (mm):"), Figure::heightsCm, millimetresPerCentimetre,
                        figure_.heightCm);
    dpi_ = addNumber(Tr::tr("&Resolution (dpi):"), Figure::resolutions, 1, figure_.dpi);
}

void FigureForm::showFigure() {
    const auto isShown = [&](const QString& layer) {
        return std::ranges::count(figure_.hidden, layer) == 0;
    };
    hasTitle_->setChecked(isShown(layer_id::title));
    title_->setEnabled(hasTitle_->isChecked());
    title_->setText(figure_.title.isEmpty() ? chart_.title : figure_.title);
    title_->setCursorPosition(0);
    const QSignalBlocker noEdit(layers_);
    for (int row = 0; row < layers_->count(); ++row) {
        QListWidgetItem* item = layers_->item(row);
        item->setCheckState(isShown(item->data(Qt::UserRole).toString()) ? Qt::Checked
                                                                         : Qt::Unchecked);
    }
    grey_->setChecked(figure_.grey);
    showLimits();
    showSize();
}

const Axis& FigureForm::axisOfEnd(std::size_t end) const {
    const Panel& panel = chart_.panels[panel_->currentIndex()];
    return end < 2 ? panel.x : panel.y;
}

// An end that fits the data is empty, and shows in grey where it is now.
void FigureForm::showLimits() {
    refusal_.clear();
    Figure copy = figure_;
    PanelLimits& limits = limitsFor(copy, panelId(chart_, panel_->currentIndex()));
    const Viewport fitted = fitViewport(chart_.panels[panel_->currentIndex()]);
    const std::array usual{fitted.x.low, fitted.x.high, fitted.y.low, fitted.y.high};
    for (std::size_t end = 0; end < ends_.size(); ++end) {
        const Axis& axis = axisOfEnd(end);
        const std::optional<double> value = endOf(limits, end);
        ends_[end]->setValue(value ? std::optional(*value / axis.unit.scale) : value);
        ends_[end]->setEnabled(axis.categories.isEmpty() || value);
        ends_[end]->setPlaceholderText(
            axis.categories.isEmpty() ? formatNumber(usual[end] / axis.unit.scale) : QString());
        units_[end / 2]->setText(axis.unit.label);
    }
}

void FigureForm::showSize() {
    const ChartSize size = defaultChartSize(chart_);
    const auto show = [](QSpinBox* box, double value) {
        const QSignalBlocker noEdit(box);
        box->setValue(qRound(value));
    };
    show(width_, size.centimetres.width() * millimetresPerCentimetre);
    show(height_, size.centimetres.height() * millimetresPerCentimetre);
    show(dpi_, size.dpi);
}

// The four are read together, since a start may be typed past an end that is about to change.
void FigureForm::readLimits() {
    refusal_.clear();
    PanelLimits typed{panelId(chart_, panel_->currentIndex())};
    for (std::size_t end = 0; end < ends_.size(); ++end) {
        const QString text = ends_[end]->text().trimmed();
        const TypedNumber number = parseTypedNumber(text);
        const double stored = number.value.value_or(NAN) * axisOfEnd(end).unit.scale;
        if (Figure::axisEnds.contains(stored) && !number.asThousands)
            endOf(typed, end) = stored;
        else if (!text.isEmpty())
            refusal_ = whyNoClearNumber(text);
    }
    for (const AxisLimits& axis : {typed.x, typed.y}) {
        if (axis.min && axis.max && *axis.min >= *axis.max)
            refusal_ = Tr::tr("An axis must end above its start.");
    }
    if (refusal_.isEmpty()) {
        limitsFor(figure_, typed.panel) = typed;
        std::erase(figure_.limits, PanelLimits{typed.panel});
    }
    finishEdit();
}

void FigureForm::leaveOut(const QString& layer, bool isHidden) {
    std::erase(figure_.hidden, layer);
    if (isHidden)
        figure_.hidden.push_back(layer);
    finishEdit();
}

// The height follows what the figure holds, until the user types one.
void FigureForm::finishEdit() {
    showSize();
    changed_();
}

} // namespace pesca
