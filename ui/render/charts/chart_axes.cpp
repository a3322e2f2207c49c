#include "ui/render/charts/chart_axes.h"

#include "core/common/number_text.h"
#include "ui/render/charts/chart_frame.h"
#include "ui/results/presentation/chart_parts.h"

namespace pesca {
namespace {

QString seasonLabel(double year) {
    const auto halves = std::llround(2 * year);
    return QString::number(halves / 2) + (halves % 2 == 0 ? "-I" : "-II");
}

class AxisTicker : public QCPAxisTicker {
public:
    AxisTicker(Axis axis, int count) : axis_(std::move(axis)), count_(count) {}

private:
    // The smallest of 1, 2 and 5 times a power of ten that gives at most count_ intervals.
    double getTickStep(const QCPRange& range) override {
        const double least = range.size() / count_;
        const double power = std::pow(10, std::floor(std::log10(least)));
        step_ = 10 * power;
        for (const double factor : {5, 2, 1})
            step_ = factor * power >= least ? factor * power : step_;
        if (!axis_.categories.isEmpty())
            step_ = 1;
        else if (axis_.format != TickFormat::Number)
            step_ = std::max(step_, axis_.format == TickFormat::Whole ? 1 : 0.5);
        return step_;
    }

    int getSubTickCount(double step) override {
        if (!axis_.minorGrid)
            return 0;
        return QCPAxisTicker::getSubTickCount(step);
    }

    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/,
                         int /*precision*/) override {
        if (!axis_.categories.isEmpty())
            return QFontMetrics(chartFont(11))
                .elidedText(axis_.categories.value(qRound(tick)), Qt::ElideRight, 300);
        if (axis_.format == TickFormat::Season)
            return seasonLabel(tick);
        if (step_ < 1e-6 || step_ > 1e9)
            return formatNumber(std::abs(tick) < step_ / 2 ? 0 : tick, 4);
        return formatFixed(tick, std::max(0, -int(std::floor(std::log10(step_) + 1e-9))));
    }

    Axis axis_;
    int count_;
    double step_ = 1;
};

QString wrapLabel(const Axis& axis, const QFontMetrics& metrics, int length) {
    if (axis.label.isEmpty())
        return {};
    const QString whole = axis.unit.heading(axis.label);
    if (metrics.horizontalAdvance(whole) <= length)
        return whole;
    QStringList lines;
    for (const QString& part : {axis.label, whole.mid(axis.label.size())}) {
        bool starts = true;
        for (const QString& word : part.split(' ', Qt::SkipEmptyParts)) {
            if (starts || metrics.horizontalAdvance(lines.back() + ' ' + word) > length)
                lines << word;
            else
                lines.back() += ' ' + word;
            starts = false;
        }
    }
    return lines.join('\n');
}

} // namespace

void configureAxis(QCPAxis& target, const Axis& axis, int length) {
    const bool horizontal = target.orientation() == Qt::Horizontal;
    const int pixelsPerTick = !horizontal ? 24 : axis.format == TickFormat::Season ? 62 : 46;
    target.setTicker(
        QSharedPointer<AxisTicker>::create(axis, std::clamp(length / pixelsPerTick, 3, 10)));
    const QFont labelFont = chartFont(length < 260 ? 11 : 12);
    target.setLabel(
        wrapLabel(axis, QFontMetrics(labelFont), horizontal ? length + 20 : length - 6));
    target.setLabelFont(labelFont);
    target.setTickLabelFont(chartFont(11));
    target.setNumberFormat("f");
    const QColor ink = inkOf(*target.parentPlot());
    target.setLabelColor(ink);
    target.setTickLabelColor(ink);
    target.setLabelPadding(horizontal ? 1 : 4);
    target.setTickLabelPadding(2);
    target.setPadding(2);
    target.setTickLength(0, 3);
    target.setSubTickLength(0, 0);
    target.setBasePen(QPen(palette::grey, 1));
    target.setTickPen(QPen(palette::grey, 1));
    target.grid()->setPen(QPen(translucent(ink, axis.minorGrid ? 0.27 : 0.12), 1));
    target.grid()->setZeroLinePen(QPen(translucent(ink, 0.32), 1));
    target.grid()->setSubGridPen(QPen(translucent(ink, 0.08), 1));
    target.grid()->setSubGridVisible(axis.minorGrid);
}

QString axisReading(const Axis& axis, double value) {
    if (!axis.categories.isEmpty())
        return axis.categories.value(qRound(value));
    if (axis.format == TickFormat::Season)
        return seasonLabel(value);
    return axis.unit.format(value, 4);
}

} // namespace pesca
