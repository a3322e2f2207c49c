#pragma once

#include "core/statistics/summaries.h"
#include "ui/render/charts/text_block.h"
#include "ui/results/presentation/chart.h"

namespace pesca {

struct Tick {
    /// Pixels from the axis's low end.
    double along = 0;
    TextBlock label;
};

struct Ticks {
    /// In stored units. The ticks are its multiples.
    double step = 1;
    std::vector<Tick> all;
    /// They have no room to say what the axis holds.
    bool areCrowded = false;

    /// Of the widest label, and of the tallest.
    QSizeF largest() const;
};

/// As many round ticks as have room along so many pixels. An axis of categories has them all, and
/// an upright one wraps them to `nameWidth`.
Ticks ticksOf(const Axis& axis, Interval shown, Qt::Orientation orientation, double length,
              const QFont& font, double nameWidth = 0);

/// A value as this axis would have it read, with its unit.
QString axisReading(const Axis& axis, double value);

} // namespace pesca
