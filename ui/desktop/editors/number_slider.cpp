#include "ui/desktop/editors/number_slider.h"

#include "core/common/number_text.h"
#include "ui/desktop/widgets/wheel_guard.h"

#include <utility>

namespace pesca {

NumberSlider::NumberSlider(std::function<void(double)> moved, bool isWhole)
    : QSlider(Qt::Horizontal), moved_(std::move(moved)), isWhole_(isWhole) {
    ignoreWheelUntilFocused(this);
    connect(this, &QSlider::valueChanged, this, [this] {
        isPending_ = true;
        if (!throttle_.isActive())
            follow();
    });
    connect(this, &QSlider::sliderReleased, this, [this] { follow(); });
}

void NumberSlider::showValue(double value, const Range& span) {
    if (isSliderDown())
        return;
    const QSignalBlocker quietly(this);
    span_ = span;
    // A round step that gives between 100 and 1,000 positions.
    const double width = std::max(span.max - span.min, 1e-100);
    step_ = std::max(isWhole_ ? 1.0 : 0.0, std::pow(10, std::floor(std::log10(width) + 1e-9) - 2));
    origin_ = std::abs(span.min / step_) > 1e6 ? std::round(span.min / step_) : 0;
    const auto positionOf = [&](double number) { return qRound(number / step_ - origin_); };
    setRange(positionOf(span.min), positionOf(span.max));
    setPageStep((maximum() - minimum()) / 10);
    setValue(positionOf(std::clamp(value, span.min, span.max)));
}

void NumberSlider::follow() {
    if (!std::exchange(isPending_, false))
        return;
    throttle_.start();
    moved_(std::clamp(roundedTo((origin_ + value()) * step_, 12), span_.min, span_.max));
}

} // namespace pesca
