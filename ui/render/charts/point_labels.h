#pragma once

#include "ui/render/charts/text_block.h"
#include "ui/results/presentation/chart_geometry.h"

#include <QLineF>

namespace pesca {

struct PlacedLabel {
    TextBlock text;
    Leader leader = Leader::None;
    /// From the text to its point.
    QLineF line;
};

struct PlacedLabels {
    std::vector<PlacedLabel> all;
    /// One that is more than a number found no room.
    bool areCrowded = false;
};

/// Places a panel's labels inside its area, off each other, and over as little of its curves as can
/// be. The main figure takes the larger font.
PlacedLabels placeLabels(const Panel& panel, const Viewport& shown, const QRect& area,
                         const QFont& font, const QFont& largerFont);

} // namespace pesca
