#include "ui/desktop/pages/tradeoff/years_picker.h"

#include "ui/results/tradeoff/climate_charts.h"

namespace pesca::tradeoff {

YearsPicker::YearsPicker(const std::function<void(const YearSpan&)>& choose) {
    connect(this, &ChartView::rangeDragged, this, [this, choose](double from, double to) {
        const auto yearAt = [&](double time) {
            return std::min(std::max(int(time), whole_.first), whole_.last);
        };
        choose({yearAt(from), yearAt(to)});
    });
}

void YearsPicker::showIndex(const ClimateIndex& index, const std::optional<YearSpan>& chosen) {
    whole_ = {int(std::ceil(index.seasons.front().time())),
              int(std::floor(index.seasons.back().time() - 0.5))};
    setChart(indexChart(index, chosen));
}

QString spell(const YearSpan& years) {
    return years.first == years.last ? QString::number(years.first)
                                     : QString("%1-%2").arg(years.first).arg(years.last);
}

} // namespace pesca::tradeoff
