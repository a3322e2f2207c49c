#pragma once

#include "core/fields/field.h"
#include "ui/desktop/widgets/refreshing.h"

#include <QSlider>

namespace pesca {

/// A slider over a range of numbers, in round steps.
class NumberSlider : public QSlider {
public:
    /// `moved` gets the user's values, spaced in time: each edit cancels the running job, and a
    /// provisional result should get through.
    NumberSlider(std::function<void(double)> moved, bool isWhole = false);

    /// Ignored while the user holds the handle.
    void showValue(double value, const Range& span);

private:
    void follow();

    std::function<void(double)> moved_;
    bool isWhole_;
    Range span_;
    double step_ = 1;
    /// The number at position 0, in steps.
    double origin_ = 0;
    Delay throttle_{70, [this] { follow(); }};
    bool isPending_ = false;
};

} // namespace pesca
