#pragma once

#include "core/common/year_span.h"
#include "core/tradeoff/environments/climate_index.h"
#include "ui/desktop/views/chart_view.h"

namespace pesca::tradeoff {

/// A climate index, across which the user drags whole years.
class YearsPicker : public ChartView {
public:
    explicit YearsPicker(const std::function<void(const YearSpan&)>& choose);

    void showIndex(const ClimateIndex& index, const std::optional<YearSpan>& chosen);

private:
    /// Those that have both seasons.
    YearSpan whole_;
};

/// "1997-1998".
QString spell(const YearSpan& years);

} // namespace pesca::tradeoff
